package dev.chi.internal.mycielski;

import dev.chi.internal.clique.CliqueSearch;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a {@link MycielskiWitness} where the levels of a step overlap, as in Kneser and Schrijver graphs.
 *
 * <p>It takes large independent sets away until one is left, and puts them back in reverse order. Each gives the witness a
 * little room, in which it <i>slides</i>: the next level has the highest stand-ins of the last, or in turn the lowest, until one
 * vertex is adjacent to a whole level. Heights are random but smooth, so that all parts of the witness slide the same way.
 */
public final class MycielskiSlides {
    private static final int MOVES_PER_VERTEX = 2;
    private static final int TRIES = 10;
    private static final int MAX_LEVELS = 40;
    private static final int FEWEST_SWEEPS = 4;
    private static final int MOST_SWEEPS = 9;

    /** The most that heights start with, beside noise of width 1: for the set that is put back, and from the last slide. */
    private static final double RAISE = 0.6;

    private static final double INHERITANCE = 2;

    private final BitGraph graph;
    private final BitGraph complement;
    private final int words;
    private final SplittableRandom random;

    /** Ever smaller sets of vertices, the smallest first. The witness lies in the {@code inner} one, and slides in the first. */
    private final Deque<long[]> parts = new ArrayDeque<>();

    private long[] inner = {};
    private double[] lastHeights = {};
    private @Nullable MycielskiWitness witness;
    private int tries;

    public MycielskiSlides(BitGraph graph, SplittableRandom random) {
        this.graph = graph;
        this.complement = graph.complement();
        this.words = graph.words();
        this.random = random;
    }

    /** Takes one set away or tries one slide. Returns the witness if that has made it grow. */
    public @Nullable MycielskiWitness step() {
        if (parts.isEmpty()) {
            witness = null;
            parts.push(Bits.all(graph.order()));
        }
        if (witness == null) {
            peel();
            return null;
        }
        MycielskiWitness grown = slide(witness, parts.element());
        if (grown != null || ++tries == TRIES) {
            witness = grown == null ? witness : grown;
            inner = parts.pop();
            tries = 0;
        }
        return grown;
    }

    private void peel() {
        long[] rest = parts.element().clone();
        CliqueSearch sets = new CliqueSearch(complement, parts.element(), random);
        sets.run(MOVES_PER_VERTEX * Bits.count(rest, 0, words));
        Arrays.stream(sets.best()).forEach(vertex -> Bits.clear(rest, 0, vertex));
        if (MycielskiWitness.ofAnyEdge(graph, rest) != null) {
            parts.push(rest);
        } else {
            inner = parts.pop();
            witness = MycielskiWitness.ofAnyEdge(graph, inner);
            lastHeights = new double[graph.order()];
        }
    }

    private @Nullable MycielskiWitness slide(MycielskiWitness base, long[] part) {
        double[] heights = heights(part);
        int[] vertices = base.vertices();
        List<int[]> levels =
                new ArrayList<>(List.of(IntStream.range(0, graph.order()).toArray()));
        for (int sign = 1; levels.size() < MAX_LEVELS; sign = -sign) {
            int[] last = levels.get(levels.size() - 1);
            int[] level = new int[graph.order()];
            long[] apexes = part.clone();
            for (int vertex : vertices) {
                level[vertex] = highest(base.standIns(vertex, last), part, heights, sign);
                for (int w = 0; w < words; w++) {
                    apexes[w] &= graph.rows()[last[vertex] * words + w];
                }
            }
            int apex = Bits.next(apexes, 0, words, 0);
            if (apex >= 0) {
                lastHeights = heights;
                return base.extend(List.copyOf(levels.subList(1, levels.size())), apex);
            } else if (levels.size() > 1 && Arrays.equals(level, levels.get(levels.size() - 2))) {
                return null;
            }
            levels.add(level);
        }
        return null;
    }

    private int highest(long[] set, long[] part, double[] heights, int sign) {
        int best = -1;
        for (int vertex : Bits.members(set, 0, words)) {
            if (Bits.has(part, 0, vertex) && (best < 0 || sign * heights[vertex] > sign * heights[best])) {
                best = vertex;
            }
        }
        return best;
    }

    /** Each sweep moves every vertex away from the mean of its neighbors, so that those with like neighbors get like heights. */
    private double[] heights(long[] part) {
        int[] members = Bits.members(part, 0, words);
        int[][] neighbors =
                Arrays.stream(members).mapToObj(v -> graph.neighborsIn(part, v)).toArray(int[][]::new);
        double raise = random.nextDouble(RAISE);
        double highest = Arrays.stream(lastHeights).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
        double share = random.nextDouble(-INHERITANCE, INHERITANCE);
        double[] heights = new double[graph.order()];
        Arrays.setAll(
                heights,
                v -> random.nextDouble(-0.5, 0.5)
                        + share * (lastHeights[v] / highest)
                        + (Bits.has(inner, 0, v) ? 0 : raise));
        for (int sweeps = random.nextInt(FEWEST_SWEEPS, MOST_SWEEPS + 1); sweeps > 0; sweeps--) {
            double[] before = heights.clone();
            for (int i = 0; i < members.length; i++) {
                Cost.NEIGHBOR.spend(16 + neighbors[i].length);
                double sum = 0;
                for (int other : neighbors[i]) {
                    sum += before[other];
                }
                heights[members[i]] = before[members[i]] / 2 - sum / Math.max(1, neighbors[i].length);
            }
        }
        return heights;
    }
}
