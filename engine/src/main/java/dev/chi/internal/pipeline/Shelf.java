package dev.chi.internal.pipeline;

import dev.chi.internal.process.TemporaryDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The directory in which a run's work waits for its turn: its keeper's, or else a temporary one. Either is made only when it is
 * needed. Any thread may call any method.
 */
final class Shelf implements AutoCloseable {
    /** Null unless the files outlive the run. */
    final @Nullable Path kept;

    private @Nullable TemporaryDirectory temporary;

    Shelf(@Nullable Path kept) {
        this.kept = kept;
    }

    boolean keeps() {
        return kept != null;
    }

    /** The file of this name that an earlier run has left, if any. */
    @Nullable
    Path inherited(String name) {
        return kept != null && Files.isRegularFile(kept.resolve(name)) ? kept.resolve(name) : null;
    }

    /** Where a file of this name can be made. */
    synchronized Path place(String name) throws IOException {
        if (kept != null) {
            return (Files.isDirectory(kept) ? kept : Files.createDirectories(kept)).resolve(name);
        } else if (temporary == null) {
            temporary = new TemporaryDirectory();
        }
        return temporary.file(name);
    }

    @Override
    public synchronized void close() {
        if (temporary != null) {
            temporary.close();
        }
    }
}
