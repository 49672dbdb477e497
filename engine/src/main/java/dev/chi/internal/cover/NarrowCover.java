package dev.chi.internal.cover;

import java.util.Arrays;

/**
 * Finds, among candidates in {@link NarrowRows}, a large part in which no independent set weighs more than a budget. Only
 * the other candidates need a branch. The weights must not rise with the vertex numbers.
 *
 * <p>Greedy cliques come first, each at the cost of its first and heaviest member. A vertex that is left over then joins
 * for free if no independent set holds it and a member each of two cliques. It is no heavier than either's cost, so
 * those two costs pay for all three. A clique serves in one such triple at most. This is the infra-chromatic bound of
 * San Segundo, Nikolaev and Batsyn.
 */
final class NarrowCover {
    private static final int WORDS = NarrowRows.WORDS;
    /** The rows of one word, and a full row for "no vertex", so that a first step needs no test. */
    private static final int BLOCK = 65 * WORDS;
    /** With more vertices left for each clique, the few that triples would save are not worth the search. */
    private static final int MAX_LEFT_PER_CLIQUE = 2;

    /** The candidates that need a branch. */
    final long[] rest = new long[WORDS];

    private final NarrowRows narrow;
    private final long[] rows;
    private final int[] weights;
    private final long[] cliques = new long[NarrowRows.MAX_ORDER * WORDS];
    private final long[] padded = new long[WORDS * BLOCK];
    private int count;

    NarrowCover(NarrowRows narrow) {
        this.narrow = narrow;
        this.rows = narrow.rows;
        this.weights = narrow.weights;
        Arrays.fill(padded, -1L);
    }

    /** Loads the copy as {@link NarrowRows#load} does. */
    void load(long[] vertices, boolean byDegree, long[] all) {
        narrow.load(vertices, byDegree, all);
        for (int w = 0; w < WORDS; w++) {
            System.arraycopy(rows, w * 64 * WORDS, padded, w * BLOCK, 64 * WORDS);
        }
    }

    /** Fills {@link #rest}, and returns a limit on the weight of an independent set of the other candidates. */
    long cover(long[] candidates, long budget) {
        long spent = takeCliques(candidates, budget);
        int left = Long.bitCount(rest[0]) + Long.bitCount(rest[1]) + Long.bitCount(rest[2]) + Long.bitCount(rest[3]);
        if (left > 0 && left <= MAX_LEFT_PER_CLIQUE * count) {
            for (int w = 0; w < WORDS; w++) {
                for (long word = rest[w]; word != 0 && count > 1; word &= word - 1) {
                    if (joinsTwoCliques((w << 6) + Long.numberOfTrailingZeros(word))) {
                        rest[w] ^= word & -word;
                    }
                }
            }
        }
        return spent;
    }

    /** {@code left} is not yet covered, and {@code fits} extends the clique. */
    private long takeCliques(long[] candidates, long budget) {
        long[] matrix = padded;
        long left0 = candidates[0];
        long left1 = candidates[1];
        long left2 = candidates[2];
        long left3 = candidates[3];
        long spent = 0;
        int at = 0;
        for (; (left0 | left1 | left2 | left3) != 0; at += WORDS) {
            int cost = weights[first(left0, left1, left2, left3)];
            if (spent + cost > budget) {
                break;
            }
            int left = Long.bitCount(left0) + Long.bitCount(left1) + Long.bitCount(left2) + Long.bitCount(left3);
            if (spent + (long) left * cost <= budget) {
                Arrays.fill(rest, 0);
                return spent + (long) left * cost;
            }
            spent += cost;
            long fits0 = left0;
            long fits1 = left1;
            long fits2 = left2;
            long fits3 = left3;
            long before = left0;
            do {
                int row = WORDS * Long.numberOfTrailingZeros(fits0);
                left0 ^= fits0 & -fits0;
                fits0 &= matrix[row];
                fits1 &= matrix[row + 1];
                fits2 &= matrix[row + 2];
                fits3 &= matrix[row + 3];
            } while (fits0 != 0);
            cliques[at] = before ^ left0;
            before = left1;
            do {
                int row = BLOCK + WORDS * Long.numberOfTrailingZeros(fits1);
                left1 ^= fits1 & -fits1;
                fits1 &= matrix[row + 1];
                fits2 &= matrix[row + 2];
                fits3 &= matrix[row + 3];
            } while (fits1 != 0);
            cliques[at + 1] = before ^ left1;
            before = left2;
            do {
                int row = 2 * BLOCK + WORDS * Long.numberOfTrailingZeros(fits2);
                left2 ^= fits2 & -fits2;
                fits2 &= matrix[row + 2];
                fits3 &= matrix[row + 3];
            } while (fits2 != 0);
            cliques[at + 2] = before ^ left2;
            before = left3;
            do {
                int row = 3 * BLOCK + WORDS * Long.numberOfTrailingZeros(fits3);
                left3 ^= fits3 & -fits3;
                fits3 &= matrix[row + 3];
            } while (fits3 != 0);
            cliques[at + 3] = before ^ left3;
        }
        count = at / WORDS;
        rest[0] = left0;
        rest[1] = left1;
        rest[2] = left2;
        rest[3] = left3;
        return spent;
    }

    /** The lowest member of a set that has one, without a branch: an empty word counts 64 and lets the next count. */
    private static int first(long word0, long word1, long word2, long word3) {
        int zeros0 = Long.numberOfTrailingZeros(word0);
        int zeros1 = Long.numberOfTrailingZeros(word1);
        int zeros2 = Long.numberOfTrailingZeros(word2);
        int zeros3 = Long.numberOfTrailingZeros(word3);
        return zeros0 + (-(zeros0 >> 6) & (zeros1 + (-(zeros1 >> 6) & (zeros2 + (-(zeros2 >> 6) & zeros3)))));
    }

    /** Looks for a clique with one member that can go with the vertex, and another with none that can go with both. */
    private boolean joinsTwoCliques(int vertex) {
        long free0 = ~rows[WORDS * vertex];
        long free1 = ~rows[WORDS * vertex + 1];
        long free2 = ~rows[WORDS * vertex + 2];
        long free3 = ~rows[WORDS * vertex + 3];
        for (int at = WORDS * (count - 1); at >= 0; at -= WORDS) {
            long with0 = cliques[at] & free0;
            long with1 = cliques[at + 1] & free1;
            long with2 = cliques[at + 2] & free2;
            long with3 = cliques[at + 3] & free3;
            if (Long.bitCount(with0) + Long.bitCount(with1) + Long.bitCount(with2) + Long.bitCount(with3) == 1) {
                int row = WORDS * first(with0, with1, with2, with3);
                int other = missed(
                        free0 & ~rows[row], free1 & ~rows[row + 1], free2 & ~rows[row + 2], free3 & ~rows[row + 3]);
                if (other >= 0) {
                    useUp(Math.max(at, other));
                    useUp(Math.min(at, other));
                    return true;
                }
            }
        }
        return false;
    }

    /** Where a clique lies that has no member in the set, or -1. */
    private int missed(long set0, long set1, long set2, long set3) {
        for (int at = WORDS * (count - 1); at >= 0; at -= WORDS) {
            if (((cliques[at] & set0) | (cliques[at + 1] & set1) | (cliques[at + 2] & set2) | (cliques[at + 3] & set3))
                    == 0) {
                return at;
            }
        }
        return -1;
    }

    private void useUp(int at) {
        int last = WORDS * --count;
        cliques[at] = cliques[last];
        cliques[at + 1] = cliques[last + 1];
        cliques[at + 2] = cliques[last + 2];
        cliques[at + 3] = cliques[last + 3];
    }
}
