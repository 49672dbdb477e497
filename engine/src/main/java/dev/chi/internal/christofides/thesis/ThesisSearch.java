package dev.chi.internal.christofides.thesis;

import dev.chi.internal.christofides.Christofides;
import dev.chi.internal.christofides.Crew;
import dev.chi.internal.christofides.OffHeap;
import dev.chi.internal.christofides.SlotStore;
import dev.chi.internal.cover.BronKerbosch;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Pace;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The 1972 program (III.3 and appendix II). The m maximal independent sets are listed once. A state has a bit for each
 * uncolored vertex and a bit for each set that is still maximal among them, and the order is purely breadth-first.
 *
 * <p>By theorem III.1 a state at level d, which has used d colors, needs one more exactly when a single set is left. So
 * each level without such a state raises the lower bound, and the first such state is an optimal coloring.
 */
final class ThesisSearch implements AutoCloseable {
    /** A state, with its bit for each set, must fit in one buffer. */
    private static final long MAX_SETS = Integer.MAX_VALUE - 64;

    /** The step of the root. */
    private static final long START = -1;

    private final BitGraph graph;
    private final SolveContext search;
    private final int words;
    private final SlotStore sets;

    /**
     * For each state, the set that led to it and the step before. A finished level can then be freed, and a coloring still
     * be read back. The thesis, which returns only a number, has no such record.
     */
    private final SlotStore trail;

    /** R of formula IV.1: the most states that were ever waiting or being expanded. */
    private long peakStates;

    // Written between levels, by the calling thread only.
    private int setWords;
    private int depth;
    private long firstStep = START;
    private SlotStore level;
    private SlotStore nextLevel;

    ThesisSearch(BitGraph graph, SolveContext search) {
        this.graph = graph;
        this.search = search;
        this.words = graph.words();
        this.sets = new SlotStore(words, search.budget());
        this.trail = new SlotStore(words + 1, search.budget());
        this.level = new SlotStore(1, search.budget());
        this.nextLevel = level;
    }

    /** Formula IV.1 in 32-bit words, with two of them for every 64 vertices. */
    static long storage(long sets, long states, int words) {
        return 2L * words * sets + states * ((sets + 31) / 32 + 2L * words);
    }

    /** Runs until the bounds are settled, or throws {@link Halt}. */
    void run() {
        listSets();
        peakStates = 1;
        if (sets.size() == 1) {
            search.bounds().offer(new Coloring(new int[graph.order()], Christofides.NAME));
            return;
        }
        try (Crew crew = new Crew(search, search::over, Expansion::new, stateWords(), this::take)) {
            plantRoot();
            for (depth = 0; !search.over(); depth++) {
                search.bounds().raise(LowerBound.of(depth + 2, Christofides.NAME));
                nextLevel = new SlotStore(stateWords(), search.budget());
                if (crew.expand(0, level.size())) {
                    finish();
                    return;
                }
                firstStep += level.size();
                level.close();
                level = nextLevel;
            }
        }
    }

    private void take(long[] child) {
        long waiting = firstStep + level.size() - child[words];
        peakStates = Math.max(peakStates, waiting + nextLevel.size() + 1);
        trail.append(child);
        nextLevel.append(child);
    }

    /** FIN: in the last state one set holds all the uncolored vertices, and takes the last color. */
    private void finish() {
        int[] colors = new int[graph.order()];
        long[] step = new long[words + 1];
        int color = depth + 1;
        for (long at = trail.size() - 1; at != START; at = step[words], color--) {
            trail.read(at, step);
            for (int v : Bits.members(step, 0, words)) {
                colors[v] = color;
            }
        }
        search.bounds().offer(new Coloring(colors, Christofides.NAME));
    }

    @Override
    public void close() {
        search.counters().reached(Math.max(1, depth + 1), storage(sets.size(), peakStates, words));
        level.close();
        nextLevel.close();
        trail.close();
        sets.close();
    }

    private void listSets() {
        long bytes = BronKerbosch.bytesFor(graph.order());
        OffHeap.reserve(bytes, search.budget());
        try {
            new BronKerbosch(graph, new Pace(search::over)).list(Bits.all(graph.order()), 1, sets::append);
        } finally {
            search.budget().release(bytes);
        }
        if (sets.size() > MAX_SETS) {
            throw new Halt();
        }
        setWords = BitGraph.wordsFor((int) sets.size());
    }

    /** A state is: the last set colored, the trail step before it, the uncolored vertices, and the sets left. */
    private int stateWords() {
        return 2 * words + 1 + setWords;
    }

    private void plantRoot() {
        long bytes = 2L * Long.BYTES * stateWords();
        OffHeap.reserve(bytes, search.budget());
        try {
            long[] root = new long[stateWords()];
            System.arraycopy(Bits.all(graph.order()), 0, root, words + 1, words);
            System.arraycopy(Bits.all((int) sets.size()), 0, root, 2 * words + 1, setWords);
            level = new SlotStore(stateWords(), search.budget());
            level.append(root);
        } finally {
            search.budget().release(bytes);
        }
    }

    /** The listing links each new set in front of the others, so its first set is the last slot, and loops count down. */
    private final class Expansion implements Crew.Expander {
        private final int uncoloredAt = words + 1;
        private final int setsAt = 2 * words + 1;
        private final long bytes = 2L * Long.BYTES * stateWords();
        private final Pace pace;
        private final long[] state;
        private final long[] child;
        private final long[] set = new long[words];
        private final long[] other = new long[words];
        private final int[] setsHolding = new int[graph.order()];

        Expansion(Pace pace) {
            OffHeap.reserve(bytes, search.budget());
            this.pace = pace;
            this.state = new long[stateWords()];
            this.child = new long[stateWords()];
        }

        @Override
        public boolean expand(long slot, Consumer<long[]> children) {
            level.read(slot, state);
            child[words] = firstStep + slot;
            int vertex = minVertex();
            for (int j = setBefore(state, (int) sets.size()); j >= 0; j = setBefore(state, j)) {
                sets.read(j, child);
                if (Bits.has(child, 0, vertex)) {
                    int setsLeft = colorSet(j, vertex);
                    children.accept(child);
                    if (setsLeft == 1) {
                        return true;
                    }
                }
            }
            return false;
        }

        @Override
        public void close() {
            search.budget().release(bytes);
        }

        /** MINVERTEX, Furtado's choice: the uncolored vertex that is in the fewest sets. */
        private int minVertex() {
            Arrays.fill(setsHolding, 0);
            for (int j = setBefore(state, (int) sets.size()); j >= 0; j = setBefore(state, j)) {
                sets.read(j, set);
                for (int w = 0; w < words; w++) {
                    for (long rest = set[w] & state[uncoloredAt + w]; rest != 0; rest &= rest - 1) {
                        setsHolding[(w << 6) + Long.numberOfTrailingZeros(rest)]++;
                    }
                }
            }
            int best = Bits.next(state, uncoloredAt, words, 0);
            for (int v = best; v >= 0; v = Bits.next(state, uncoloredAt, words, v + 1)) {
                best = setsHolding[v] < setsHolding[best] ? v : best;
            }
            return best;
        }

        /**
         * Makes {@code child}, which begins with set j, the state in which that set is colored. Returns how many sets are
         * left. Sets that j does not touch stay maximal; the others stay unless a remaining set contains them.
         *
         * <p>Earlier sets through {@code vertex} are dropped: a cover that uses one of them is found in its own branch.
         * No vertex loses all its sets that way, for it would then be in fewer than {@code vertex} is.
         */
        private int colorSet(int j, int vertex) {
            for (int w = 0; w < words; w++) {
                child[w] &= state[uncoloredAt + w];
                child[uncoloredAt + w] = state[uncoloredAt + w] & ~child[w];
            }
            Arrays.fill(child, setsAt, child.length, 0);
            for (int y = setBefore(state, (int) sets.size()); y >= 0; y = setBefore(state, y)) {
                sets.read(y, set);
                if (Bits.countCommon(set, 0, child, 0, words) == 0) {
                    Bits.set(child, setsAt, y);
                }
            }
            for (int y = setBefore(state, (int) sets.size()); y >= 0; y = setBefore(state, y)) {
                sets.read(y, set);
                if (!Bits.has(child, setsAt, y) && (y < j || !Bits.has(set, 0, vertex))) {
                    keepIfMaximal(y);
                }
            }
            return Bits.count(child, setsAt, setWords);
        }

        /** SUBSET in both directions, between set y and each set kept so far. */
        private void keepIfMaximal(int y) {
            for (int z = setBefore(child, (int) sets.size()); z >= 0; z = setBefore(child, z)) {
                sets.read(z, other);
                long onlyInY = 0;
                long onlyInZ = 0;
                for (int w = 0; w < words; w++) {
                    onlyInY |= child[uncoloredAt + w] & set[w] & ~other[w];
                    onlyInZ |= child[uncoloredAt + w] & other[w] & ~set[w];
                }
                if (onlyInY == 0) {
                    return;
                }
                if (onlyInZ == 0) {
                    Bits.clear(child, setsAt, z);
                }
            }
            Bits.set(child, setsAt, y);
        }

        /** The highest set of a state that is below {@code end}, or -1. */
        private int setBefore(long[] of, int end) {
            int w = (end - 1) >> 6;
            long word = w < 0 ? 0 : of[setsAt + w] & (-1L >>> -end);
            while (word == 0 && w > 0) {
                word = of[setsAt + --w];
            }
            pace.charge(words + (end >> 6) - (long) w);
            return word == 0 ? -1 : (w << 6) + 63 - Long.numberOfLeadingZeros(word);
        }
    }
}
