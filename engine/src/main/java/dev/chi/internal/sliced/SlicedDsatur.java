package dev.chi.internal.sliced;

import java.util.Arrays;
import java.util.List;

/**
 * Runs DSATUR on a group of small graphs at once, and proves most of its colorings optimal. Each step colors, in every
 * graph, the vertex that sees the most colors, and of those one of the highest degree, with its first free color.
 *
 * <p>The first steps each open a color, so they color a clique, which any coloring may be renamed to agree with. While
 * each later vertex has just one of the clique's colors free, every coloring with that many colors agrees with these
 * steps too. If a vertex then has none, one more color is needed. So a color is <em>proven</em> if it was opened
 * before any choice was made and before any color beyond the clique's, and the proven colors are a lower bound.
 *
 * <p>A smaller graph is filled up with isolated vertices, which come last and change nothing. One thread owns this.
 */
public final class SlicedDsatur {
    public static final int MAX_GRAPHS = 64 * Planes.WORDS;
    public static final int MAX_ORDER = 32;

    /** The upper bound of a graph that was given up. */
    public static final int UNCOLORED = Integer.MAX_VALUE;

    private static final int MAX_COLORS = 15;

    /** A color slows every graph of the group, so it is opened only if one graph in this many needs it. */
    private static final int RARE = 512;

    /** With this few vertices left, their degrees hardly matter, unless the coloring itself is wanted. */
    private static final int UNRATED = 3;

    private static final int COLOR_BITS = 4;
    private static final int USED = 32;

    private final boolean withColoring;
    private final long[] none = new long[Planes.WORDS];
    private final long[] all = new long[Planes.WORDS];
    private final long[] scratch = new long[Planes.WORDS];
    private final long[] pool = new long[Planes.WORDS];
    private final long[] opening = new long[Planes.WORDS];
    private final long[] choice = new long[Planes.WORDS];
    private final long[] inClique = new long[Planes.WORDS];
    private final long[] unforced = new long[Planes.WORDS];
    private final long[] givenUp = new long[Planes.WORDS];
    private final long[][] any = Planes.of(2);
    /** For each color: the graphs in which this step's vertex takes it, in which it is not yet open, and is proven. */
    private final long[][] taken = Planes.of(MAX_COLORS);

    private final long[][] closed = Planes.of(MAX_COLORS);
    private final long[][] proven = Planes.of(MAX_COLORS);
    /** For each of the first steps, the graphs in which it was still coloring a clique. */
    final long[][] cliqueSteps = Planes.of(MAX_COLORS);

    /** First the words of the graphs, and after their transposition a plane for each pair of vertices. */
    private long[][] pairs = {};

    final long[][][] adjacent = new long[MAX_ORDER][MAX_ORDER + 1][];
    private final long[][] uncolored = new long[MAX_ORDER][];
    private final long[][] chosen = new long[MAX_ORDER + 1][];
    private final long[][][] free = new long[MAX_COLORS][MAX_ORDER + 1][];
    /** For each bit, from the lowest, and each vertex. */
    final long[][][] degree = new long[5][MAX_ORDER][];

    private final long[][][] saturation = new long[4][MAX_ORDER][];
    private final long[][][] key = new long[degree.length + saturation.length][][];

    /** For each bit, and each vertex, its color as the steps number them. */
    private final long[][][] stepColor = new long[COLOR_BITS][MAX_ORDER][];

    /** The bits of each vertex's final color, and after their transposition the colors of sixteen vertices in a word. */
    private final long[][] colorBits;

    private final long[] unsettled = new long[Planes.WORDS];

    /** The proven colors and from {@link #USED} on the used ones, and after their transposition a word for each graph. */
    private final long[][] bounds = Planes.of(64);

    /** As many whole rows of the adjacency matrix as fit in each 64 planes, transposed likewise when first asked for. */
    private long[][] matrix = {};

    private boolean hasMatrix;
    private int capacity;
    private int graphs;
    int order;
    int span;
    int colors;

    /** With {@code withColoring}, each coloring is checked and kept, and one that fails counts as {@link #UNCOLORED}. */
    public SlicedDsatur(boolean withColoring) {
        this.withColoring = withColoring;
        this.colorBits = Planes.of(withColoring ? COLOR_BITS * MAX_ORDER : 0);
        Arrays.fill(all, -1L);
        Arrays.fill(chosen, none);
    }

    /** The words that hold the bits of a graph6 record of this order. */
    public static int wordsFor(int order) {
        return (order * (order - 1) + 127) >>> 7;
    }

    /**
     * Colors graphs of 1 to {@code vertices} vertices.
     *
     * @param bits has, {@code stride} words apart, each graph's bits in the order of graph6, and then zeros
     */
    public void color(long[] bits, int stride, int count, int vertices) {
        order = vertices;
        graphs = count;
        span = (count + 63) >>> 6;
        colors = 0;
        hasMatrix = false;
        grow();
        for (int word = 0; word < wordsFor(order); word++) {
            for (int row = 0; row < 64; row++) {
                spread(bits, row * stride + word, 64 * stride, pairs[64 * word + row], (count + 63 - row) >>> 6);
            }
            Planes.transpose(span, pairs, 64 * word);
        }
        for (int v = 0; v < order; v++) {
            start(v);
        }
        set(inClique, all);
        set(unforced, none);
        set(givenUp, none);
        for (int left = order; left > 0; left--) {
            chooseVertex(left);
            chooseColor();
            if (order - left < MAX_COLORS) {
                set(cliqueSteps[order - left], inClique);
            }
            for (int bit = 0; withColoring && bit < bitsOf(colors - 1); bit++) {
                keepColor(bit);
            }
            for (int v = 0; v < order && left > 1; v++) {
                takeOption(v);
            }
        }
        if (withColoring) {
            checkAndTurnColors();
        }
        turnBounds();
    }

    private void grow() {
        pairs = Planes.atLeast(64 * wordsFor(order), pairs);
        for (int v = capacity; v < order; v = ++capacity) {
            uncolored[v] = new long[Planes.WORDS];
            chosen[v] = new long[Planes.WORDS];
            for (long[][][] planesOfVertices : List.of(free, degree, saturation, stepColor)) {
                for (long[][] ofVertices : planesOfVertices) {
                    ofVertices[v] = new long[Planes.WORDS];
                }
            }
            adjacent[v][v] = none;
            for (int u = 0; u < v; u++) {
                // A record's first bit is the highest of its word.
                adjacent[u][v] = pairs[(v * (v - 1) / 2 + u) ^ 63];
                adjacent[v][u] = adjacent[u][v];
            }
        }
    }

    private void spread(long[] bits, int at, int step, long[] plane, int count) {
        for (int i = 0; i < count; i++, at += step) {
            plane[i] = bits[at];
        }
        if (count < span) {
            plane[count] = 0;
        }
    }

    private void set(long[] plane, long[] to) {
        Planes.copy(span, plane, to);
    }

    /** Four additions carry at most once out of the lowest two bits of the degree. */
    private void start(int v) {
        set(uncolored[v], all);
        for (int bit = 0; withColoring && bit < COLOR_BITS; bit++) {
            set(stepColor[bit][v], none);
            set(colorBits[COLOR_BITS * v + bit], none);
        }
        for (long[][] bit : saturation) {
            set(bit[v], none);
        }
        for (long[][] bit : degree) {
            set(bit[v], none);
        }
        for (int first = 0; first < order; first += 4) {
            set(scratch, none);
            for (int u = first; u < Math.min(order, first + 4); u++) {
                Planes.add(span, degree[0][v], degree[1][v], scratch, adjacent[v][u]);
            }
            Planes.add(span, degree[2][v], degree[3][v], degree[4][v], scratch);
        }
    }

    private void chooseVertex(int left) {
        int bits = 0;
        for (int bit = bitsOf(left > 1 ? colors : 0) - 1; bit >= 0; bit--) {
            key[bits++] = saturation[bit];
        }
        for (int bit = bitsOf(left > (withColoring ? 1 : UNRATED) ? order - 1 : 0) - 1; bit >= 0; bit--) {
            key[bits++] = degree[bit];
        }
        long[][] candidates = uncolored;
        if (bits > 0) {
            sum(any[0], uncolored, key[0]);
        }
        for (int bit = 0; bit < bits; bit++) {
            sift(candidates, key[bit], any[bit & 1], key[Math.min(bit + 1, bits - 1)], any[~bit & 1]);
            candidates = chosen;
        }
        set(pool, all);
        for (int v = 0; v < order; v++) {
            Planes.take(span, chosen[v], none, pool, candidates[v], all);
            Planes.take(span, scratch, none, uncolored[v], chosen[v], all);
        }
    }

    private static int bitsOf(int number) {
        return 32 - Integer.numberOfLeadingZeros(number);
    }

    private void sift(long[][] candidates, long[][] bit, long[] anyHas, long[][] next, long[] anyHasNext) {
        set(anyHasNext, none);
        for (int v = 0; v < order; v++) {
            Planes.sift(span, chosen[v], candidates[v], bit[v], anyHas, next[v], anyHasNext);
        }
    }

    /** The graphs in which some vertex has both properties. */
    private void sum(long[] to, long[][] a, long[][] b) {
        long[] from = none;
        for (int v = 0; v < order; v += 2, from = to) {
            int next = Math.min(v + 1, order - 1);
            Planes.gather(span, to, from, a[v], b[v], a[next], b[next]);
        }
    }

    /** A color that is not open is free at every vertex, so the first of those is what a vertex with no other takes. */
    private void chooseColor() {
        set(pool, all);
        set(opening, none);
        set(choice, none);
        for (int color = 0; color < colors; color++) {
            sum(scratch, chosen, free[color]);
            Planes.take(span, taken[color], none, pool, scratch, all);
            // What is left of the option once it is neither taken nor closed is a second choice.
            Planes.take(span, any[0], none, scratch, taken[color], all);
            Planes.take(span, any[0], none, scratch, closed[color], all);
            Planes.gather(span, choice, choice, scratch, all, none, none);
            open(color);
        }
        Planes.take(span, scratch, none, pool, givenUp, all);
        if (colors < MAX_COLORS && Planes.count(span, pool) * RARE > graphs) {
            addColor();
        } else {
            Planes.gather(span, givenUp, givenUp, pool, all, none, none);
            Planes.gather(span, choice, choice, pool, all, none, none);
        }
        // A graph stays in its clique only by opening a color, and a color opened outside it ends the proof.
        Planes.take(span, scratch, opening, inClique, opening, all);
        Planes.take(span, inClique, none, opening, all, all);
        Planes.take(span, any[0], none, inClique, scratch, all);
        Planes.gather(span, unforced, unforced, choice, all, scratch, all);
    }

    private void addColor() {
        set(taken[colors], pool);
        set(closed[colors], all);
        set(proven[colors], none);
        for (int v = 0; v < order; v++) {
            set(free[colors][v], all);
        }
        open(colors++);
    }

    private void open(int color) {
        Planes.take(span, scratch, none, closed[color], taken[color], all);
        Planes.gather(span, opening, opening, scratch, all, none, none);
        Planes.take(span, any[0], none, scratch, unforced, all);
        Planes.gather(span, proven[color], proven[color], scratch, all, none, none);
    }

    /** Takes the step's color from the vertex's options, in the graphs where it is a neighbor of the step's vertex. */
    private void takeOption(int v) {
        long[] neighbor = pool;
        sum(neighbor, chosen, adjacent[v]);
        for (int color = 0; color < colors; color++) {
            Planes.take(span, scratch, color == 0 ? none : scratch, free[color][v], taken[color], neighbor);
        }
        if (colors < 8) {
            Planes.add(span, saturation[0][v], saturation[1][v], saturation[2][v], scratch);
        } else {
            set(neighbor, none);
            Planes.add(span, saturation[0][v], saturation[1][v], neighbor, scratch);
            Planes.add(span, saturation[2][v], saturation[3][v], scratch, neighbor);
        }
    }

    private void keepColor(int bit) {
        set(scratch, none);
        for (int color = 0; color < colors; color++) {
            if ((color >>> bit & 1) != 0) {
                Planes.gather(span, scratch, scratch, taken[color], all, none, none);
            }
        }
        for (int v = 0; v < order; v++) {
            Planes.gather(span, stepColor[bit][v], stepColor[bit][v], chosen[v], scratch, none, none);
        }
    }

    /** Gives the number to the class of the first vertex that has none. */
    private void numberClass(int number) {
        set(pool, all);
        for (int v = 0; v < order; v++) {
            Planes.take(span, chosen[v], none, pool, uncolored[v], all);
        }
        for (int bit = 0; bit < bitsOf(colors - 1); bit++) {
            sum(taken[bit], chosen, stepColor[bit]);
        }
        for (int v = 0; v < order; v++) {
            long[] member = all;
            for (int bit = 0; bit < bitsOf(colors - 1); bit++, member = pool) {
                Planes.keepEqual(span, pool, member, stepColor[bit][v], taken[bit]);
            }
            Planes.take(span, scratch, none, uncolored[v], member, all);
            for (int bits = number; bits != 0; bits &= bits - 1) {
                long[] plane = colorBits[COLOR_BITS * v + Integer.numberOfTrailingZeros(bits)];
                Planes.gather(span, plane, plane, scratch, all, none, none);
            }
        }
    }

    private void checkAndTurnColors() {
        for (int v = 0; v < order; v++) {
            set(uncolored[v], all);
        }
        for (int number = 1; number <= colors; number++) {
            numberClass(number);
        }
        for (int v = 0; v < order; v++) {
            for (int u = 0; u < v; u++) {
                giveUpClashes(COLOR_BITS * u, COLOR_BITS * v, adjacent[u][v]);
            }
        }
        for (int first = 0; first < COLOR_BITS * order; first += 64) {
            Planes.transpose(span, colorBits, first);
        }
    }

    private void giveUpClashes(int u, int v, long[] edge) {
        long[][] bits = colorBits;
        for (int i = 0; i < span; i++) {
            long low = (bits[u][i] ^ bits[v][i]) | (bits[u + 1][i] ^ bits[v + 1][i]);
            givenUp[i] |= edge[i] & ~(low | (bits[u + 2][i] ^ bits[v + 2][i]) | (bits[u + 3][i] ^ bits[v + 3][i]));
        }
    }

    /** The colors of a graph's first vertices, from 1 and numbered by first appearance. */
    public int[] coloring(int graph, int vertices) {
        int[] coloring = new int[vertices];
        long word = colorBits[graph & 63][graph >>> 6];
        for (int v = 0; v < vertices; v++, word >>>= COLOR_BITS) {
            if (v == 64 / COLOR_BITS) {
                word = colorBits[64 + (graph & 63)][graph >>> 6];
            }
            coloring[v] = (int) word & 15;
        }
        return coloring;
    }

    private void turnBounds() {
        for (long[] plane : bounds) {
            set(plane, none);
        }
        set(unsettled, givenUp);
        for (int color = 0; color < colors; color++) {
            long[] used = bounds[USED + color];
            set(bounds[color], proven[color]);
            set(used, all);
            Planes.take(span, scratch, none, used, closed[color], all);
            Planes.take(span, scratch, none, used, givenUp, all);
            set(pool, used);
            Planes.take(span, scratch, none, pool, proven[color], all);
            Planes.gather(span, unsettled, unsettled, pool, all, none, none);
        }
        Planes.transpose(span, bounds, 0);
    }

    /** The graphs, among the 64 of a word, whose bounds do not meet. */
    public long unsettled(int word) {
        return unsettled[word] & present(word);
    }

    private long present(int word) {
        return -1L >>> Math.max(0, 64 * word + 64 - graphs);
    }

    /** Adds one to {@code byChi} for each of the wanted graphs of a word whose bounds meet. */
    public void tally(int word, long wanted, long[] byChi) {
        long left = wanted & present(word) & ~unsettled(word);
        for (int color = colors - 1; color >= 0; color--) {
            byChi[color + 1] += Long.bitCount(left & proven[color][word]);
            left &= ~proven[color][word];
        }
    }

    public int lower(int graph) {
        return Integer.bitCount((int) bounds[graph & 63][graph >>> 6]);
    }

    /** The colors used, or {@link #UNCOLORED}. */
    public int upper(int graph) {
        int used = Long.bitCount(bounds[graph & 63][graph >>> 6] >>> USED);
        return used == 0 ? UNCOLORED : used;
    }

    /** Writes the adjacency rows of a graph's first vertices, with vertex v as row and bit {@code vertices - 1 - v}. */
    public void rows(int graph, int vertices, long[] rows) {
        if (!hasMatrix) {
            turnMatrix();
        }
        int width = order;
        long inside = (1L << vertices) - 1;
        for (int row = vertices - 1, plane = graph & 63; row >= 0; plane += 64) {
            long word = matrix[plane][graph >>> 6] >>> (width - vertices);
            for (int room = 64; room >= width && row >= 0; room -= width, word >>>= width) {
                rows[row--] = word & inside;
            }
        }
    }

    private void turnMatrix() {
        int inWord = 64 / order;
        int planes = 64 * ((order + inWord - 1) / inWord);
        matrix = Planes.atLeast(planes, matrix);
        for (int v = 0; v < order; v++) {
            int last = 64 * (v / inWord) + order * (v % inWord) + order - 1;
            for (int u = 0; u < order; u++) {
                set(matrix[last - u], adjacent[v][u]);
            }
        }
        for (int first = 0; first < planes; first += 64) {
            Planes.transpose(span, matrix, first);
        }
        hasMatrix = true;
    }
}
