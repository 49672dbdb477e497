package dev.chi.internal.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Replaces a small file so that a crash, or a power cut, leaves either the old contents or the new. */
public final class SafeFile {
    private SafeFile() {}

    public static Path draftOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".tmp");
    }

    public static void replace(Path file, byte[] contents) throws IOException {
        Path draft = draftOf(file);
        Files.deleteIfExists(draft);
        Files.write(draft, contents, StandardOpenOption.CREATE_NEW, StandardOpenOption.DSYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
