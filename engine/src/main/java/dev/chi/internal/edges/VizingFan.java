package dev.chi.internal.edges;

import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Pace;
import java.util.Arrays;

/**
 * Colors one more edge by Vizing's argument.
 *
 * <p>The fan at one end, the center, starts with the uncolored edge, and takes in each edge of the center whose color
 * is missing at a leaf already in it. That leaf's edge could take the color, if its holder got another. So it is enough
 * to find a leaf that misses a color which the center misses too, and when two leaves miss the same color, a Kempe
 * chain makes one. Otherwise each color missing at a leaf belongs to a different colored edge of the fan. With Δ + 1
 * colors that is impossible, as every leaf misses one; {@link RemovableEdges} says when it is impossible with Δ.
 */
final class VizingFan {
    private final Palette palette;
    private final int limit;
    private final int[] fan;

    /** The leaf that misses the color of this one's edge. */
    private final int[] parents;

    /** By color, the leaf that misses it, or -1. */
    private final int[] missedBy;

    private int size;
    private long charged;

    /** Uses the colors below {@code limit}, which is at least the largest degree. */
    VizingFan(Palette palette, int limit) {
        this.palette = palette;
        this.limit = limit;
        fan = new int[limit + 1];
        parents = new int[limit + 1];
        missedBy = new int[limit];
        Arrays.fill(missedBy, -1);
    }

    /**
     * Colors an edge for which the argument holds.
     *
     * @throws Halt if the pace says to stop, before anything has changed
     */
    void colorSurely(int edge, int center, Pace pace) {
        pace.charge(1 + palette.recolored() - charged);
        charged = palette.recolored();
        if (!color(edge, center)) {
            throw new IllegalStateException("a fan left an edge uncolored");
        }
    }

    /** Says whether the edge got a color. If not, nothing has changed. */
    boolean color(int edge, int center) {
        if (palette.firstFit(edge, limit)) {
            return true;
        }
        fan[0] = edge;
        parents[0] = -1;
        size = 1;
        boolean colored = false;
        for (int leaf = 0; leaf < size && !colored; leaf++) {
            colored = grow(center, leaf);
        }
        Arrays.fill(missedBy, -1);
        return colored;
    }

    private boolean grow(int center, int leaf) {
        int spare = palette.firstMissing(center);
        int vertex = palette.edges.other(fan[leaf], center);
        if (palette.misses(vertex, spare)) {
            shift(leaf, spare);
            return true;
        }
        for (int color = palette.firstMissing(vertex);
                color < limit;
                color = palette.nextMissing(vertex, vertex, color + 1)) {
            if (palette.misses(center, color)) {
                shift(leaf, color);
                return true;
            }
            if (missedBy[color] >= 0) {
                shift(freeOne(center, missedBy[color], leaf, spare, color), spare);
                return true;
            }
            missedBy[color] = leaf;
            parents[size] = leaf;
            fan[size++] = palette.edgeAt(center, color);
        }
        return false;
    }

    /** Makes one of two leaves that miss {@code shared} miss {@code spare}. At most one has its chain end at the center. */
    private int freeOne(int center, int earlier, int later, int spare, int shared) {
        int vertex = palette.edges.other(fan[earlier], center);
        if (palette.swapChain(vertex, spare, shared) != center) {
            return earlier;
        }
        palette.swapChain(vertex, shared, spare);
        palette.swapChain(palette.edges.other(fan[later], center), spare, shared);
        return later;
    }

    private void shift(int leaf, int color) {
        for (; leaf >= 0; leaf = parents[leaf]) {
            int released = palette.colors()[fan[leaf]];
            palette.clear(fan[leaf]);
            palette.set(fan[leaf], color);
            color = released;
        }
    }
}
