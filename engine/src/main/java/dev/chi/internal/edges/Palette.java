package dev.chi.internal.edges;

import dev.chi.graph.Graph;
import java.util.Arrays;

/**
 * A proper coloring of some of the edges, in memory linear in the graph however many colors there are. Each vertex finds
 * its edges by color in a table of its own, with linear probing. For one thread.
 */
final class Palette {
    static final int NONE = -1;

    final Edges edges;

    private final int[] colors;
    private final int[][] tables;

    /** For each vertex, a bit for each of its lowest colors, so that a search takes 64 at a step. */
    private final long[][] present;
    /** No lower color is missing at the vertex. */
    private final int[] firstMissing;

    private int[] chain = new int[16];
    private long recolored;

    Palette(Edges edges) {
        this.edges = edges;
        Graph graph = edges.graph();
        colors = new int[edges.count()];
        Arrays.fill(colors, NONE);
        firstMissing = new int[graph.order()];
        tables = new int[graph.order()][];
        present = new long[graph.order()][];
        for (int v = 0; v < tables.length; v++) {
            tables[v] = new int[Integer.highestOneBit(3 * graph.degree(v) + 1)];
            Arrays.fill(tables[v], NONE);
            present[v] = new long[graph.degree(v) / 16 + 1];
        }
    }

    /** Each edge's color, or {@link #NONE}. Not a copy. */
    int[] colors() {
        return colors;
    }

    /** The edge of that color at the vertex, or {@link #NONE}. */
    int edgeAt(int vertex, int color) {
        return tables[vertex][slot(tables[vertex], color)];
    }

    boolean misses(int vertex, int color) {
        long[] bits = present[vertex];
        return color >>> 6 < bits.length ? (bits[color >>> 6] >>> color & 1) == 0 : edgeAt(vertex, color) == NONE;
    }

    int firstMissing(int vertex) {
        firstMissing[vertex] = nextMissing(vertex, vertex, firstMissing[vertex]);
        return firstMissing[vertex];
    }

    /** The first color from {@code color} on that both vertices miss. They may be the same. */
    int nextMissing(int u, int v, int color) {
        long[] atU = present[u];
        long[] atV = present[v];
        for (int words = Math.min(atU.length, atV.length); color >>> 6 < words; color = (color | 63) + 1) {
            long missing = ~(atU[color >>> 6] | atV[color >>> 6]) >>> color;
            if (missing != 0) {
                return color + Long.numberOfTrailingZeros(missing);
            }
        }
        while (!misses(u, color) || (u != v && !misses(v, color))) {
            color++;
        }
        return color;
    }

    /** Gives an uncolored edge the first color that both ends miss, and says whether there is one below the limit. */
    boolean firstFit(int edge, int limit) {
        int u = edges.low(edge);
        int v = edges.high(edge);
        int color = nextMissing(u, v, Math.max(firstMissing(u), firstMissing(v)));
        if (color < limit) {
            set(edge, color);
        }
        return color < limit;
    }

    /**
     * Gives the uncolored edges from {@code first} on any colors, in time about linear in their number, and ends the
     * palette's use. Each search starts where the last one ended, and only a color that has no bit enters a table.
     */
    int[] finish(int first, int preferredLimit) {
        int color = 0;
        for (int edge = first; edge < colors.length; edge++) {
            int u = edges.low(edge);
            int v = edges.high(edge);
            color = nextMissing(u, v, color);
            if (color >= Math.min(preferredLimit, Long.SIZE * Math.min(present[u].length, present[v].length))) {
                color = nextMissing(u, v, Math.max(firstMissing(u), firstMissing(v)));
            }
            colors[edge] = color;
            note(u, edge);
            note(v, edge);
        }
        return colors;
    }

    private void note(int vertex, int edge) {
        toggle(vertex, colors[edge]);
        if (colors[edge] >>> 6 >= present[vertex].length) {
            tables[vertex][slot(tables[vertex], colors[edge])] = edge;
        }
    }

    /** Both ends of the uncolored edge must miss the color. */
    void set(int edge, int color) {
        int[] atLow = tables[edges.low(edge)];
        int[] atHigh = tables[edges.high(edge)];
        atLow[slot(atLow, color)] = edge;
        atHigh[slot(atHigh, color)] = edge;
        colors[edge] = color;
        toggle(edges.low(edge), color);
        toggle(edges.high(edge), color);
    }

    private void toggle(int vertex, int color) {
        if (color >>> 6 < present[vertex].length) {
            present[vertex][color >>> 6] ^= 1L << color;
        }
    }

    void clear(int edge) {
        if (colors[edge] != NONE) {
            remove(edges.low(edge), colors[edge]);
            remove(edges.high(edge), colors[edge]);
            colors[edge] = NONE;
        }
    }

    /**
     * Exchanges two colors along the Kempe chain that starts at a vertex which misses the second. The chain is a whole
     * component of those two colors, so the coloring stays proper.
     *
     * @return the other end of the chain
     */
    int swapChain(int start, int first, int second) {
        int length = 0;
        int end = start;
        for (int edge; (edge = edgeAt(end, length % 2 == 0 ? first : second)) != NONE; end = edges.other(edge, end)) {
            if (length == chain.length) {
                chain = Arrays.copyOf(chain, 2 * length);
            }
            chain[length++] = edge;
            clear(edge);
        }
        for (int i = 0; i < length; i++) {
            set(chain[i], i % 2 == 0 ? second : first);
        }
        recolored += length + 1;
        return end;
    }

    /** The work done in chains so far. */
    long recolored() {
        return recolored;
    }

    private void remove(int vertex, int color) {
        int[] table = tables[vertex];
        int mask = table.length - 1;
        int gap = slot(table, color);
        for (int at = (gap + 1) & mask; table[at] != NONE; at = (at + 1) & mask) {
            if (((at - home(colors[table[at]])) & mask) >= ((at - gap) & mask)) {
                table[gap] = table[at];
                gap = at;
            }
        }
        table[gap] = NONE;
        toggle(vertex, color);
        firstMissing[vertex] = Math.min(firstMissing[vertex], color);
    }

    private int slot(int[] table, int color) {
        int at = home(color) & (table.length - 1);
        while (table[at] != NONE && colors[table[at]] != color) {
            at = (at + 1) & (table.length - 1);
        }
        return at;
    }

    /** An odd factor keeps consecutive colors from forming one long run of slots. */
    private static int home(int color) {
        return color * 0x9E3779B1;
    }
}
