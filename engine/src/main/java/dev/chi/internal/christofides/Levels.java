package dev.chi.internal.christofides;

import dev.chi.internal.search.Budget;
import java.util.function.Consumer;

/**
 * The tuned search for a coloring with k colors: level r has the states that r maximal independent sets leave. A state
 * is only its uncolored vertices, so equal ones are stored once.
 *
 * <p>Pure breadth-first order finds a coloring last of all. So the levels are searched with a narrow {@link Beam}, then
 * with ever wider ones. A pass proves that there is no coloring only if its beams left no state out.
 *
 * <p>One thread owns it, and may use it for one graph after another. Expanders on other threads only read.
 */
final class Levels implements Consumer<long[]>, AutoCloseable {
    // A state is its uncolored vertices, the set that was colored last, and then these numbers.
    /** The slot of the state that it came from. */
    static final int PARENT = 0;
    /** The edges among the uncolored vertices, or {@link #COLORED}. */
    static final int EDGES = 1;
    /** No independent set of the uncolored vertices is larger. */
    static final int SIZE_LIMIT = 2;
    /** A clique among them, if they fit a word. */
    static final int CLIQUE = 3;

    /** Marks the state that ends the search: peeling and two more colors cover its vertices. */
    static final long COLORED = -1;

    private static final int FIRST_WIDTH = 2;
    private static final int WIDENING = 8;

    /** Expands one level. */
    interface Step {
        /** Passes the children of these slots to {@link Levels#accept} in order, and says whether the last is {@link #COLORED}. */
        boolean expand(long from, long to);
    }

    /** The levels of this pass, one after another. */
    final SlotStore states;

    private final int numbersAt;
    private final StateSet children;
    private final Beam beam;
    private final long[] state;
    private volatile int bar = Integer.MAX_VALUE;
    private int colorsLeft;
    private int depth;
    private int maxDepth;
    private long peakStates;
    private long width;

    Levels(int words, int maxEdges, Budget budget) {
        this.numbersAt = 2 * words;
        this.state = newState();
        this.states = new SlotStore(state.length, budget);
        this.children = new StateSet(words, state.length, budget);
        this.beam = new Beam(maxEdges);
    }

    long[] newState() {
        return new long[numbersAt + CLIQUE + 1];
    }

    /**
     * Whether {@code k} colors, at least 3, suffice for the root.
     *
     * @throws Halt if that stays open
     */
    boolean color(long[] root, int k, Step step) {
        maxDepth = 0;
        peakStates = 0;
        for (width = FIRST_WIDTH; ; width *= WIDENING) {
            boolean exact = true;
            states.clear();
            states.append(root);
            depth = 0;
            for (long from = 0, to = 1; from < to; from = to, to = states.size()) {
                colorsLeft = k - depth++;
                if (expand(from, to, step)) {
                    return true;
                }
                exact &= !beam.narrowed();
                keepBest();
            }
            if (exact) {
                return false;
            }
        }
    }

    private boolean expand(long from, long to, Step step) {
        children.clear();
        beam.open(width);
        publishBar();
        try {
            return step.expand(from, to);
        } finally {
            maxDepth = Math.max(maxDepth, depth);
            peakStates = Math.max(peakStates, to - from + children.states().size());
        }
    }

    /** Takes a child of the level that is being expanded. */
    @Override
    public void accept(long[] child) {
        int edges = (int) child[numbersAt + EDGES];
        if (edges == COLORED) {
            System.arraycopy(child, 0, state, 0, state.length);
        } else if (wants(edges) && children.add(child)) {
            beam.add(edges);
            publishBar();
        }
    }

    private void publishBar() {
        if (bar != beam.bar()) {
            bar = beam.bar();
        }
    }

    /** False if {@link #accept} would ignore a child with this many edges, now and later in the level. */
    boolean wants(int edges) {
        return edges < bar;
    }

    /** The colors for a state of the level that is being expanded. */
    int colorsLeft() {
        return colorsLeft;
    }

    /** Whether the first two passes, which mostly end with a coloring, are over. */
    boolean isWide() {
        return width > FIRST_WIDTH * WIDENING;
    }

    private void keepBest() {
        SlotStore all = children.states();
        for (long slot = 0; slot < all.size(); slot++) {
            if (beam.keeps((int) all.get(slot, numbersAt + EDGES))) {
                all.read(slot, state);
                states.append(state);
            }
        }
    }

    /** Once {@link #color} has succeeded: writes the sets on the way one after another, and returns how many there are. */
    int readClasses(long[] into) {
        int words = numbersAt / 2;
        for (int color = depth - 1; color >= 0; color--) {
            System.arraycopy(state, words, into, color * words, words);
            states.read(state[numbersAt + PARENT], state);
        }
        return depth;
    }

    int maxDepth() {
        return maxDepth;
    }

    /** The most states that two adjacent levels held. */
    long peakStates() {
        return peakStates;
    }

    /** Frees the memory, which the next search takes again. */
    @Override
    public void close() {
        states.close();
        children.close();
    }
}
