package dev.chi.internal.measure;

import dev.chi.graph.Graph;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.condition.Range;
import dev.chi.internal.reduce.Peeling;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Pace;
import dev.chi.internal.search.Question;

/**
 * The length of a shortest cycle, or 0 for a forest. An edge that a breadth-first search does not need closes a cycle no
 * longer than the two paths to it, and a search from a vertex of a shortest cycle finds one so. That vertex is then of
 * no more use.
 */
final class Girth extends RowCount {
    private static final int NONE = Integer.MAX_VALUE;

    Girth() {
        super("girth", Cost.POLYNOMIAL);
    }

    @Override
    int ofRows(long[] rows, int order) {
        int girth = NONE;
        for (long left = Bits.firstBits(order); left != 0 && girth > 3; left &= left - 1) {
            girth = cycleFrom(rows, Long.lowestOneBit(left), left & (left - 1), girth);
        }
        return girth == NONE ? 0 : girth;
    }

    private static int cycleFrom(long[] rows, long layer, long unseen, int best) {
        for (int length = 1; layer != 0 && length < best; length += 2) {
            long once = 0;
            long twice = 0;
            for (long left = layer; left != 0; left &= left - 1) {
                long row = rows[Long.numberOfTrailingZeros(left)];
                twice |= once & row;
                once |= row;
            }
            if ((once & layer) != 0 || (twice & unseen) != 0) {
                return (once & layer) != 0 ? length : length + 1;
            }
            layer = once & unseen;
            unseen &= ~layer;
        }
        return best;
    }

    @Override
    public Range of(Subject subject, Question question) {
        return subject.count(pace -> of(subject.graph, pace));
    }

    /** Hubs go first, and a vertex that is left with one neighbor is on no cycle. */
    private static int of(Graph graph, Pace pace) {
        Peeling cycles = new Peeling(graph, 2);
        int[] roots = GreedyClique.byRisingDegree(graph);
        int[] depths = new int[graph.order()];
        int[] queue = new int[graph.order()];
        int girth = NONE;
        for (int i = roots.length - 1; i >= 0 && girth > 3; i--) {
            if (!cycles.gone(roots[i])) {
                queue[0] = roots[i];
                girth = cycleFrom(graph, cycles, queue, depths, girth, pace);
                cycles.remove(roots[i]);
            }
        }
        return girth == NONE ? 0 : girth;
    }

    /** Depths count from 1, and are 0 before and after. */
    private static int cycleFrom(Graph graph, Peeling cycles, int[] queue, int[] depths, int best, Pace pace) {
        int size = 1;
        depths[queue[0]] = 1;
        for (int head = 0; head < size && 2 * depths[queue[head]] - 1 < best; head++) {
            int v = queue[head];
            pace.charge(graph.degree(v));
            for (int rank = 0; rank < graph.degree(v); rank++) {
                int u = graph.neighbor(v, rank);
                if (depths[u] >= depths[v]) {
                    best = Math.min(best, depths[u] + depths[v] - 1);
                } else if (depths[u] == 0 && !cycles.gone(u)) {
                    depths[u] = depths[v] + 1;
                    queue[size++] = u;
                }
            }
        }
        for (int i = 0; i < size; i++) {
            depths[queue[i]] = 0;
        }
        return best;
    }
}
