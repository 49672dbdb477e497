package dev.chi.internal.split;

import dev.chi.internal.search.Coloring;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * What one part of a {@link Cut} gave.
 *
 * @param lower no coloring in this part has fewer colors; {@link #OPEN} if the part was stopped
 * @param coloring the best one known when the part ended, if that beats the cut's own
 * @param proof the branchings that refute one color fewer than {@code lower} here, if they were kept
 */
public record PartResult(
        int part,
        int lower,
        @Nullable Coloring coloring,
        long nodes,
        long tasks,
        int maxDepth,
        @Nullable Text proof) {
    public static final int OPEN = -1;

    /** Whole lines of a certificate, which may be too long for memory. */
    public interface Text {
        long size();

        void copyTo(OutputStream out) throws IOException;
    }

    public PartResult with(@Nullable Text text) {
        return new PartResult(part, lower, coloring, nodes, tasks, maxDepth, text);
    }
}
