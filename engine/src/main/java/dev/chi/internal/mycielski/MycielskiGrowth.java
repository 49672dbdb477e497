package dev.chi.internal.mycielski;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Mycielski bound of Hébrard and Katsirelos, which grows a witness upward from a clique.
 *
 * <p>A stand-in for a witness vertex is adjacent to all of its neighbors in the witness; the vertex itself is one. If
 * some apex is adjacent to a stand-in of every vertex, they form a Mycielskian, and the bound rises by one.
 */
public final class MycielskiGrowth {
    private static final int KEPT = 8;

    private final BitGraph graph;
    private final SplittableRandom random;
    private final BooleanSupplier stop;
    private final int[] themselves;
    /** Some recent witnesses of each bound. */
    private final NavigableMap<Integer, List<MycielskiWitness>> pools = new TreeMap<>();

    public MycielskiGrowth(BitGraph graph, SplittableRandom random, BooleanSupplier stop) {
        this.graph = graph;
        this.random = random;
        this.stop = stop;
        this.themselves = IntStream.range(0, graph.order()).toArray();
    }

    /** The highest bound of any witness so far. */
    public int bound() {
        return pools.isEmpty() ? 0 : pools.lastKey();
    }

    /** A witness of the highest bound. There must be one. */
    public MycielskiWitness best() {
        return pools.lastEntry().getValue().get(0);
    }

    /** Grows a clique as far as one series of random choices leads. */
    public void grow(int[] clique) {
        if (clique.length >= 2) {
            grow(MycielskiWitness.ofClique(graph, clique));
        }
    }

    /** Grows any witness in the same way. */
    public void grow(MycielskiWitness start) {
        for (MycielskiWitness witness = start; witness != null; witness = step(witness)) {
            List<MycielskiWitness> pool = pools.computeIfAbsent(witness.bound(), bound -> new ArrayList<>());
            if (pool.size() < KEPT) {
                pool.add(witness);
            } else {
                pool.set(random.nextInt(KEPT), witness);
            }
        }
    }

    /**
     * Tries other choices from one kept witness of each bound, so that a lucky start is used many times. It goes down from
     * the highest until {@code pause}.
     */
    public void retry(BooleanSupplier pause) {
        for (List<MycielskiWitness> pool : List.copyOf(pools.descendingMap().values())) {
            MycielskiWitness next = step(pool.get(random.nextInt(pool.size())));
            if (next != null) {
                grow(next);
            }
            if (pause.getAsBoolean()) {
                return;
            }
        }
    }

    private @Nullable MycielskiWitness step(MycielskiWitness witness) {
        int words = graph.words();
        int[] vertices = witness.vertices();
        long[] apexes = Bits.all(graph.order());
        long[] reached = new long[words];
        for (int vertex : vertices) {
            Arrays.fill(reached, 0);
            int[] standIns = Bits.members(witness.standIns(vertex, themselves), 0, words);
            Cost.MYCIELSKI.spend((standIns.length + 8) * (words + 4L));
            for (int standIn : standIns) {
                for (int w = 0; w < words; w++) {
                    reached[w] |= graph.rows()[standIn * words + w];
                }
            }
            for (int w = 0; w < words; w++) {
                apexes[w] &= reached[w];
            }
            if (Bits.next(apexes, 0, words, 0) < 0 || stop.getAsBoolean()) {
                return null;
            }
        }
        int apex = Sampling.member(apexes, random);
        int[] level = new int[graph.order()];
        for (int vertex : vertices) {
            long[] standIns = witness.standIns(vertex, themselves);
            for (int w = 0; w < words; w++) {
                standIns[w] &= graph.rows()[apex * words + w];
            }
            level[vertex] = graph.adjacent(vertex, apex) ? vertex : busiest(standIns);
        }
        return witness.extend(List.of(level), apex);
    }

    /** The member of the highest degree, with ties broken at random: it leaves most room for the next step. */
    private int busiest(long[] set) {
        int best = -1;
        double bestScore = -1;
        for (int vertex : Bits.members(set, 0, set.length)) {
            double score = graph.degree(vertex) + random.nextDouble();
            if (score > bestScore) {
                bestScore = score;
                best = vertex;
            }
        }
        return best;
    }
}
