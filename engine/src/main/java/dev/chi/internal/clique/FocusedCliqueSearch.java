package dev.chi.internal.clique;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Sampling;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Looks for a clique in a large dense graph, one small part at a time. A search over the whole graph wanders on plateaus far
 * from the largest clique.
 *
 * <p>Each round fixes a few adjacent seeds, trims their common neighborhood to a few times the clique's size, and leaves that
 * to {@link SubsetSearch}. The seeds are members of the last clique while that improves, and then start anew, often from a
 * vertex that is hard to color. One thread at a time may use it.
 */
public final class FocusedCliqueSearch {
    private static final int MAX_SEEDS = 4;
    private static final int PART_PER_MEMBER = 4;
    private static final int MAX_PART = 2048;
    private static final int MOVES_PER_VERTEX = 3;
    private static final int PATIENCE = 8;

    /** A pass of trimming drops one vertex in this many. */
    private static final int TRIM = 4;

    private final BitGraph graph;
    private final int words;
    private final SplittableRandom random;
    private int[] current = {};
    private int staleRounds;

    /** Which vertices of a neighborhood stay. Each measure finds cliques that the others miss. */
    private enum Measure {
        /** Those with the most neighbors in it. */
        DEGREE,
        /** Those whose neighbors in it have the most colors, as a clique's members need. */
        COLORS,
        /** Those that are hardest to color. */
        HARDNESS
    }

    public FocusedCliqueSearch(BitGraph graph, SplittableRandom random) {
        this.graph = graph;
        this.words = graph.words();
        this.random = random;
    }

    /** An upper estimate, while the best clique has this size. */
    public static long bytesFor(int order, int cliqueSize) {
        long part = Math.min(order, partFor(cliqueSize));
        return 32L * order + 5 * part * part;
    }

    private static int partFor(int cliqueSize) {
        return Math.min(MAX_PART, PART_PER_MEMBER * (cliqueSize + 1));
    }

    /**
     * Does one round, and returns its clique.
     *
     * @param bestSize the size of the largest clique known
     * @param hardestFirst all vertices
     */
    public int[] round(int bestSize, int[] hardestFirst, Coloring coloring) {
        if (staleRounds++ >= PATIENCE) {
            current = new int[0];
        }
        long[] common = Bits.all(graph.order());
        int[] seeds = chooseSeeds(common, hardestFirst, bestSize);
        Measure measure = Measure.values()[random.nextInt(Measure.values().length)];
        int[] part = measure == Measure.HARDNESS
                ? firstOf(common, hardestFirst, partFor(bestSize))
                : trim(common, partFor(bestSize), measure, coloring);
        int[] inside = SubsetSearch.clique(graph.induced(part), MOVES_PER_VERTEX * part.length, random);
        int[] clique = Arrays.copyOf(seeds, seeds.length + inside.length);
        for (int i = 0; i < inside.length; i++) {
            clique[seeds.length + i] = part[inside[i]];
        }
        staleRounds = clique.length > current.length ? 0 : staleRounds;
        current = clique.length >= current.length ? clique : current;
        return clique;
    }

    /** Leaves their common neighbors in {@code common}. */
    private int[] chooseSeeds(long[] common, int[] hardestFirst, int bestSize) {
        int[] seeds = new int[MAX_SEEDS];
        int count = 0;
        for (int tries = 1 + random.nextInt(MAX_SEEDS); tries > 0; tries--) {
            int seed;
            if (current.length > 0) {
                seed = current[random.nextInt(current.length)];
            } else if (count == 0 && random.nextBoolean()) {
                seed = hardestFirst[random.nextInt(Math.min(hardestFirst.length, 2 * bestSize + 1))];
            } else {
                seed = Sampling.member(common, random);
            }
            if (seed >= 0 && Bits.has(common, 0, seed)) {
                seeds[count++] = seed;
                for (int w = 0; w < words; w++) {
                    common[w] &= graph.rows()[seed * words + w];
                }
            }
        }
        return Arrays.copyOf(seeds, count);
    }

    private static int[] firstOf(long[] set, int[] ranked, int most) {
        int[] part = new int[most];
        int count = 0;
        for (int i = 0; i < ranked.length && count < most; i++) {
            if (Bits.has(set, 0, ranked[i])) {
                part[count++] = ranked[i];
            }
        }
        return Arrays.copyOf(part, count);
    }

    private int[] trim(long[] set, int most, Measure measure, Coloring coloring) {
        int[] members = Bits.members(set, 0, words);
        int[] seenBy = new int[coloring.count()];
        while (members.length > most) {
            // Counting colors takes a step for each edge, so it waits until the set is small.
            boolean byColors = measure == Measure.COLORS && members.length <= 3 * most;
            Arrays.fill(seenBy, -1);
            long[] keys = new long[members.length];
            for (int i = 0; i < keys.length; i++) {
                long colors = byColors ? colorsAround(members[i], set, coloring, seenBy) : 0;
                long degree = Bits.countCommon(graph.rows(), members[i] * words, set, 0, words);
                keys[i] = colors << 40 | degree << 20 | members[i];
            }
            Cost.SCAN.spend(keys.length * (words + 40L + (byColors ? keys.length : 0)));
            Arrays.sort(keys);
            for (int i = Math.min(keys.length - most, 1 + keys.length / TRIM) - 1; i >= 0; i--) {
                Bits.clear(set, 0, (int) keys[i] & 0xFFFFF);
            }
            members = Bits.members(set, 0, words);
        }
        return members;
    }

    private int colorsAround(int vertex, long[] set, Coloring coloring, int[] seenBy) {
        long[] rows = graph.rows();
        for (int w = 0; w < words; w++) {
            for (long word = rows[vertex * words + w] & set[w]; word != 0; word &= word - 1) {
                seenBy[coloring.colorOf((w << 6) + Long.numberOfTrailingZeros(word))] = vertex;
            }
        }
        int count = 0;
        for (int seen : seenBy) {
            count += seen == vertex ? 1 : 0;
        }
        return count;
    }
}
