package dev.chi.internal.edges;

import java.util.Arrays;

/**
 * Decides whether Δ colors suffice for a frame, always branching on an edge with the fewest colors left. The edges of
 * one vertex of degree Δ are colored beforehand, which loses nothing because colors can be renamed.
 */
final class EdgeBacktracking {
    static final String NAME = "backtracking";

    /** Beyond this the search seldom ends within its budget. */
    static final int MAX_SIZE = 96;

    enum Answer {
        COLORED,
        IMPOSSIBLE,
        UNKNOWN
    }

    private final EdgeFrame frame;
    private final int[] colors;
    private final long[] missing = new long[EdgeFrame.MAX_ORDER];

    /** The uncolored edges come first. */
    private final int[] open = new int[MAX_SIZE];

    private long nodes;
    private long lastNode;
    private int fewestLeft;
    private int maxDepth;

    /** A coloring that is found goes into {@code colors}. */
    EdgeBacktracking(EdgeFrame frame, int[] colors) {
        this.frame = frame;
        this.colors = colors;
    }

    Answer run(int budget) {
        Arrays.fill(missing, 0, frame.order, (1L << frame.maxDegree) - 1);
        int center = 0;
        while (frame.degrees[center] < frame.maxDegree) {
            center++;
        }
        int left = 0;
        for (int edge = 0, color = 0; edge < frame.size; edge++) {
            if (frame.low[edge] == center || frame.high[edge] == center) {
                toggle(edge, 1L << color);
                colors[edge] = color++;
            } else {
                open[left++] = edge;
            }
        }
        lastNode = nodes + budget;
        fewestLeft = left;
        Answer answer = extend(left);
        maxDepth = Math.max(maxDepth, left - fewestLeft + 1);
        return answer;
    }

    private Answer extend(int left) {
        fewestLeft = Math.min(fewestLeft, left);
        if (left == 0) {
            return Answer.COLORED;
        } else if (++nodes > lastNode) {
            return Answer.UNKNOWN;
        }
        int edge = takeTightest(left);
        for (long options = options(edge); options != 0; options &= options - 1) {
            colors[edge] = Long.numberOfTrailingZeros(options);
            toggle(edge, Long.lowestOneBit(options));
            Answer answer = extend(left - 1);
            if (answer != Answer.IMPOSSIBLE) {
                return answer;
            }
            toggle(edge, Long.lowestOneBit(options));
        }
        return Answer.IMPOSSIBLE;
    }

    private int takeTightest(int left) {
        int best = Integer.MAX_VALUE;
        for (int i = 0; i < left; i++) {
            best = Math.min(best, Long.bitCount(options(open[i])) << 8 | i);
        }
        int edge = open[best & 0xFF];
        open[best & 0xFF] = open[left - 1];
        open[left - 1] = edge;
        return edge;
    }

    private long options(int edge) {
        return missing[frame.low[edge]] & missing[frame.high[edge]];
    }

    private void toggle(int edge, long color) {
        missing[frame.low[edge]] ^= color;
        missing[frame.high[edge]] ^= color;
    }

    void resetCounts() {
        nodes = 0;
        maxDepth = 0;
    }

    long nodes() {
        return nodes;
    }

    int maxDepth() {
        return maxDepth;
    }
}
