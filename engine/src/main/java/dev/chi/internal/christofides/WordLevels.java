package dev.chi.internal.christofides;

import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Halt;

/**
 * The tuned search for one graph of at most 64 vertices after another, on the thread that owns it. It keeps its off-heap
 * buffers until it is closed, so a graph allocates nothing.
 */
public final class WordLevels implements AutoCloseable {
    /** The word operations that take about as long as a node of the reduction tree. */
    private static final int WORK_PER_NODE = 25;

    private final Levels levels;
    private final WordExpansion expansion;
    private final long[] rows = new long[Long.SIZE];
    private final WordRemainder rest = new WordRemainder(rows);
    private final LargeSets large = new LargeSets(rows, this::charge);
    private final Levels.Step step = this::expand;
    private final long[] root;
    private int k;
    private boolean searched;
    private long workLeft;
    private long nodes;
    private int maxDepth;
    private long peakSlots;

    /** It holds no memory yet. */
    public WordLevels(Budget budget) {
        this.levels = new Levels(1, WordExpansion.MAX_SCORE, budget);
        this.expansion = new WordExpansion(levels, large, rows, budget, this::charge);
        this.root = levels.newState();
    }

    /**
     * Whether {@code colors} suffice for a graph that has this clique.
     *
     * @param effort it may take about as long as this many nodes of the reduction tree
     * @throws Halt if that or the memory is too little
     */
    public boolean color(long[] graph, int order, long clique, int colors, int effort) {
        System.arraycopy(graph, 0, rows, 0, order);
        k = colors;
        rest.reset(Bits.firstBits(order), k);
        boolean colored = rest.reduce();
        searched = !colored && rest.colors() > 2;
        if (!searched) {
            return colored;
        }
        root[0] = rest.vertices();
        root[1 + Levels.COLORS] = rest.colors();
        root[1 + Levels.CLIQUE] = rest.enlarge(clique);
        workLeft = (long) WORK_PER_NODE * effort;
        return Long.bitCount(root[1 + Levels.CLIQUE]) <= rest.colors() && search();
    }

    private boolean search() {
        large.forget();
        try {
            return levels.color(root, step);
        } finally {
            maxDepth = Math.max(maxDepth, levels.maxDepth());
            peakSlots = Math.max(peakSlots, large.count() + levels.peakStates());
        }
    }

    private boolean expand(long from, long to) {
        if (from == 0) {
            large.listIfDue(root[0], rest.colors(), levels.isWide());
        }
        for (long slot = from; slot < to; slot++) {
            nodes++;
            if (expansion.expand(slot, levels)) {
                return true;
            }
        }
        return false;
    }

    private void charge(long work) {
        workLeft -= work;
        if (workLeft < 0) {
            throw new Halt();
        }
    }

    /** Once {@link #color} has succeeded: writes a set for each of its colors. Only the last ones can be empty. */
    public void readClasses(long[] classes) {
        rest.paint(classes, searched ? levels.readClasses(classes) : 0, k);
    }

    public void resetCounts() {
        nodes = 0;
        maxDepth = 0;
        peakSlots = 0;
    }

    /** The states that were expanded. */
    public long nodes() {
        return nodes;
    }

    public int maxDepth() {
        return maxDepth;
    }

    /** Two 32-bit words for each set and state, as in formula IV.1. */
    public long storageWords() {
        return 2 * peakSlots;
    }

    /** Frees the memory, which the next search takes again. */
    @Override
    public void close() {
        expansion.close();
        levels.close();
    }
}
