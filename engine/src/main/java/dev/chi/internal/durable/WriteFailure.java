package dev.chi.internal.durable;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Output could not be written. */
public final class WriteFailure extends IOException {
    private static final long serialVersionUID = 1;
    private static final int FILE_TYPE = 0170000;
    private static final int FIFO = 0010000;

    private final boolean pipeClosed;

    public WriteFailure(String target, Path path, IOException cause) {
        super("cannot write " + target + ": " + reason(cause), cause);
        // The system's message may be translated, but a write to a pipe fails for no other reason.
        pipeClosed = "Broken pipe".equals(cause.getMessage()) || isPipe(path);
    }

    public WriteFailure(Path path, IOException cause) {
        this(path.toString(), path, cause);
    }

    /** Whether the reader of a pipe went away, which needs no message. */
    public boolean pipeClosed() {
        return pipeClosed;
    }

    /** Any I/O failure as a line for the user. */
    public static String describe(IOException failure) {
        return failure instanceof FileSystemException file ? file.getFile() + ": " + reason(file) : reason(failure);
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or directory";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileSystemException file && file.getReason() != null) {
            return file.getReason();
        }
        return String.valueOf(failure.getMessage());
    }

    private static boolean isPipe(Path path) {
        try {
            return Files.getAttribute(path, "unix:mode") instanceof Integer mode && (mode & FILE_TYPE) == FIFO;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return false;
        }
    }
}
