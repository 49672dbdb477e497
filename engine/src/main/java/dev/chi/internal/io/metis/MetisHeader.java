package dev.chi.internal.io.metis;

import dev.chi.internal.io.words.Words;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The line {@code N M [FMT [NCON]]}, whose three binary digits FMT announce vertex sizes, vertex weights and edge weights.
 *
 * @param leading how many numbers on a line come before its first neighbor
 */
public record MetisHeader(long vertices, long edges, long leading, boolean edgeWeights) {
    /** Moves to the first line that is no comment. False at the end of the source. */
    public static boolean seek(Words words) {
        while (words.nextLine()) {
            if (words.peek() != '%' && words.peek() != '#') {
                return true;
            }
        }
        return false;
    }

    /** The header on the current line, or null if the line is none. */
    public static @Nullable MetisHeader parse(Words words) {
        long vertices = words.number();
        long edges = words.number();
        long flags = words.hasNext() ? words.number() : 0;
        long weights = words.hasNext() ? words.number() : 1;
        if (vertices < 0
                || edges < 0
                || weights < 0
                || weights > 1 << 20
                || words.hasNext()
                || !Long.toString(flags).matches("[01]{1,3}")) {
            return null;
        }
        return new MetisHeader(vertices, edges, flags / 100 + flags / 10 % 10 * Math.max(1, weights), flags % 10 == 1);
    }

    /** Moves to the next vertex's line, which is blank if it has no neighbors. */
    public static boolean nextVertex(Words words) {
        while (words.nextLineEvenIfBlank()) {
            if (!words.hasNext() || words.peek() != '%') {
                return true;
            }
        }
        return false;
    }

    /** Passes on the neighbors on the current line, from 0. False if the line does not fit this header. */
    public boolean readNeighbors(Words words, IntConsumer neighbors) {
        for (long i = 0; i < leading; i++) {
            if (!words.hasNext() || !words.value().isNumber()) {
                return false;
            }
        }
        while (words.hasNext()) {
            long neighbor = words.number();
            if (neighbor < 1
                    || neighbor > vertices
                    || (edgeWeights && !(words.hasNext() && words.value().isNumber()))) {
                return false;
            }
            neighbors.accept((int) (neighbor - 1));
        }
        return true;
    }
}
