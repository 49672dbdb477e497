package dev.chi.internal.small;

/**
 * The chromatic number of every graph that adds one vertex to a parent graph of 6 to 12 vertices.
 *
 * <p>Let the parent need k colors. The larger graph needs k or k + 1, and k suffice exactly when the new vertex can
 * join a color class: when its neighbors all lie in some set T that takes k - 1 colors and whose complement is
 * independent. A family of vertex sets is kept as one bit per set, set s being bit {@code s % 64} of word {@code s /
 * 64}. The sets that take j + 1 colors are those that take j once some maximal independent set is removed, which is
 * Christofides' recurrence, here on 64 sets at a time.
 */
final class ExtensionTable {
    static final int MAX_PARENT_ORDER = 12;
    static final int MAX_WORDS = 1 << (MAX_PARENT_ORDER - 6);
    /** For a set of the first six vertices, the family of those that avoid it. */
    private static final long[] AVOIDING = new long[64];

    static {
        AVOIDING[0] = -1L;
        long[] single = {
            0x5555555555555555L, 0x3333333333333333L, 0x0F0F0F0F0F0F0F0FL,
            0x00FF00FF00FF00FFL, 0x0000FFFF0000FFFFL, 0x00000000FFFFFFFFL
        };
        for (int set = 1; set < 64; set++) {
            AVOIDING[set] = AVOIDING[set & (set - 1)] & single[Integer.numberOfTrailingZeros(set)];
        }
    }

    private final int[] rows = new int[MAX_PARENT_ORDER];
    /** Entry j is the family of the sets that take j colors. */
    private final long[][] colorable = new long[MAX_PARENT_ORDER + 1][MAX_WORDS];
    /** Moon and Moser showed that 12 vertices have at most 81 of them. */
    private final int[] maximalSets = new int[81];
    /** The sets T. */
    private final long[] remainders = new long[MAX_WORDS];
    /** Their subsets: the neighborhoods that need no new color. */
    private final long[] harmless = new long[MAX_WORDS];
    /** Color classes of checked k-colorings of the parent. Each could take a new vertex that it has no edge to. */
    private final int[] checkedClasses = new int[32];

    private int order;
    private int words;
    private int all;
    private int maximalCount;
    private int checkedCount;
    private int parentChi;

    /** Builds the table for a graph without its vertex 0. The parent's vertex v is the graph's v + 1. */
    void build(long[] graphRows, int parentOrder) {
        order = parentOrder;
        words = 1 << (order - 6);
        all = (1 << order) - 1;
        checkedCount = 0;
        for (int v = 0; v < order; v++) {
            rows[v] = (int) (graphRows[v + 1] >>> 1);
        }
        findIndependentSets(rows, words, colorable[1]);
        findMaximalSets();
        colorable[0][0] = 1;
        parentChi = 1;
        while (classOf(all, parentChi) < 0) {
            if (parentChi > 1) {
                addOneColor(colorable[parentChi - 1], colorable[parentChi]);
            }
            parentChi++;
        }
        findHarmless(colorable[parentChi - 1]);
    }

    static void findIndependentSets(int[] rows, int words, long[] independent) {
        long low = 1;
        for (int v = 0; v < 6; v++) {
            low |= (low & AVOIDING[rows[v] & 63]) << (1 << v);
        }
        independent[0] = low;
        for (int w = 1; w < words; w++) {
            int row = rows[6 + Integer.numberOfTrailingZeros(w)];
            independent[w] = independent[w & (w - 1)] & AVOIDING[row & 63] & ((row >>> 6 & w) - 1) >> 31;
        }
    }

    private void findMaximalSets() {
        long[] independent = colorable[1];
        maximalCount = 0;
        for (int w = 0; w < words; w++) {
            long sets = independent[w];
            long extendable = (sets >>> 1 & AVOIDING[1]) | (sets >>> 2 & AVOIDING[2]) | (sets >>> 4 & AVOIDING[4]);
            extendable |= (sets >>> 8 & AVOIDING[8]) | (sets >>> 16 & AVOIDING[16]) | sets >>> 32;
            for (int missing = ~w & (words - 1); missing != 0; missing &= missing - 1) {
                extendable |= independent[w | Integer.lowestOneBit(missing)];
            }
            for (sets &= ~extendable; sets != 0; sets &= sets - 1) {
                maximalSets[maximalCount++] = w << 6 | Long.numberOfTrailingZeros(sets);
            }
        }
    }

    /** The product joins each set that avoids the maximal one with each subset of it. No two sums are equal. */
    private void addOneColor(long[] fewer, long[] more) {
        for (int w = 0; w < words; w++) {
            long sets = 0;
            for (int i = 0; i < maximalCount; i++) {
                int set = maximalSets[i];
                sets |= (fewer[w & ~(set >>> 6)] & AVOIDING[set & 63]) * AVOIDING[~set & 63];
            }
            more[w] = sets;
        }
    }

    /** A color class with which {@code vertices} take {@code colors} colors, or -1 if they need more. */
    private int classOf(int vertices, int colors) {
        for (int i = 0; i < maximalCount; i++) {
            if (has(colorable[colors - 1], vertices & ~maximalSets[i])) {
                return vertices & maximalSets[i];
            }
        }
        return -1;
    }

    private void findHarmless(long[] fewer) {
        for (int w = words - 1; w >= 0; w--) {
            long sets = fewer[w] & Long.reverse(colorable[1][words - 1 - w]);
            remainders[w] = sets;
            for (int v = 0; v < 6; v++) {
                sets |= sets >>> (1 << v) & AVOIDING[1 << v];
            }
            for (int missing = ~w & (words - 1); missing != 0; missing &= missing - 1) {
                sets |= harmless[w | Integer.lowestOneBit(missing)];
            }
            harmless[w] = sets;
        }
    }

    private static boolean has(long[] family, int set) {
        return (family[set >>> 6] >>> set & 1) != 0;
    }

    /** The word of a family that has the sets which hold those of the vertices that are among the first six. */
    static long holding(int vertices) {
        return Long.reverse(AVOIDING[vertices & 63]);
    }

    /** The chromatic number of the parent plus a vertex with these neighbors. */
    int chi(int neighbors) {
        return parentChi + (int) (~harmless[neighbors >>> 6] >>> neighbors & 1);
    }

    /** Finds a coloring of that graph with {@link #chi} colors, and says whether it passed its check against the rows. */
    boolean checkColoring(int neighbors) {
        // With a color of its own, the new vertex clashes with no coloring of the parent.
        int toAvoid = chi(neighbors) > parentChi ? 0 : neighbors;
        for (int i = checkedCount - 1; i >= 0; i--) {
            if ((checkedClasses[i] & toAvoid) == 0) {
                return true;
            }
        }
        int left = remainderAround(toAvoid);
        int shared = all & ~left;
        boolean proper = (shared & toAvoid) == 0 && independent(shared);
        for (int colors = parentChi - 1; colors > 0 && proper; colors--) {
            int colorClass = classOf(left, colors) & all;
            proper = independent(colorClass);
            left &= ~colorClass;
        }
        if (!proper || left != 0) {
            return false;
        }
        checkedCount = Math.min(checkedCount + 1, checkedClasses.length);
        checkedClasses[checkedCount - 1] = shared;
        return true;
    }

    /** The last set T that holds the vertices: a maximal one, so that its small complement suits many neighborhoods. */
    private int remainderAround(int vertices) {
        long around = holding(vertices);
        for (int w = words - 1; w >= 0; w--) {
            if ((vertices >>> 6 & ~w) == 0 && (remainders[w] & around) != 0) {
                return w << 6 | (63 - Long.numberOfLeadingZeros(remainders[w] & around));
            }
        }
        return 0;
    }

    private boolean independent(int vertices) {
        int neighbors = 0;
        for (int left = vertices; left != 0; left &= left - 1) {
            neighbors |= rows[Integer.numberOfTrailingZeros(left)];
        }
        return (neighbors & vertices) == 0;
    }
}
