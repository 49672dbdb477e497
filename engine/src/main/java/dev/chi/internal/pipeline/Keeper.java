package dev.chi.internal.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Keeps what a later run needs to go on. Only the thread of the run calls it, but for {@link #syncSoon}. */
public interface Keeper {
    /** All output so far belongs to the records before the mark, and so does the fold, which the keeper may drain. */
    void reached(Mark mark, @Nullable Fold fold) throws IOException;

    /** Output is about to be written that no mark will follow at once. */
    default void hold() throws IOException {}

    /** Records of files are about to be written. One from a job's full path is always {@code alone}. */
    default void beforeRecords(boolean alone) {}

    /**
     * Some records were just written. An open one is written alone.
     *
     * @param unit how many of the shard's records, or of its generator's parts, come before them
     */
    default void wrote(long unit, Tally tally, @Nullable LeftOpen open) throws IOException {}

    /** Where finished work waits for its turn, if a later run is to find it. It holds nothing from a run with other settings. */
    default @Nullable Path directory() {
        return null;
    }

    /** A file in that directory should survive a power cut. */
    default void syncSoon(Path file) {}

    /** A file in that directory is needless once the last mark is safe. */
    default void discard(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException ignored) {
            // A leftover file only takes room.
        }
    }
}
