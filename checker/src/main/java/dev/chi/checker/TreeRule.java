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
    private final int words;
    private final Tokens in;

    /**
     * The nodes on the way down that have children left, and the current one. For each word of vertices, a node holds
     * those that have color 0 as an option, color 1 and so on, and then those that are uncolored. Only theirs count.
     */
    private final long[][] nodes;

    /** For each node: the colors in use, the vertex that it names, and the color of its next child. */
    private final int[] usedAt;

    private final int[] vertexAt;
    private final int[] nextAt;

    private int depth;
    private long[] node;
    private int used;

    TreeRule(long[][] rows, int colors, Tokens in) throws Rejection {
        int order = rows.length;
        this.rows = rows;
        this.colors = colors;
        this.in = in;
        words = (order + 63) / 64;
        in.charge(20L * order);
        nodes = new long[order + 1][];
        usedAt = new int[order];
        vertexAt = new int[order];
        nextAt = new int[order];
        node = nodes[0] = newNode();
        long[] all = BitRows.all(order);
        Arrays.setAll(node, i -> all[i / (colors + 1)]);
    }

    private long[] newNode() throws Rejection {
        in.charge(32 + 8L * (colors + 1) * words);
        return new long[Math.multiplyExact(colors + 1, words)];
    }

    void check() throws IOException, Rejection {
        // Renaming the colors of any coloring gives the first ones to the members of a clique.
        for (int vertex : in.vertices(rows.length)) {
            in.require(used < colors && optionFrom(vertex, 0) == used, "the root is no clique within the colors");
            color(vertex, used);
        }
        while (true) {
            if (propagate()) {
                readNode();
            } else if (depth == 0) {
                return;
            } else {
                node = nodes[--depth];
                used = usedAt[depth];
                enterChild(vertexAt[depth], nextAt[depth]);
            }
        }
    }

    private void readNode() throws IOException, Rejection {
        boolean only = in.take("only");
        int vertex = in.item(rows.length);
        in.require((uncolored(vertex >>> 6) & 1L << vertex) != 0, "the tree names a vertex that has a color");
        if (only) {
            colorHarmlessly(vertex, in.item(used));
        } else {
            enterChild(vertex, optionFrom(vertex, 0));
        }
    }

    /** If no uncolored neighbor has this option, any extension stays proper when the vertex changes to it. */
    private void colorHarmlessly(int vertex, int color) throws Rejection {
        boolean harmless = hasOption(vertex, color);
        for (int w = 0; w < words; w++) {
            harmless &= (rows[vertex][w] & uncolored(w) & node[at(w, color)]) == 0;
        }
        in.require(harmless, "the only color is no option of its vertex, or is one of a neighbor's");
        color(vertex, color);
    }

    /** The last child takes the place of its parent, and any other gets a copy. */
    private void enterChild(int vertex, int color) throws Rejection {
        int next = optionFrom(vertex, color + 1);
        if (next < colors && next <= used) {
            usedAt[depth] = used;
            vertexAt[depth] = vertex;
            nextAt[depth++] = next;
            if (nodes[depth] == null) {
                nodes[depth] = newNode();
            }
            System.arraycopy(node, 0, nodes[depth], 0, node.length);
            node = nodes[depth];
        }
        color(vertex, color);
    }

    /** Colors vertices that have one option, until a round through all words finds none. Returns false at a leaf. */
    private boolean propagate() {
        for (int w = 0, settled = 0; settled < words; w = w + 1 == words ? 0 : w + 1) {
            long atLeastOne = 0;
            long atLeastTwo = 0;
            for (int color = 0; color < colors; color++) {
                atLeastTwo |= atLeastOne & node[at(w, color)];
                atLeastOne |= node[at(w, color)];
            }
            if ((uncolored(w) & ~atLeastOne) != 0) {
                return false;
            }
            long forced = uncolored(w) & ~atLeastTwo;
            settled = forced == 0 ? settled + 1 : 0;
            if (forced != 0) {
                int vertex = BitRows.lowest(w, forced);
                color(vertex, optionFrom(vertex, 0));
            }
        }
        return true;
    }

    /** The first option from this color on, or else k. */
    private int optionFrom(int vertex, int color) {
        while (color < colors && !hasOption(vertex, color)) {
            color++;
        }
        return color;
    }

    private boolean hasOption(int vertex, int color) {
        return (node[at(vertex >>> 6, color)] & 1L << vertex) != 0;
    }

    private long uncolored(int w) {
        return node[at(w, colors)];
    }

    private int at(int w, int color) {
        return w * (colors + 1) + color;
    }

    private void color(int vertex, int color) {
        used = Math.max(used, color + 1);
        node[at(vertex >>> 6, colors)] &= ~(1L << vertex);
        for (int w = 0; w < words; w++) {
            node[at(w, color)] &= ~rows[vertex][w];
        }
    }
}
