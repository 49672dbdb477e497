package dev.chi.internal.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Replaces a small file so that a crash, or a power cut, leaves either the old contents or the new. */
public final class SafeFile {
    /** Ends the name of a file that is not whole yet. */
    static final String DRAFT = ".tmp";

    private SafeFile() {}

    public static void replace(Path file, byte[] contents) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + DRAFT);
        Files.deleteIfExists(draft);
        Files.write(draft, contents, StandardOpenOption.CREATE_NEW, StandardOpenOption.DSYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
