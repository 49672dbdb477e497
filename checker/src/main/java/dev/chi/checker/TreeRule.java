package dev.chi.checker;

import java.io.IOException;
import java.util.Arrays;

/**
 * Replays a branching tree which shows that k colors are too few.
 *
 * <p>A node is a partial coloring. A vertex's options are those of the k colors that none of its neighbors has. A vertex
 * with one option takes it, and a vertex with none makes the node a leaf. Any other node names a vertex, and has a child
 * for each of its options in ascending order. Colors above the highest in use are interchangeable, so only the first of
 * them has a child. If a node extends to a k-coloring then so does one of its children, and no leaf does.
 */
final class TreeRule {
    private final long[][] rows;
    private final int colors;
    private final Tokens in;

    /** For each color, the vertices that have it as an option. Only the bits of uncolored vertices change. */
    private final long[][] free;

    private final long[] uncolored;
    private final int[] options;

    /** For each colored vertex in turn: the vertex, its color, the colors in use before, and who lost that option. */
    private final int[] vertexAt;

    private final int[] colorAt;
    private final int[] usedAt;
    private final long[][] lostAt;

    /** The vertices whose options have fallen to one or none, and that are yet to be looked at. */
    private final int[] forced;

    private int forcedCount;
    private int depth;
    private int used;

    TreeRule(long[][] rows, int colors, Tokens in) throws Rejection {
        int order = rows.length;
        this.rows = rows;
        this.colors = colors;
        this.in = in;
        free = BitRows.allocate(colors, order, in);
        lostAt = BitRows.allocate(order, order, in);
        uncolored = BitRows.all(order);
        Arrays.setAll(free, color -> uncolored.clone());
        in.charge(28L * order);
        options = new int[order];
        Arrays.fill(options, colors);
        vertexAt = new int[order];
        colorAt = new int[order];
        usedAt = new int[order];
        forced = new int[2 * order];
    }

    void check() throws IOException, Rejection {
        // Renaming the colors of any coloring gives the first ones to the members of a clique.
        for (int vertex : in.vertices(rows.length)) {
            in.require(used < colors && options[vertex] == colors - used, "the root is no clique within the colors");
            color(vertex, used);
        }
        int[] branchDepths = new int[rows.length];
        int branches = 0;
        do {
            while (propagate()) {
                boolean only = in.take("only");
                int vertex = in.item(rows.length);
                in.require(BitRows.has(uncolored, vertex), "the tree names a vertex that has a color");
                if (only) {
                    colorHarmlessly(vertex, in.item(used));
                } else {
                    branchDepths[branches++] = depth;
                    color(vertex, optionFrom(vertex, 0));
                }
            }
            while (branches > 0 && !enterNextChild(branchDepths[branches - 1])) {
                branches--;
            }
        } while (branches > 0);
    }

    /** If no uncolored neighbor has this option, any extension stays proper when the vertex changes to it. */
    private void colorHarmlessly(int vertex, int color) throws Rejection {
        boolean harmless = BitRows.has(free[color], vertex);
        for (int w = 0; w < uncolored.length; w++) {
            harmless &= (rows[vertex][w] & uncolored[w] & free[color][w]) == 0;
        }
        in.require(harmless, "the only color is no option of its vertex, or is one of a neighbor's");
        color(vertex, color);
    }

    /** Says whether the node that branched at this depth had another child. */
    private boolean enterNextChild(int branchDepth) {
        while (depth > branchDepth) {
            uncolor();
        }
        int next = optionFrom(vertexAt[depth], colorAt[depth] + 1);
        if (next == colors || next > used) {
            return false;
        }
        color(vertexAt[depth], next);
        return true;
    }

    /** Colors every vertex that has one option. Returns false at a leaf. */
    private boolean propagate() {
        while (forcedCount > 0) {
            int vertex = forced[--forcedCount];
            if (BitRows.has(uncolored, vertex)) {
                if (options[vertex] == 0) {
                    forcedCount = 0;
                    return false;
                }
                color(vertex, optionFrom(vertex, 0));
            }
        }
        return true;
    }

    /** The first option from this color on, or else k. */
    private int optionFrom(int vertex, int color) {
        while (color < colors && !BitRows.has(free[color], vertex)) {
            color++;
        }
        return color;
    }

    private void color(int vertex, int color) {
        vertexAt[depth] = vertex;
        colorAt[depth] = color;
        usedAt[depth] = used;
        used = Math.max(used, color + 1);
        BitRows.flip(uncolored, vertex);
        long[] lost = lostAt[depth++];
        for (int w = 0; w < lost.length; w++) {
            lost[w] = rows[vertex][w] & uncolored[w] & free[color][w];
            free[color][w] ^= lost[w];
            for (long word = lost[w]; word != 0; word &= word - 1) {
                int neighbor = BitRows.lowest(w, word);
                if (--options[neighbor] <= 1) {
                    forced[forcedCount++] = neighbor;
                }
            }
        }
    }

    private void uncolor() {
        long[] lost = lostAt[--depth];
        for (int w = 0; w < lost.length; w++) {
            free[colorAt[depth]][w] ^= lost[w];
            for (long word = lost[w]; word != 0; word &= word - 1) {
                options[BitRows.lowest(w, word)]++;
            }
        }
        BitRows.flip(uncolored, vertexAt[depth]);
        used = usedAt[depth];
    }
}
