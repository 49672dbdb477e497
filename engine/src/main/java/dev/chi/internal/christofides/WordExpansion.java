package dev.chi.internal.christofides;

import dev.chi.internal.search.Budget;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * Expands states of at most 64 vertices. As in III.3, only the sets through one vertex get the next color. Listing all
 * sets to find Furtado's vertex seldom pays here, so it is mostly guessed, from a clique that each state passes on.
 */
final class WordExpansion implements Crew.Expander {
    /** Where the numbers of a state begin. */
    static final int NUMBERS = 2;

    /** Hears of the sets of each state. */
    interface Listener {
        /** {@code colorsNeeded} is that of {@link UsefulSets}, or 0 if the sets were not counted. */
        void listed(long sets, int colorsNeeded);
    }

    private final Levels levels;
    private final long[] rows;
    private final WordRemainder rest;
    private final CliqueClasses classes;
    private final WordSets sets;
    private final LongConsumer work;
    private final Listener listener;
    private final long[] child;

    /** {@code work} hears of word operations, and may throw {@link dev.chi.internal.search.Halt}. */
    WordExpansion(Levels levels, long[] rows, Budget budget, LongConsumer work, Listener listener) {
        this.levels = levels;
        this.rows = rows;
        this.rest = new WordRemainder(rows);
        this.classes = new CliqueClasses(rows);
        this.sets = new WordSets(rows, budget, work);
        this.work = work;
        this.listener = listener;
        this.child = levels.newState();
    }

    @Override
    public boolean expand(long slot, Consumer<long[]> children) {
        levels.states.read(slot, child);
        long vertices = child[0];
        long clique = child[NUMBERS + Levels.CLIQUE];
        child[NUMBERS + Levels.PARENT] = slot;
        long through = listSets(vertices, clique, levels.colorsLeft());
        for (long at = 0; through != 0 && at < sets.listed.size(); at++) {
            long set = sets.listed.get(at, 0);
            if ((set & through) != 0 && colorSet(set, vertices & ~set, clique, children)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the vertices of which the next class holds one. A class below the floor would leave too much to the others. */
    private long listSets(long vertices, long clique, int colors) {
        int floor = Long.bitCount(vertices) - (colors - 1) * (int) child[NUMBERS + Levels.SIZE_LIMIT];
        sets.listed.clear();
        if (Long.bitCount(clique) == colors) {
            listAroundClique(vertices, clique, floor);
        } else if (clique != 0 && !levels.isWide()) {
            listThrough(rest.busiest(vertices, vertices), 0, vertices, floor);
        } else {
            sets.list(0, vertices, floor);
            long vertex = sets.count(vertices, colors);
            child[NUMBERS + Levels.SIZE_LIMIT] = sets.largest();
            listener.listed(sets.listed.size(), sets.colorsNeeded());
            return vertex;
        }
        listener.listed(sets.listed.size(), 0);
        return vertices;
    }

    /** Lists the only set of a member that has just one, or else the sets through a vertex that fits few classes. */
    private void listAroundClique(long vertices, long clique, int floor) {
        int members = classes.mayCover(clique, vertices) ? Long.bitCount(clique) : 0;
        for (int member = 0; member < members; member++) {
            if (Long.bitCount(classes.may(member)) <= 1) {
                sets.listed.append(classes.must(member) | classes.may(member));
                return;
            }
        }
        int vertex = rest.busiest(classes.scarcest(), vertices);
        for (int member = 0; member < members; member++) {
            if ((classes.may(member) >>> vertex & 1) != 0) {
                listThrough(vertex, classes.must(member), classes.may(member), floor);
            }
        }
    }

    private void listThrough(int vertex, long chosen, long candidates, int floor) {
        sets.list(chosen | 1L << vertex, candidates & ~rows[vertex] & ~(1L << vertex), floor);
    }

    /** Gives the set a color, passes on the rest if the other colors might cover it, and says whether they do. */
    private boolean colorSet(long set, long uncolored, long known, Consumer<long[]> children) {
        int colors = levels.colorsLeft() - 1;
        work.accept(2L * Long.bitCount(uncolored));
        long core = rest.peel(uncolored, colors);
        boolean colored = core == 0 || (colors == 2 && rest.side(core) != 0);
        if (colored || (colors > 2 && levels.wants(rest.edges()) && cliqueAllows(core, known, colors))) {
            child[0] = core;
            child[1] = set;
            child[NUMBERS + Levels.EDGES] = colored ? Levels.COLORED : rest.edges();
            children.accept(child);
        }
        return colored;
    }

    /** Finds the child's clique, and says whether that leaves the colors a chance. */
    private boolean cliqueAllows(long core, long known, int colors) {
        long clique = rest.clique(known, core);
        child[NUMBERS + Levels.CLIQUE] = clique;
        return Long.bitCount(clique) < colors || (Long.bitCount(clique) == colors && classes.mayCover(clique, core));
    }

    @Override
    public void close() {
        sets.listed.close();
    }
}
