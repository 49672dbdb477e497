package dev.chi.internal.clique;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Sampling;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Local search for a large clique; on the complement, for a large independent set.
 *
 * <p>A move adds a vertex that is adjacent to the whole clique, or else swaps in one that misses a single member, or
 * else forces in a random vertex and drops what it misses. A vertex that left is tabu for a few moves. Every move
 * keeps a clique, so whatever the search returns is one.
 */
public final class CliqueSearch {
    private static final int TENURE = 7;
    private static final int MOVES_PER_KICK = 1000;

    private final BitGraph graph;
    private final long[] allowed;
    private final SplittableRandom random;
    private final int[] members;
    private final long[] missesOne;
    private final long[] missesTwo;
    private final long[] choices;
    /** The vertices that left in the last moves, as a ring. */
    private final int[] tabu = new int[TENURE];

    private int size;
    private long clock;
    private int[] best = {};

    /** Searches among the {@code allowed} vertices, of which there is at least one. */
    public CliqueSearch(BitGraph graph, long[] allowed, SplittableRandom random) {
        this.graph = graph;
        this.allowed = allowed;
        this.random = random;
        this.members = new int[graph.order()];
        this.missesOne = new long[graph.words()];
        this.missesTwo = new long[graph.words()];
        this.choices = new long[graph.words()];
        Arrays.fill(tabu, -1);
    }

    /** The largest clique so far. */
    public int[] best() {
        return best;
    }

    /** How many moves it has made. */
    public long moves() {
        return clock;
    }

    public void run(int moves) {
        for (int i = 0; i < moves; i++) {
            move();
            if (size > best.length) {
                best = Arrays.copyOf(members, size);
            }
        }
    }

    /**
     * Moves on until it holds a clique at most {@code shortfall} smaller than the best, and returns that; the best itself
     * after {@code moves}.
     */
    public int[] another(int moves, int shortfall) {
        for (int i = 0; i < moves; i++) {
            run(1);
            if (size >= best.length - shortfall) {
                return Arrays.copyOf(members, size);
            }
        }
        return best;
    }

    private void move() {
        Cost.CLIQUE_MOVE.spend((size + 8L) * (graph.words() + 2));
        countMisses();
        int vertex = ++clock % MOVES_PER_KICK == 0 ? -1 : pickOutside(missesOne);
        if (vertex < 0 && clock % MOVES_PER_KICK != 0) {
            vertex = pickOutside(missesTwo);
        }
        enter(vertex < 0 ? Sampling.member(allowed, random) : vertex);
    }

    /** Marks the vertices that miss at least one member, and at least two. Members count as missing two. */
    private void countMisses() {
        long[] rows = graph.rows();
        int words = graph.words();
        for (int w = 0; w < words; w++) {
            long one = 0;
            long two = 0;
            for (int i = 0; i < size; i++) {
                long missed = ~rows[members[i] * words + w];
                two |= one & missed;
                one |= missed;
            }
            missesOne[w] = one;
            missesTwo[w] = two;
        }
        for (int i = 0; i < size; i++) {
            Bits.set(missesTwo, 0, members[i]);
        }
        for (int vertex : tabu) {
            if (vertex >= 0) {
                Bits.set(missesTwo, 0, vertex);
            }
        }
    }

    private int pickOutside(long[] barred) {
        for (int w = 0; w < choices.length; w++) {
            choices[w] = allowed[w] & ~barred[w];
        }
        return Sampling.member(choices, random);
    }

    private void enter(int vertex) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (graph.adjacent(vertex, members[i])) {
                members[kept++] = members[i];
            } else {
                tabu[(int) (clock % TENURE)] = members[i];
            }
        }
        members[kept] = vertex;
        size = kept + 1;
    }
}
