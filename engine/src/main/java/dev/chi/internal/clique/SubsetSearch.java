package dev.chi.internal.clique;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Tabu search over vertex sets one larger than the best clique, minimizing the edges that they lack, after Wu and Hao.
 * Unlike {@link CliqueSearch} it passes through sets that are no cliques, which suits small graphs with few non-edges.
 */
final class SubsetSearch {
    private static final int OUT_TENURE = 10;
    private static final int IN_TENURE = 5;

    private final int[][] strangers;
    private final SplittableRandom random;

    /** All vertices, with the set's members first. */
    private final int[] vertices;

    /** For each vertex, the members to which it is not adjacent. */
    private final int[] misses;

    private final int[] tabuUntil;
    private int size;
    private int lacking;
    private int clock;

    private SubsetSearch(BitGraph graph, SplittableRandom random) {
        BitGraph complement = graph.complement();
        this.random = random;
        strangers = new int[graph.order()][];
        vertices = new int[graph.order()];
        misses = new int[graph.order()];
        tabuUntil = new int[graph.order()];
        for (int v = 0; v < vertices.length; v++) {
            strangers[v] = Bits.members(complement.rows(), v * graph.words(), graph.words());
            vertices[v] = v;
        }
    }

    /** The largest clique met in so many moves. */
    static int[] clique(BitGraph graph, int moves, SplittableRandom random) {
        Cost.SUBSET_MOVE.spend((long) moves * (graph.order() + 16));
        return new SubsetSearch(graph, random).run(moves);
    }

    private int[] run(int moves) {
        int[] best = {};
        while (++clock <= moves && best.length < vertices.length) {
            if (lacking == 0 || leave(pick(0, size, -1))) {
                enter(pick(size, vertices.length, 1));
            }
            if (lacking == 0 && size > best.length) {
                best = Arrays.copyOf(vertices, size);
            }
        }
        return best;
    }

    /** The place in this range of a vertex that is not tabu and has the least misses times {@code sign}, or -1. */
    private int pick(int from, int to, int sign) {
        int place = -1;
        int least = Integer.MAX_VALUE;
        for (int i = from, ties = 0; i < to; i++) {
            int score = sign * misses[vertices[i]];
            if (score <= least && tabuUntil[vertices[i]] < clock) {
                ties = score < least ? 1 : ties + 1;
                if (ties == 1 || random.nextInt(ties) == 0) {
                    least = score;
                    place = i;
                }
            }
        }
        return place;
    }

    private boolean leave(int place) {
        if (place >= 0) {
            tabuUntil[cross(place, --size, -1)] = clock + 3 + random.nextInt(OUT_TENURE);
        }
        return place >= 0;
    }

    private void enter(int place) {
        if (place >= 0) {
            tabuUntil[cross(place, size++, 1)] = clock + 1 + random.nextInt(IN_TENURE);
        }
    }

    /** Moves a vertex to the border of the set, on the inside if {@code change} is 1, and returns it. */
    private int cross(int place, int border, int change) {
        int vertex = vertices[place];
        vertices[place] = vertices[border];
        vertices[border] = vertex;
        lacking += change * misses[vertex];
        for (int stranger : strangers[vertex]) {
            misses[stranger] += change;
        }
        return vertex;
    }
}
