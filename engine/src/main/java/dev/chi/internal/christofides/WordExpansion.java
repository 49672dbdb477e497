package dev.chi.internal.christofides;

import static dev.chi.internal.christofides.UsefulSets.ONE;

import dev.chi.internal.search.Budget;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * Expands states of at most 64 vertices. As in III.3, only the sets through one vertex get the next color. Listing all
 * sets to find Furtado's vertex does not pay here, so it is guessed, with the help of a clique that each state passes on.
 */
final class WordExpansion implements Crew.Expander {
    static final int MAX_SCORE = 4095;

    /** A color's weight to spare is as good as this many edges fewer, for the first few such colors. */
    private static final int SCORE_PER_COLOR = 128;

    private static final int SCORED_COLORS = 4;

    private final Levels levels;
    private final LargeSets large;
    private final long[] rows;
    private final WordRemainder rest;
    private final CliqueClasses classes;
    private final SlotStore sets;
    private final WordSets lister;
    private final LongConsumer work;
    private final long[] child;

    /** {@code work} is that of {@link WordSets}. */
    WordExpansion(Levels levels, LargeSets large, long[] rows, Budget budget, LongConsumer work) {
        this.levels = levels;
        this.large = large;
        this.rows = rows;
        this.rest = new WordRemainder(rows);
        this.classes = new CliqueClasses(rows);
        this.sets = new SlotStore(1, budget);
        this.lister = new WordSets(rows, work, sets::append);
        this.work = work;
        this.child = levels.newState();
    }

    @Override
    public boolean expand(long slot, Consumer<long[]> children) {
        levels.states.read(slot, child);
        long vertices = child[0];
        long clique = child[1 + Levels.CLIQUE];
        int colors = (int) child[1 + Levels.COLORS];
        child[1 + Levels.PARENT] = slot;
        sets.clear();
        // A smaller class would leave too much to the others.
        lister.floor = Long.bitCount(vertices) - (colors - 1) * large.largest();
        if (Long.bitCount(clique) != colors) {
            listThrough(rest.busiest(vertices, vertices), 0, vertices);
        } else if (classes.mayCover(clique, vertices)) {
            listAroundClique(vertices, colors);
        }
        for (long at = 0; at < sets.size(); at++) {
            rest.reset(vertices, colors);
            if (colorSet(sets.get(at, 0), clique, children)) {
                return true;
            }
        }
        return false;
    }

    /** Lists the sets through a vertex that fits few classes, or through a member if none has a choice. */
    private void listAroundClique(long vertices, int members) {
        if (classes.scarcest() == 0) {
            lister.list(classes.must(0), 0);
            return;
        }
        int vertex = rest.busiest(classes.scarcest(), vertices);
        for (int member = 0; member < members; member++) {
            if ((classes.may(member) >>> vertex & 1) != 0) {
                listThrough(vertex, classes.must(member), classes.may(member));
            }
        }
    }

    private void listThrough(int vertex, long chosen, long candidates) {
        lister.list(chosen | 1L << vertex, candidates & ~rows[vertex] & ~(1L << vertex));
    }

    /** Gives the set a color, passes on the rest if the other colors might cover it, and says whether they do. */
    private boolean colorSet(long set, long known, Consumer<long[]> children) {
        work.accept(3L * Long.bitCount(rest.vertices()) + large.count());
        boolean colored = rest.color(set);
        if (colored || (rest.colors() > 2 && weightAllows() && cliqueAllows(known))) {
            child[0] = rest.vertices();
            child[1 + Levels.COLORS] = rest.colors();
            child[1 + Levels.SCORE] = colored ? Levels.COLORED : child[1 + Levels.SCORE];
            child[1 + Levels.SET] = set;
            children.accept(child);
        }
        return colored;
    }

    /** Finds the child's score, and says whether its weight leaves the colors a chance, and the beam has use for it. */
    private boolean weightAllows() {
        long spare = rest.colors() * ONE - large.weigh(rest.vertices());
        int score = rest.edges() + (int) (Math.max(0, SCORED_COLORS * ONE - spare) * SCORE_PER_COLOR / ONE);
        child[1 + Levels.SCORE] = score;
        return spare >= 0 && levels.wants(score);
    }

    /** Finds the child's clique, and says whether that leaves the colors a chance. */
    private boolean cliqueAllows(long known) {
        long clique = rest.enlarge(known);
        if (Long.bitCount(clique) < rest.colors()) {
            long fresh = rest.greedyClique(rest.vertices());
            clique = Long.bitCount(fresh) > Long.bitCount(clique) ? fresh : clique;
        }
        child[1 + Levels.CLIQUE] = clique;
        int spare = rest.colors() - Long.bitCount(clique);
        return spare > 0 || (spare == 0 && classes.mayCover(clique, rest.vertices()));
    }

    @Override
    public void close() {
        sets.close();
    }
}
