package dev.chi.internal.cover;

import dev.chi.internal.clique.CliqueSearch;
import dev.chi.internal.heuristic.ColorClasses;
import dev.chi.internal.heuristic.Neighbors;
import dev.chi.internal.heuristic.WeightedSearch;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Proof;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A piece prepared for the methods that list independent sets: its vertices are renumbered clique by clique, in as few
 * cliques as a short search finds, which sharpens the bound of every such listing. One thread at a time uses it.
 */
public final class IndependentSets {
    private static final int MOVES_PER_VERTEX = 30;
    private static final int BATCH = 200;

    private final int[] original;
    private final BitGraph graph;
    private final CliqueSearch search;

    public IndependentSets(BitGraph matrix, SplittableRandom random, BooleanSupplier stop) {
        int[] cliques = ColorClasses.largestFirst(coverWithCliques(matrix.complement(), random, stop));
        original = Arrays.stream(ColorClasses.of(cliques))
                .flatMapToInt(Arrays::stream)
                .toArray();
        graph = matrix.induced(original);
        search = new CliqueSearch(graph.complement(), Bits.all(graph.order()), random);
    }

    /** The memory of the matrices, and of the search for the numbering. */
    public static long bytesFor(int order) {
        return 3 * BitGraph.bytesFor(order) + 8L * order * order;
    }

    private static int[] coverWithCliques(BitGraph complement, SplittableRandom random, BooleanSupplier stop) {
        int order = complement.order();
        int[][] neighbors = new int[order][];
        Arrays.setAll(neighbors, v -> Bits.members(complement.rows(), v * complement.words(), complement.words()));
        int[] best = firstFit(neighbors);
        int moves = MOVES_PER_VERTEX * order;
        for (int count = Arrays.stream(best).max().orElse(0); count > 0 && moves > 0; count--) {
            WeightedSearch search = new WeightedSearch(
                    Neighbors.sparse(neighbors),
                    count,
                    ColorClasses.largestFirst(best),
                    WeightedSearch.Style.STEADY,
                    random);
            boolean found = false;
            for (; !found && moves > 0; moves = stop.getAsBoolean() ? 0 : moves - BATCH) {
                found = search.run(BATCH);
            }
            best = found ? search.colors() : best;
        }
        return best;
    }

    private static int[] firstFit(int[][] neighbors) {
        int[] colors = new int[neighbors.length];
        int[] blockedFor = new int[neighbors.length + 1];
        for (int v = 0; v < colors.length; v++) {
            for (int other : neighbors[v]) {
                if (other < v) {
                    blockedFor[colors[other]] = v + 1;
                }
            }
            while (blockedFor[colors[v]] == v + 1) {
                colors[v]++;
            }
        }
        return colors;
    }

    /** The renumbered graph. */
    public BitGraph graph() {
        return graph;
    }

    /** The size of the largest independent set that local search has found, after {@code moves} more moves. */
    public int largest(int moves) {
        search.run(moves);
        return search.best().length;
    }

    /** A coloring of the piece in the new numbering. */
    public int[] renumber(Coloring coloring) {
        return Arrays.stream(original).map(coloring::colorOf).toArray();
    }

    /** The bound on the piece that a weighting of the renumbered graph gives. */
    public LowerBound bound(Weighting weighting, String source) {
        return LowerBound.of(weighting.bound(), source, proof(weighting, weighting.bound(), null));
    }

    Proof proof(Weighting weighting, int bound, WeightProof.@Nullable Cover cover) {
        return new WeightProof(original, weighting, bound, cover);
    }

    /** A set of the renumbered graph as one of the piece. */
    long[] restore(long[] set) {
        return Bits.of(
                original.length,
                Arrays.stream(Bits.members(set, 0, set.length))
                        .map(v -> original[v])
                        .toArray());
    }

    /** A coloring of the renumbered graph as one of the piece. */
    Coloring restore(int[] colors, String source) {
        int[] restored = new int[colors.length];
        for (int v = 0; v < colors.length; v++) {
            restored[original[v]] = colors[v];
        }
        return new Coloring(restored, source);
    }
}
