package dev.chi.internal.edges;

import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Pace;
import java.util.SplittableRandom;

/**
 * Looks for a coloring with Δ colors, an edge at a time. Where no fan colors an edge, the gap wanders: a Kempe chain
 * changes a color that one end misses, and the edge takes a neighbor's color and leaves that one uncolored. The first
 * chain tried always succeeds in a bipartite graph, which is König's theorem.
 */
final class KempeWalk {
    private final Palette palette;
    private final VizingFan fan;
    private final int limit;
    private final SplittableRandom random;

    /** The edges before this one are colored, except for the gap. */
    private int next;

    private int gap = Palette.NONE;

    KempeWalk(Edges edges, int limit, long seed) {
        this.palette = new Palette(edges);
        this.fan = new VizingFan(palette, limit);
        this.limit = limit;
        this.random = new SplittableRandom(seed);
    }

    int[] colors() {
        return palette.colors();
    }

    /**
     * Goes on until all edges are colored, and says so, or until one gap has cost {@code patience} recolorings.
     *
     * @throws Halt if the pace says to stop
     */
    boolean run(long patience, Pace pace) {
        while (gap != Palette.NONE || next < palette.edges.count()) {
            if (gap == Palette.NONE) {
                gap = next++;
            }
            long end = palette.recolored() + patience;
            for (boolean closed = false; !closed; ) {
                long before = palette.recolored();
                closed = palette.firstFit(gap, limit) || step();
                pace.charge(1 + palette.recolored() - before);
                if (!closed && palette.recolored() > end) {
                    return false;
                }
            }
            gap = Palette.NONE;
        }
        return true;
    }

    /** The ends of the gap miss no color in common. Says whether the gap was closed. */
    private boolean step() {
        int u = random.nextBoolean() ? palette.edges.low(gap) : palette.edges.high(gap);
        int v = palette.edges.other(gap, u);
        int atU = anyMissing(u);
        int atV = anyMissing(v);
        if (palette.swapChain(v, atU, atV) != u) {
            palette.set(gap, atU);
            return true;
        }
        // The chain joined the two ends, so they have exchanged their missing colors.
        if (fan.color(gap, u)) {
            return true;
        }
        int displaced = palette.edgeAt(v, atV);
        palette.clear(displaced);
        palette.set(gap, atV);
        gap = displaced;
        int third = random.nextInt(limit);
        if (!palette.misses(v, third)) {
            palette.swapChain(v, third, atU);
        }
        return false;
    }

    private int anyMissing(int vertex) {
        int color = palette.nextMissing(vertex, vertex, random.nextInt(limit));
        return color < limit ? color : palette.firstMissing(vertex);
    }
}
