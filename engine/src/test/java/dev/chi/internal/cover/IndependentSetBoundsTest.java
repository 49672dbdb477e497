package dev.chi.internal.cover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.heuristic.Dsatur;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The bounds that count independent sets, against a list of every subset. */
class IndependentSetBoundsTest {
    private final Random random = new Random(5);

    @Test
    void listsExactlyTheHeavyMaximalSets() {
        for (int round = 0; round < 400; round++) {
            Graph graph = smallGraph();
            int[] weights = weights(graph, round);
            long threshold = random.nextInt((int) heaviest(graph, weights) + 3) - 1L;
            assertThat(heavySets(BitGraph.of(graph), weights, threshold).stream()
                            .map(set -> (int) set[0]))
                    .containsExactlyInAnyOrderElementsOf(maximalSets(graph).stream()
                            .filter(set -> weightOf(set, weights) >= threshold)
                            .toList());
        }
    }

    @Test
    void listsTheSetsOfWideGraphs() {
        for (int order : new int[] {63, 129, 256, 257, 700}) {
            Graph graph = TestGraphs.random(order, order > 300 ? 0.85 : 0.7, random);
            int size = order < 100 ? 4 : order < 300 ? 6 : 5;
            List<BitSet> expected = new ArrayList<>();
            collect(graph, new BitSet(), IntStream.range(0, order).toArray(), size, expected);
            for (int weight = 1; weight <= 2; weight++) {
                int[] weights = new int[order];
                Arrays.fill(weights, weight);
                List<long[]> found = heavySets(BitGraph.of(graph), weights, (long) weight * size);
                assertThat(found.size()).isPositive().isEqualTo(expected.size());
                assertThat(found.stream().map(BitSet::valueOf).collect(Collectors.toSet()))
                        .isEqualTo(new HashSet<>(expected));
            }
        }
    }

    @Test
    void threadsShareAListingUnderUnequalWeights() {
        for (int order : new int[] {64, 65, 130, 200, 300}) {
            Graph graph = TestGraphs.random(order, order < 100 ? 0.45 : order < 250 ? 0.65 : 0.75, random);
            List<BitSet> maximal = new ArrayList<>();
            collect(graph, new BitSet(), IntStream.range(0, order).toArray(), 1, maximal);
            for (int least : new int[] {0, 10, 100}) {
                int[] weights = random.ints(order, least, least + 20).toArray();
                ToIntFunction<BitSet> weight =
                        set -> set.stream().map(v -> weights[v]).sum();
                int threshold = maximal.stream().mapToInt(weight).max().orElseThrow() * 4 / 5;
                List<BitSet> found = new ArrayList<>();
                SplitListing listing = new SplitListing(BitGraph.of(graph), weights, threshold, (set, sum) -> {
                    found.add(BitSet.valueOf(set));
                    return threshold;
                });
                IntStream.range(0, 3).parallel().forEach(thread -> {
                    while (!listing.run(() -> true)) {
                        Thread.onSpinWait();
                    }
                });
                Set<BitSet> expected = maximal.stream()
                        .filter(set -> weight.applyAsInt(set) >= threshold)
                        .collect(Collectors.toSet());
                assertThat(found).hasSameSizeAs(expected);
                assertThat(new HashSet<>(found).equals(expected)).isTrue();
            }
        }
    }

    /** Visits every independent set; {@code free} are the vertices that could join it. */
    private static void collect(Graph graph, BitSet set, int[] free, int size, List<BitSet> maximal) {
        if (free.length == 0 && set.cardinality() >= size) {
            maximal.add((BitSet) set.clone());
        }
        for (int v : free) {
            if (v >= set.length()) {
                set.set(v);
                collect(
                        graph,
                        set,
                        Arrays.stream(free)
                                .filter(u -> u != v && !graph.adjacent(v, u))
                                .toArray(),
                        size,
                        maximal);
                set.clear(v);
            }
        }
    }

    @Test
    void theFractionalBoundRestsOnAnExactLimit() {
        for (int round = 0; round < 120; round++) {
            Graph graph = smallGraph();
            Weighting best = fractional(graph);
            assertThat(best.limit()).isGreaterThanOrEqualTo(heaviest(graph, best.weights()));
            assertThat(best.bound()).isBetween(Oracle.cliqueNumber(graph), Oracle.chromaticNumber(graph));
        }
    }

    @Test
    void theFractionalBoundReachesKnownValues() {
        assertThat(fractional(Families.cycle(7)).ratio()).isBetween(7 / 3.0 - 1e-3, 7 / 3.0);
        assertThat(fractional(Families.mycielski(4)).ratio()).isBetween(2.899, 2.9);
        assertThat(fractional(Families.kneser(8, 2)).bound()).isEqualTo(4);
    }

    @Test
    void theCoverDecidesColorabilityUnderAnyWeighting() {
        for (int round = 0; round < 400; round++) {
            Graph graph = smallGraph();
            BitGraph matrix = BitGraph.of(graph);
            int[] weights = weights(graph, round);
            Weighting weighting = new Weighting(weights, Math.max(1, heaviest(graph, weights)));
            int chi = Oracle.chromaticNumber(graph);
            assertThat(weighting.bound()).isLessThanOrEqualTo(chi);
            for (int colors = Math.max(1, weighting.bound()); colors <= chi + 1; colors++) {
                List<long[]> sets = heavySets(matrix, weights, weighting.limit() - weighting.slack(colors));
                ZykovCover cover = new ZykovCover(graph.order(), colors, sets, Budget.unlimited(), null);
                while (!cover.run(() -> true)) {
                    assertThat(cover.coloring()).isNull();
                }
                assertThat(cover.coloring() != null).isEqualTo(colors >= chi);
                if (colors >= chi) {
                    assertThat(Oracle.isProper(graph, cover.coloring())).isTrue();
                    assertThat(Arrays.stream(cover.coloring()).max().orElseThrow())
                            .isLessThan(colors);
                }
            }
        }
    }

    @Test
    void theLargestSetsGiveAWeightingWithAnExactLimit() {
        int sharper = 0;
        for (int round = 0; round < 400; round++) {
            Graph graph = smallGraph();
            int independence = (int) heaviest(graph, weights(graph, 0));
            if (independence > 1) {
                LargestSets listing = new LargestSets(BitGraph.of(graph), 2 + random.nextInt(independence - 1), true);
                assertThat(listing.work().run(() -> false)).isTrue();
                assertThat(listing.plain().limit()).isEqualTo(independence);
                Weighting weighting = listing.weighting();
                assertThat(weighting.limit()).isEqualTo(heaviest(graph, weighting.weights()));
                assertThat(weighting.bound()).isLessThanOrEqualTo(Oracle.chromaticNumber(graph));
                sharper += (weighting.bound() - 1) * independence >= graph.order() ? 1 : 0;
            }
        }
        assertThat(sharper).isPositive();
    }

    private Graph smallGraph() {
        return TestGraphs.random(1 + random.nextInt(13), random.nextDouble(), random);
    }

    /** Ones in even rounds. */
    private int[] weights(Graph graph, int round) {
        return IntStream.generate(() -> round % 2 == 0 ? 1 : random.nextInt(6))
                .limit(graph.order())
                .toArray();
    }

    private static Weighting fractional(Graph graph) {
        FractionalBound rounds =
                new FractionalBound(BitGraph.of(graph), Dsatur.color(graph).toArray(), new SplittableRandom(1));
        boolean done = false;
        Weighting checked = null;
        while (!done) {
            done = rounds.run(() -> true, 1);
            Weighting soFar = rounds.best();
            if (soFar != null && soFar != checked && graph.order() <= 13) {
                assertThat(soFar.limit()).isGreaterThanOrEqualTo(heaviest(graph, soFar.weights()));
            }
            checked = soFar;
        }
        return rounds.best();
    }

    /** Pauses at every chance. */
    private static List<long[]> heavySets(BitGraph graph, int[] weights, long threshold) {
        List<long[]> sets = new ArrayList<>();
        HeavySets listing = new HeavySets(graph, weights, threshold, (set, weight) -> {
            sets.add(set.clone());
            return threshold;
        });
        boolean done = false;
        while (!done) {
            done = listing.run(() -> true);
        }
        return sets;
    }

    private static List<Integer> maximalSets(Graph graph) {
        int[] rows = new int[graph.order()];
        Arrays.setAll(
                rows, v -> Arrays.stream(graph.neighbors(v)).map(u -> 1 << u).sum());
        return IntStream.range(0, 1 << rows.length)
                .filter(set -> IntStream.range(0, rows.length)
                        .allMatch(v -> (((set >> v) & 1) == 1) == ((rows[v] & set) == 0)))
                .boxed()
                .toList();
    }

    private static long heaviest(Graph graph, int[] weights) {
        return maximalSets(graph).stream()
                .mapToLong(set -> weightOf(set, weights))
                .max()
                .orElseThrow();
    }

    private static long weightOf(int set, int[] weights) {
        return IntStream.range(0, weights.length)
                .map(v -> ((set >> v) & 1) * weights[v])
                .sum();
    }
}
