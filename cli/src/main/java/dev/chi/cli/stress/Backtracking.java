package dev.chi.cli.stress;

import dev.chi.graph.Graph;

/** The oracle for graphs of up to 64 vertices: textbook backtracking, which shares nothing with the engines. */
final class Backtracking {
    private final long[] neighbors;

    /** For each color, the vertices that are adjacent to one of that color. */
    private final long[] blocked;

    private final int[] colors;

    private Backtracking(Graph graph) {
        neighbors = new long[graph.order()];
        blocked = new long[graph.order()];
        colors = new int[graph.order()];
        for (int v = 0; v < graph.order(); v++) {
            for (int u : graph.neighbors(v)) {
                neighbors[v] |= 1L << u;
            }
        }
    }

    /** A coloring with as few colors as can be, numbered from 0. */
    static int[] color(Graph graph) {
        Backtracking search = new Backtracking(graph);
        int allowed = 1;
        while (!search.extend(-1L >>> -graph.order(), 0, allowed)) {
            allowed++;
        }
        return search.colors;
    }

    private boolean extend(long uncolored, int used, int allowed) {
        if (uncolored == 0) {
            return true;
        }
        int vertex = mostBlocked(uncolored, used);
        for (int color = 0; color < Math.min(used + 1, allowed); color++) {
            long before = blocked[color];
            if ((before >>> vertex & 1) == 0) {
                colors[vertex] = color;
                blocked[color] |= neighbors[vertex];
                if (extend(uncolored & ~(1L << vertex), Math.max(used, color + 1), allowed)) {
                    return true;
                }
                blocked[color] = before;
            }
        }
        return false;
    }

    private int mostBlocked(long uncolored, int used) {
        int best = -1;
        long bestScore = -1;
        for (long left = uncolored; left != 0; left &= left - 1) {
            int vertex = Long.numberOfTrailingZeros(left);
            long score = Long.bitCount(neighbors[vertex] & uncolored);
            for (int color = 0; color < used; color++) {
                score += Long.SIZE * (blocked[color] >>> vertex & 1);
            }
            if (score > bestScore) {
                best = vertex;
                bestScore = score;
            }
        }
        return best;
    }
}
