package dev.chi.internal.split;

import dev.chi.graph.Graph;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.clique.MaxClique;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.corneilgraham.TreeProbe;
import dev.chi.internal.heuristic.Dsatur;
import dev.chi.internal.heuristic.MemeticSearch;
import dev.chi.internal.heuristic.Neighbors;
import dev.chi.internal.reduce.Components;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Coloring;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The search for a clique and a coloring that comes before a cut. Shards cannot hear of each other's colorings, and the
 * tree for one color too many is far larger, so α should be χ from the start. All work is counted, and none is timed.
 */
final class FirstBounds {
    /** Nodes of the clique search, and moves of the tabu search, times the order: at most a few seconds of each. */
    private static final long CLIQUE_WORK = 20_000_000;

    private static final long TABU_WORK = 400_000_000;
    /** The tabu search for one color fewer makes a move for this many nodes of the tree that it may spare. */
    private static final int NODES_PER_MOVE = 1_000;

    private static final int BATCH = 1_024;

    final Core core;
    /** The largest clique found, as vertices of the whole graph. */
    int[] clique;
    /** The clique of the core at which to root its tree. */
    int[] root = {};
    /** Of the whole graph. */
    final Coloring coloring;

    private final SplittableRandom random;
    private long workLeft = TABU_WORK;

    /**
     * The root lies in the component that got the most colors. The tree branches near its root, so it refutes that
     * component once, and not once for each coloring of another.
     */
    FirstBounds(Graph whole, SplittableRandom random) {
        this.random = random;
        clique = GreedyClique.of(whole);
        core = new Core(whole, clique.length);
        int[] colors = new int[core.graph.order()];
        Coloring worst = new Coloring(new int[0], "reduction");
        for (int[] members : Components.of(core.graph)) {
            Graph component = core.graph.induced(members);
            BitGraph matrix = BitGraph.of(component);
            int[] local = findClique(component, matrix);
            int[] inCore = Arrays.stream(local).map(v -> members[v]).toArray();
            if (local.length > clique.length) {
                clique = Arrays.stream(inCore).map(v -> core.vertices[v]).toArray();
            }
            Coloring found = findColoring(component, matrix, local, Math.max(clique.length, worst.count()));
            for (int v = 0; v < members.length; v++) {
                colors[members[v]] = found.colorOf(v);
            }
            if (found.count() > worst.count()) {
                worst = found;
                root = inCore;
            }
        }
        coloring = core.lift(new Coloring(colors, worst.source()));
    }

    /** The root of the unsplit tree, unless a longer search finds a larger clique. */
    private int[] findClique(Graph graph, BitGraph matrix) {
        int[] usual = CorneilGraham.improve(GreedyClique.of(graph), matrix);
        MaxClique search = MaxClique.busiest(matrix);
        search.offer(usual);
        search.run(CLIQUE_WORK / core.graph.order());
        return search.best().length > usual.length ? search.best() : usual;
    }

    /** Takes away one color after another, down to {@code enough}, until an attempt fails. */
    private Coloring findColoring(Graph graph, BitGraph matrix, int[] start, int enough) {
        Coloring best = Dsatur.color(graph);
        Neighbors neighbors = Neighbors.of(
                IntStream.range(0, graph.order()).mapToObj(graph::neighbors).toArray(int[][]::new));
        MemeticSearch search = new MemeticSearch(neighbors, best.count(), random);
        while (best.count() > enough) {
            TreeProbe probe = new TreeProbe(matrix, best.count() - 1);
            double moves = probe.estimate(probe.root(start), TreeProbe.GLANCE, random) / NODES_PER_MOVE + 16 * BATCH;
            search.aimAt(best.count() - 1, best.toArray());
            int[] colors = null;
            for (; colors == null && moves > 0 && workLeft > 0; moves -= BATCH) {
                colors = search.run(BATCH);
                workLeft -= (long) BATCH * graph.order();
            }
            if (colors == null) {
                break;
            }
            best = new Coloring(colors, "tabu-search");
        }
        return best;
    }
}
