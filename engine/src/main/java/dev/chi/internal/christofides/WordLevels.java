package dev.chi.internal.christofides;

import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Halt;
import java.util.Arrays;

/**
 * The tuned search for one graph of at most 64 vertices after another, on the thread that owns it. It keeps its off-heap
 * buffers until it is closed, so a graph allocates nothing.
 */
public final class WordLevels implements AutoCloseable {
    /** The word operations that take about as long as a node of the reduction tree. */
    private static final int WORK_PER_NODE = 20;

    private static final int NUMBERS = WordExpansion.NUMBERS;

    private final Levels levels;
    private final WordExpansion expansion;
    private final long[] rows = new long[Long.SIZE];
    private final WordRemainder rest = new WordRemainder(rows);
    private final Levels.Step step = this::expand;
    private final long[] root;
    private long vertices;
    private int k;
    private boolean searched;
    private long workLeft;
    private long nodes;
    private int maxDepth;
    private long peakSets;
    private long peakStates;

    /** It holds no memory yet. */
    public WordLevels(Budget budget) {
        this.levels = new Levels(1, Long.SIZE * (Long.SIZE - 1) / 2, budget);
        this.expansion = new WordExpansion(
                levels, rows, budget, this::charge, (sets, colors) -> peakSets = Math.max(peakSets, sets));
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
        vertices = Bits.firstBits(order);
        k = colors;
        long core = rest.peel(vertices, k);
        searched = core != 0 && k > 2;
        if (!searched) {
            return core == 0 || (k == 2 && rest.side(core) != 0);
        }
        root[0] = core;
        root[NUMBERS + Levels.SIZE_LIMIT] = order;
        root[NUMBERS + Levels.CLIQUE] = (clique & ~core) == 0 ? clique : rest.clique(clique, core);
        workLeft = (long) WORK_PER_NODE * effort;
        return Long.bitCount(root[NUMBERS + Levels.CLIQUE]) <= k && search();
    }

    private boolean search() {
        try {
            return levels.color(root, k, step);
        } finally {
            maxDepth = Math.max(maxDepth, levels.maxDepth());
            peakStates = Math.max(peakStates, levels.peakStates());
        }
    }

    private boolean expand(long from, long to) {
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
        Arrays.fill(classes, 0, k, 0);
        paint(vertices, 0, searched ? levels.readClasses(classes) : 0, classes);
    }

    /** Repeats the peeling on the way to the solution. A peeled vertex has fewer neighbors than there are colors left. */
    private void paint(long uncolored, int color, int sets, long[] classes) {
        long peeled = 0;
        for (long left = uncolored; left != 0; left &= left - 1) {
            int degree = Long.bitCount(rows[Long.numberOfTrailingZeros(left)] & uncolored);
            peeled |= degree < k - color ? Long.lowestOneBit(left) : 0;
        }
        if (peeled != 0) {
            paint(uncolored & ~peeled, color, sets, classes);
        } else if (color < sets) {
            paint(uncolored & ~classes[color], color + 1, sets, classes);
        } else if (uncolored != 0) {
            classes[color] = rest.side(uncolored);
            classes[color + 1] = uncolored & ~classes[color];
        }
        for (; peeled != 0; peeled &= peeled - 1) {
            int free = color;
            while ((classes[free] & rows[Long.numberOfTrailingZeros(peeled)]) != 0) {
                free++;
            }
            classes[free] |= Long.lowestOneBit(peeled);
        }
    }

    public void resetCounts() {
        nodes = 0;
        maxDepth = 0;
        peakSets = 0;
        peakStates = 0;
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
        return 2 * (peakSets + peakStates);
    }

    /** Frees the memory, which the next search takes again. */
    @Override
    public void close() {
        expansion.close();
        levels.close();
    }
}
