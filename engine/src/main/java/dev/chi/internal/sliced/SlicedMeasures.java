package dev.chi.internal.sliced;

import java.util.Arrays;

/**
 * The maximum degrees and cliques of the group that a {@link SlicedDsatur} has colored. Each is found for all graphs
 * when the first is asked for. The isolated vertices that fill up a smaller graph change neither.
 */
public final class SlicedMeasures {
    /** Up to this order, trying every set of vertices on all graphs at once beats a search in each. */
    private static final int MAX_EXHAUSTIVE_ORDER = 12;

    private final SlicedDsatur group;
    private final long[] none = new long[Planes.WORDS];
    private final long[] all = new long[Planes.WORDS];
    /** A plane for each bit of the degree, and after their transposition a word for each graph. */
    private long[][] degrees = {};
    /** Plane i has the graphs with a clique of i + 1 vertices, and is transposed likewise. */
    private long[][] cliques = {};
    /** For a depth of the search: where the vertices on its path are a clique, and where each vertex sees them all. */
    private long[][] path = {};

    private final long[][][] common = new long[MAX_EXHAUSTIVE_ORDER][0][];
    private long[][] candidates = {};
    private boolean hasDegrees;
    private boolean hasCliques;

    public SlicedMeasures(SlicedDsatur group) {
        this.group = group;
        Arrays.fill(all, -1L);
    }

    /** Must follow the coloring of each group. */
    public void forget() {
        hasDegrees = false;
        hasCliques = false;
    }

    public int maxDegree(int graph) {
        if (!hasDegrees) {
            findDegrees();
        }
        return (int) degrees[graph & 63][graph >>> 6];
    }

    /** From the highest bit down, the maximum has a bit if some vertex has it that has all its higher ones. */
    private void findDegrees() {
        degrees = cleared(degrees);
        candidates = Planes.atLeast(group.order, candidates);
        long[][][] bits = group.degree;
        int top = bits.length - 1;
        for (int v = 0; v < group.order; v++) {
            Planes.sift(group.span, candidates[v], all, all, all, bits[top][v], degrees[top]);
        }
        for (int bit = top; bit > 0; bit--) {
            for (int v = 0; v < group.order; v++) {
                long[] still = candidates[v];
                Planes.sift(group.span, still, still, bits[bit][v], degrees[bit], bits[bit - 1][v], degrees[bit - 1]);
            }
        }
        Planes.transpose(group.span, degrees, 0);
        hasDegrees = true;
    }

    /** Whether {@link #clique} is the clique number. If not, it is the clique that the coloring began with. */
    public boolean hasLargestCliques() {
        return group.order <= MAX_EXHAUSTIVE_ORDER;
    }

    /** The size of a clique. */
    public int clique(int graph) {
        if (!hasCliques) {
            findCliques();
        }
        return Long.bitCount(cliques[graph & 63][graph >>> 6]);
    }

    private void findCliques() {
        cliques = cleared(cliques);
        for (int step = 0; step < group.colors; step++) {
            Planes.copy(group.span, cliques[step], group.cliqueSteps[step]);
        }
        if (hasLargestCliques()) {
            path = Planes.atLeast(group.order, path);
            for (int depth = 0; depth < group.order; depth++) {
                common[depth] = Planes.atLeast(group.order, common[depth]);
                Planes.copy(group.span, common[0][depth], all);
            }
            Planes.copy(group.span, path[0], all);
            extend(0, 0);
        }
        Planes.transpose(group.span, cliques, 0);
        hasCliques = true;
    }

    /** Adds two more vertices to the path in every way, and goes on from the first if that makes a clique anywhere. */
    private void extend(int depth, int first) {
        int span = group.span;
        for (int v = first; v < group.order - 1; v++) {
            long[] clique = path[depth + 1];
            Planes.gather(span, clique, none, path[depth], common[depth][v], none, none);
            if (!Planes.isEmpty(span, clique)) {
                for (int u = v + 1; u < group.order; u++) {
                    long[] edge = group.adjacent[v][u];
                    Planes.sift(span, common[depth + 1][u], common[depth][u], edge, all, clique, cliques[depth + 1]);
                }
                extend(depth + 1, v + 1);
            }
        }
    }

    private long[][] cleared(long[][] planes) {
        long[][] square = Planes.atLeast(64, planes);
        for (long[] plane : square) {
            Planes.copy(group.span, plane, none);
        }
        return square;
    }
}
