package dev.chi.internal.christofides;

import dev.chi.internal.search.Budget;
import java.util.function.Consumer;

/**
 * The tuned search for a coloring with k colors: level r has the states that r choices of a maximal independent set leave. A state
 * is only its uncolored vertices and the colors left for them, so equal ones are stored once.
 *
 * <p>Pure breadth-first order finds a coloring last of all. So the levels are searched with a narrow {@link Beam}, then
 * with ever wider ones. A pass proves that there is no coloring only if its beams left no state out.
 *
 * <p>One thread owns it, and may use it for one graph after another. Expanders on other threads only read.
 */
final class Levels implements Consumer<long[]>, AutoCloseable {
    // A state is its uncolored vertices, these numbers, and the set that was chosen last.
    /** The colors left. */
    static final int COLORS = 0;
    /** The slot of the state that it came from. */
    static final int PARENT = 1;
    /** How hard the rest looks, mostly by its edges, or {@link #COLORED}. */
    static final int SCORE = 2;
    /** In several words: no independent set of the uncolored vertices is larger. */
    static final int SIZE_LIMIT = 3;
    /** In one word: a clique among them. */
    static final int CLIQUE = 3;
    /** Where the set begins. */
    static final int SET = 4;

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

    private final int words;
    private final StateSet children;
    private final Beam beam;
    private final long[] state;
    private volatile int bar = Integer.MAX_VALUE;
    private int depth;
    private int maxDepth;
    private long peakStates;
    private long width;

    Levels(int words, int maxScore, Budget budget) {
        this.words = words;
        this.state = newState();
        this.states = new SlotStore(state.length, budget);
        this.children = new StateSet(words + 1, state.length, budget);
        this.beam = new Beam(maxScore);
    }

    long[] newState() {
        return new long[2 * words + SET];
    }

    /**
     * Whether its colors, at least 3, suffice for the root, which gets slot 0.
     *
     * @throws Halt if that stays open
     */
    boolean color(long[] root, Step step) {
        maxDepth = 0;
        peakStates = 0;
        for (width = FIRST_WIDTH; ; width *= WIDENING) {
            boolean exact = true;
            states.clear();
            states.append(root);
            depth = 0;
            for (long from = 0, to = 1; from < to; from = to, to = states.size()) {
                depth++;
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
        int score = (int) child[words + SCORE];
        if (score == COLORED) {
            System.arraycopy(child, 0, state, 0, state.length);
        } else if (wants(score) && children.add(child)) {
            beam.add(score);
            publishBar();
        }
    }

    private void publishBar() {
        if (bar != beam.bar()) {
            bar = beam.bar();
        }
    }

    /** False if {@link #accept} would ignore a child with this score, now and later in the level. */
    boolean wants(int score) {
        return score < bar;
    }

    /** Whether the first two passes, which mostly end with a coloring, are over. */
    boolean isWide() {
        return width > FIRST_WIDTH * WIDENING;
    }

    private void keepBest() {
        SlotStore all = children.states();
        for (long slot = 0; slot < all.size(); slot++) {
            if (beam.keeps((int) all.get(slot, words + SCORE))) {
                all.read(slot, state);
                states.append(state);
            }
        }
    }

    /** Once {@link #color} has succeeded: writes the sets on the way one after another, and returns how many there are. */
    int readClasses(long[] into) {
        for (int color = depth - 1; color >= 0; color--) {
            System.arraycopy(state, words + SET, into, color * words, words);
            states.read(state[words + PARENT], state);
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
