package dev.chi.internal.clique;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Sampling;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Looks for a clique in a large dense graph, one small part at a time. A search over the whole graph wanders on plateaus far
 * from the largest clique.
 *
 * <p>Each round fixes a few adjacent seeds, trims their common neighborhood to a few times the clique's size, and leaves that
 * to {@link CliqueSearch}. The seeds are members of the last clique while that improves, and then start anew, often from a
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

    public FocusedCliqueSearch(BitGraph graph, SplittableRandom random) {
        this.graph = graph;
        this.words = graph.words();
        this.random = random;
    }

    /** An upper estimate, while the best clique has this size. */
    public static long bytesFor(int order, int cliqueSize) {
        int part = Math.min(order, partFor(cliqueSize));
        return 32L * order + BitGraph.bytesFor(part);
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
    public int[] round(int bestSize, int[] hardestFirst) {
        if (staleRounds++ >= PATIENCE) {
            current = new int[0];
        }
        long[] common = Bits.all(graph.order());
        int[] seeds = chooseSeeds(common, hardestFirst, bestSize);
        // Each choice finds cliques that the other misses.
        int[] part = random.nextInt(3) == 0
                ? firstOf(common, hardestFirst, partFor(bestSize))
                : trim(common, partFor(bestSize));
        int[] inside = cliqueIn(part);
        int[] clique = Arrays.copyOf(seeds, seeds.length + inside.length);
        for (int i = 0; i < inside.length; i++) {
            clique[seeds.length + i] = part[inside[i]];
        }
        staleRounds = clique.length > current.length ? 0 : staleRounds;
        current = clique.length >= current.length ? clique : current;
        return clique;
    }

    private int[] cliqueIn(int[] part) {
        CliqueSearch search = new CliqueSearch(graph.induced(part), Bits.all(part.length), random);
        search.run(MOVES_PER_VERTEX * part.length);
        return search.best();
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

    /** Keeps the vertices that have the most neighbors in the set. */
    private int[] trim(long[] set, int most) {
        int[] members = Bits.members(set, 0, words);
        while (members.length > most) {
            long[] keys = new long[members.length];
            for (int i = 0; i < keys.length; i++) {
                keys[i] = (long) Bits.countCommon(graph.rows(), members[i] * words, set, 0, words) << 32 | members[i];
            }
            Cost.SCAN.spend(keys.length * (words + 40L));
            Arrays.sort(keys);
            for (int i = Math.min(keys.length - most, 1 + keys.length / TRIM) - 1; i >= 0; i--) {
                Bits.clear(set, 0, (int) keys[i]);
            }
            members = Bits.members(set, 0, words);
        }
        return members;
    }
}
