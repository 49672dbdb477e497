package dev.chi.internal.small;

/**
 * The graph that a run of {@link Siblings} shares, from which each gets its rows, degrees and clique number. A sibling
 * is known by the neighbors of its new vertex. What the answers need is found when the first is asked for.
 */
final class Parent {
    private static final long[] AT_LEAST = new long[8];

    static {
        for (int set = 0; set < 64; set++) {
            for (int size = 0; size <= Integer.bitCount(set); size++) {
                AT_LEAST[size] |= 1L << set;
            }
        }
    }

    private final long[] rows = new long[Siblings.MAX_ORDER];
    private final int[] strangers = new int[ExtensionTable.MAX_PARENT_ORDER];
    /** Families of sets as in {@link ExtensionTable}: the cliques, and the sets that hold a largest one. */
    private final long[] cliques = new long[ExtensionTable.MAX_WORDS];

    private final long[] aroundLargest = new long[ExtensionTable.MAX_WORDS];
    private int order;
    private int maxDegree;
    private int ofMaxDegree;
    private int omega;

    /** Takes a graph without its vertex 0. The parent's vertex v is the graph's v + 1. */
    void adopt(long[] graphRows, int parentOrder) {
        System.arraycopy(graphRows, 1, rows, 0, parentOrder);
        order = parentOrder;
        ofMaxDegree = 0;
        omega = 0;
    }

    void writeRows(int neighbors, long[] to) {
        to[0] = (long) neighbors << 1;
        for (int v = 0; v < order; v++) {
            to[v + 1] = (rows[v] & ~1L) | (neighbors >>> v & 1);
        }
    }

    int maxDegree(int neighbors) {
        if (ofMaxDegree == 0) {
            findMaxDegree();
        }
        return Math.max(Integer.bitCount(neighbors), maxDegree + (-(neighbors & ofMaxDegree) >>> 31));
    }

    private void findMaxDegree() {
        maxDegree = 0;
        for (int v = 0; v < order; v++) {
            maxDegree = Math.max(maxDegree, Long.bitCount(rows[v] >>> 1));
        }
        for (int v = 0; v < order; v++) {
            ofMaxDegree |= (maxDegree - 1 - Long.bitCount(rows[v] >>> 1)) >>> 31 << v;
        }
    }

    /** The new vertex raises the clique number, by one, exactly when it sees all of a largest clique. */
    int omega(int neighbors) {
        if (omega == 0) {
            findLargestCliques();
        }
        return omega + (int) (aroundLargest[neighbors >>> 6] >>> neighbors & 1);
    }

    private void findLargestCliques() {
        int words = 1 << (order - 6);
        for (int v = 0; v < order; v++) {
            strangers[v] = ((int) rows[v] >>> 1 | 1 << v) ^ ((1 << order) - 1);
        }
        ExtensionTable.findIndependentSets(strangers, words, cliques);
        for (int w = 0; w < words; w++) {
            while ((cliques[w] & atLeast(omega + 1 - Integer.bitCount(w))) != 0) {
                omega++;
            }
        }
        for (int w = 0; w < words; w++) {
            long sets = 0;
            for (long left = cliques[w] & atLeast(omega - Integer.bitCount(w)); left != 0; left &= left - 1) {
                sets |= ExtensionTable.holding(Long.numberOfTrailingZeros(left));
            }
            for (int left = w; left != 0; left &= left - 1) {
                sets |= aroundLargest[w ^ Integer.lowestOneBit(left)];
            }
            aroundLargest[w] = sets;
        }
    }

    /** The sets of the first six vertices that have at least so many members. */
    private static long atLeast(int size) {
        return AT_LEAST[Math.max(0, Math.min(size, AT_LEAST.length - 1))];
    }
}
