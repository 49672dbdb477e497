package dev.chi.internal.edges;

import java.util.Arrays;

/** {@link KempeWalk} for a frame, with a vertex's missing colors in one word. Nothing here allocates. */
final class WordWalk {
    static final int MAX_COLORS = 63;

    private final EdgeFrame frame;
    private final long[] missing = new long[EdgeFrame.MAX_ORDER];

    /** At {@code vertex * limit + color}, the neighbor along that color, or -1. */
    private final int[] mates = new int[EdgeFrame.MAX_ORDER * MAX_COLORS];

    /** The ends of the edges that are still uncolored. */
    private final int[] gaps;

    private int gapEnds;
    private int limit;
    private long random;

    WordWalk(EdgeFrame frame) {
        this.frame = frame;
        this.gaps = new int[2 * frame.low.length];
    }

    /** Starts over with this many colors, and gives each edge the first that fits, if any does. */
    void start(int colors) {
        limit = colors;
        random = 1;
        gapEnds = 0;
        Arrays.fill(missing, 0, frame.order, (1L << colors) - 1);
        Arrays.fill(mates, 0, frame.order * colors, -1);
        for (int edge = frame.size - 1; edge >= 0; edge--) {
            int u = frame.low[edge];
            int v = frame.high[edge];
            if (!firstFit(u, v)) {
                gaps[gapEnds++] = u;
                gaps[gapEnds++] = v;
            }
        }
    }

    /** Walks on for at most this many fruitless steps, and says whether all edges are colored. */
    boolean run(int steps) {
        while (gapEnds > 0) {
            int u = gaps[gapEnds - 2];
            int v = gaps[gapEnds - 1];
            if (firstFit(u, v) || step(u, v)) {
                gapEnds -= 2;
            } else if (steps-- == 0) {
                return false;
            }
        }
        return true;
    }

    private boolean firstFit(int u, int v) {
        long common = missing[u] & missing[v];
        if (common != 0) {
            join(u, v, Long.numberOfTrailingZeros(common));
        }
        return common != 0;
    }

    private boolean step(int u, int v) {
        random = random * 6364136223846793005L + 1442695040888963407L;
        int atU = anyOf(missing[u], random >>> 58);
        int atV = anyOf(missing[v], random >>> 52 & 63);
        if (swapChain(v, atU, atV) != u) {
            join(u, v, atU);
            return true;
        }
        // The chain joined the two ends, so they have exchanged their missing colors.
        int w = mates[v * limit + atV];
        mates[w * limit + atV] = -1;
        missing[w] |= 1L << atV;
        join(u, v, atV);
        boolean turn = (random >>> 51 & 1) == 0;
        gaps[gapEnds - 2] = turn ? v : w;
        gaps[gapEnds - 1] = turn ? w : v;
        swapChain(v, anyOf(((1L << limit) - 1) & ~missing[v] & ~(1L << atV), random >>> 45 & 63), atU);
        return false;
    }

    /** The first of the colors from a random place on, or the last color if there is none. */
    private int anyOf(long colors, long sixBits) {
        long later = colors & (-1L << ((sixBits * limit) >>> 6));
        return Math.min(limit - 1, Long.numberOfTrailingZeros(later != 0 ? later : colors));
    }

    private void join(int u, int v, int color) {
        mates[u * limit + color] = v;
        mates[v * limit + color] = u;
        missing[u] &= ~(1L << color);
        missing[v] &= ~(1L << color);
    }

    /** As {@link Palette#swapChain}. */
    private int swapChain(int start, int first, int second) {
        long both = 1L << first ^ 1L << second;
        int end = start;
        for (int along = first, back = second; ; ) {
            int at = end * limit;
            int next = mates[at + along];
            mates[at + along] = mates[at + back];
            mates[at + back] = next;
            if (next < 0) {
                break;
            }
            end = next;
            along ^= first ^ second;
            back ^= first ^ second;
        }
        missing[start] ^= both;
        missing[end] ^= both;
        return end;
    }

    /** Writes each edge's color after a complete run, or the number of colors for an edge that has none. */
    void readColors(int[] colors) {
        for (int edge = 0; edge < frame.size; edge++) {
            int at = frame.low[edge] * limit;
            int color = 0;
            while (color < limit && mates[at + color] != frame.high[edge]) {
                color++;
            }
            colors[edge] = color;
        }
    }
}
