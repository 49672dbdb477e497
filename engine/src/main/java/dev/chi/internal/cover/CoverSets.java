package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Independent sets as lists of vertices, end to end in one array: the columns of one node of a {@link CoverSearch}. */
final class CoverSets {
    int count;
    /** Set s is {@code vertices[starts[s] .. starts[s + 1] - 1]}. */
    int[] starts = new int[64];

    int[] vertices = new int[128];

    /** All maximal independent sets of a graph, or null if there are more than {@code most}. */
    static @Nullable CoverSets maximal(BitGraph graph, int most) {
        CoverSets sets = new CoverSets();
        BitGraph compatible = graph.complement();
        long[] none = new long[graph.words()];
        return sets.extend(compatible, new int[graph.order()], 0, Bits.all(graph.order()), none, most) ? sets : null;
    }

    /** Bron-Kerbosch. A maximal set holds the pivot or a neighbor of it, so only those are branched on. */
    private boolean extend(BitGraph compatible, int[] chosen, int size, long[] open, long[] tried, int most) {
        int words = compatible.words();
        long[] rows = compatible.rows();
        int pivot = pivot(compatible, open, tried);
        if (pivot < 0) {
            add(chosen, 0, size, null);
            return count <= most;
        }
        long[] childOpen = new long[words];
        long[] childTried = new long[words];
        for (int v = Bits.next(open, 0, words, 0); v >= 0; v = Bits.next(open, 0, words, v + 1)) {
            if (!compatible.adjacent(pivot, v)) {
                for (int w = 0; w < words; w++) {
                    childOpen[w] = open[w] & rows[v * words + w];
                    childTried[w] = tried[w] & rows[v * words + w];
                }
                chosen[size] = v;
                if (!extend(compatible, chosen, size + 1, childOpen, childTried, most)) {
                    return false;
                }
                Bits.clear(open, 0, v);
                Bits.set(tried, 0, v);
            }
        }
        return true;
    }

    private static int pivot(BitGraph compatible, long[] open, long[] tried) {
        int pivot = -1;
        int best = -1;
        for (int w = 0; w < open.length; w++) {
            for (long left = open[w] | tried[w]; left != 0; left &= left - 1) {
                int v = (w << 6) + Long.numberOfTrailingZeros(left);
                int kept = Bits.countCommon(open, 0, compatible.rows(), v * open.length, open.length);
                if (kept > best) {
                    best = kept;
                    pivot = v;
                }
            }
        }
        return pivot;
    }

    /** Appends those of {@code source[from .. to - 1]} that have no color yet, unless there are none. */
    void add(int[] source, int from, int to, int @Nullable [] colors) {
        int end = starts[count];
        if (count + 2 > starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        if (end + to - from > vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * (end + to - from));
        }
        for (int at = from; at < to; at++) {
            vertices[end] = source[at];
            end += colors == null ? 1 : colors[source[at]] >>> 31;
        }
        if (end > starts[count]) {
            starts[++count] = end;
        }
    }
}
