package dev.chi.internal.mycielski;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a {@link MycielskiWitness} from the top down, with any number of levels in each step.
 *
 * <p>Seen from its apex, a generalized Mycielskian is a series of breadth-first layers without inner edges, ending in
 * the base graph. So the search takes the first layer that has an edge as the base, keeps those of its vertices that
 * have a copy in every layer above, and goes on inside that base. Of several apexes it takes the one whose base keeps
 * the most edges, give or take a random factor, since a wrong apex can have the larger base.
 */
public final class MycielskiLayers {
    private static final int APEXES = 8;
    private static final int MAX_STEPS = 64;

    private final BitGraph graph;
    private final int words;
    private final SplittableRandom random;
    private final BooleanSupplier stop;

    public MycielskiLayers(BitGraph graph, SplittableRandom random, BooleanSupplier stop) {
        this.graph = graph;
        this.words = graph.words();
        this.random = random;
        this.stop = stop;
    }

    /** The witness that one randomized descent finds; none in a graph without edges. */
    public @Nullable MycielskiWitness find() {
        return graph.order() == 0 ? null : find(Bits.all(graph.order()), 0);
    }

    private @Nullable MycielskiWitness find(long[] part, int depth) {
        Step best = null;
        double bestScore = 0;
        double noise = random.nextBoolean() ? 0 : random.nextDouble();
        for (int apex : apexes(part)) {
            Step step = depth == MAX_STEPS || stop.getAsBoolean() ? null : descend(part, apex);
            double score = step == null ? 0 : step.baseEnds * (1 - noise * random.nextDouble());
            if (score > bestScore) {
                bestScore = score;
                best = step;
            }
        }
        if (best == null) {
            return MycielskiWitness.ofAnyEdge(graph, part);
        }
        MycielskiWitness base = find(best.base, depth + 1);
        return base == null ? null : base.extend(best.levels, best.apex);
    }

    /** The vertices of the highest degree in the part, and as many random ones. */
    private int[] apexes(long[] part) {
        int[] members = Bits.members(part, 0, words);
        long[] ranked = new long[members.length];
        for (int i = 0; i < members.length; i++) {
            ranked[i] = ((long) -degreeIn(part, members[i]) << 32) | (random.nextInt(1 << 15) << 16) | members[i];
        }
        Cost.SCAN.spend(40L * members.length);
        Arrays.sort(ranked);
        return IntStream.concat(
                        Arrays.stream(ranked).limit(APEXES).mapToInt(key -> (int) key & 0xFFFF),
                        random.ints(APEXES, 0, members.length).map(i -> members[i]))
                .distinct()
                .toArray();
    }

    private @Nullable Step descend(long[] part, int apex) {
        List<long[]> layers = new ArrayList<>();
        long[] unseen = part.clone();
        long[] layer = new long[words];
        Bits.set(layer, 0, apex);
        Bits.clear(unseen, 0, apex);
        while (endsIn(layer) == 0) {
            layers.add(layer);
            layer = nextLayer(layer, unseen);
            if (Bits.next(layer, 0, words, 0) < 0 || layers.size() > MAX_STEPS) {
                return null;
            }
        }
        List<int[]> levels = new ArrayList<>();
        int[] below = IntStream.range(0, graph.order()).toArray();
        for (int distance = layers.size() - 1; distance >= 1; distance--) {
            below = copiesIn(layers.get(distance), layer, below);
            levels.add(below);
        }
        int ends = endsIn(layer);
        return ends == 0 ? null : new Step(apex, levels, layer, ends);
    }

    private long[] nextLayer(long[] layer, long[] unseen) {
        long[] next = new long[words];
        for (int vertex : Bits.members(layer, 0, words)) {
            for (int w = 0; w < words; w++) {
                next[w] |= graph.rows()[vertex * words + w] & unseen[w];
            }
        }
        for (int w = 0; w < words; w++) {
            unseen[w] &= ~next[w];
        }
        return next;
    }

    /**
     * Finds for each base vertex a copy in the layer, adjacent to the copies one level below of its neighbors. A vertex
     * without one leaves the base, which asks less of the others.
     */
    private int[] copiesIn(long[] layer, long[] base, int[] below) {
        int[] copies = new int[graph.order()];
        Cost.MYCIELSKI.spend(graph.order() + (long) endsIn(base) * words);
        long[] rows = graph.rows();
        for (int vertex : Bits.members(base, 0, words)) {
            long[] choices = layer.clone();
            for (int at = 0; at < words; at++) {
                for (long word = rows[vertex * words + at] & base[at]; word != 0; word &= word - 1) {
                    int row = below[(at << 6) + Long.numberOfTrailingZeros(word)] * words;
                    for (int w = 0; w < words; w++) {
                        choices[w] &= rows[row + w];
                    }
                }
            }
            copies[vertex] = Sampling.member(choices, random);
            if (copies[vertex] < 0) {
                Bits.clear(base, 0, vertex);
            }
        }
        return copies;
    }

    private int endsIn(long[] part) {
        int ends = 0;
        for (int vertex : Bits.members(part, 0, words)) {
            ends += degreeIn(part, vertex);
        }
        return ends;
    }

    private int degreeIn(long[] part, int vertex) {
        Cost.MYCIELSKI.spend(2 * words + 8);
        return Bits.countCommon(graph.rows(), vertex * words, part, 0, words);
    }

    /** An apex, the copies of the base on each level from the lowest, and the base with twice its edge count. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Step(int apex, List<int[]> levels, long[] base, int baseEnds) {}
}
