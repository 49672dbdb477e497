package dev.chi.internal.cover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;
import dev.chi.internal.search.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZykovCoverTest {
    private final Random random = new Random(3);

    @Test
    void agreesWithTheOracle() {
        for (int round = 0; round < 400; round++) {
            Graph graph = TestGraphs.random(1 + random.nextInt(20), random.nextDouble(), random);
            assertDecides(graph, Oracle.chromaticNumber(graph), 1);
        }
    }

    /** Their fractional chromatic numbers are far too low, so only branching refutes them. */
    @Test
    void threadsShareDeepTrees() {
        for (int seed = 0; seed < 3; seed++) {
            assertDecides(Families.renumbered(Families.mycielski(5), seed), 5, 3);
            assertDecides(Families.renumbered(Families.kneser(7, 2), seed), 5, 3);
            assertDecides(Families.renumbered(Families.kneser(8, 2), seed), 6, 3);
        }
    }

    /** The first bases are highly degenerate, and a step backward there leaves the whole tree without a bound. */
    @Test
    void theWeightsNeverFall() {
        for (int round = 0; round < 6; round++) {
            Graph graph = TestGraphs.random(90, 0.5, random);
            DualSimplex simplex = new DualSimplex(graph.order());
            maximalSets(graph).forEach(set -> simplex.program.add(Bits.members(set, 0, set.length)));
            for (int step = 0; step < 5_000 && !simplex.solved(); step++) {
                double before = simplex.program.totalWeight();
                simplex.run(graph.order(), 1);
                assertThat(simplex.program.totalWeight()).isGreaterThan(before - 1e-6);
            }
            assertThat(simplex.solved()).isTrue();
        }
    }

    @Test
    void decidesNothingWithoutMemory() {
        Graph graph = Families.mycielski(5);
        for (long bytes = 0; bytes < 40_000; bytes += 4_000) {
            AtomicLong free = new AtomicLong(bytes);
            Budget budget = new Budget(Budget.UNLIMITED, free, () -> false);
            ZykovCover cover = new ZykovCover(graph.order(), 4, maximalSets(graph), budget, null);
            assertThat(cover.run(() -> false)).isFalse();
            assertThat(cover.starved()).isTrue();
            cover.close();
            assertThat(free).hasValue(bytes);
        }
    }

    /** The inner run stands for a second thread, which comes while the first is between two nodes. */
    @Test
    void aThreadThatIsRefusedDoesNotStarveOneThatGoesOn() {
        Graph graph = Families.mycielski(5);
        AtomicLong free = new AtomicLong(1 << 26);
        Budget budget = new Budget(Budget.UNLIMITED, free, () -> false);
        ZykovCover cover = new ZykovCover(graph.order(), 4, maximalSets(graph), budget, null);
        boolean[] starved = {false};
        BooleanSupplier secondThread = () -> {
            long room = free.getAndSet(0);
            cover.run(() -> true);
            starved[0] = cover.starved();
            free.addAndGet(room);
            return true;
        };
        while (!cover.run(secondThread)) {
            assertThat(starved[0]).isEqualTo(cover.starved());
        }
        assertThat(cover.coloring()).isNull();
    }

    /** Each thread learns its own choice of pairs, so a helper would change the text. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theLaddersProofSeeksHelpUnlessItMustRepeat(boolean deterministic) {
        Graph graph = Families.kneser(12, 2);
        boolean[] sought = {false};
        try (Scratch scratch = new Scratch();
                Workers workers = new Workers(2) {
                    @Override
                    public boolean hasIdle() {
                        sought[0] = true;
                        return false;
                    }
                }) {
            SharedBounds bounds = SharedBounds.asking(graph.order(), 10);
            SolveContext search = new SolveContext(
                    bounds, Budget.unlimited(), workers, new Counters(), 1, false, scratch, deterministic);
            IndependentSets view = new IndependentSets(BitGraph.of(graph), new SplittableRandom(1), () -> false);
            CoverLadder ladder = new CoverLadder(search, view, new Weighting(Weighting.ones(graph.order()), 11));
            while (bounds.lower() < 10) {
                ladder.step(new Turn(Effort.MILLISECOND, () -> false));
            }
            bounds.lowerBound().proof().write(new ProofText(scratch), v -> v, search);
        }
        assertThat(sought[0]).isEqualTo(!deterministic);
    }

    private static void assertDecides(Graph graph, int chi, int threads) {
        for (int colors = Math.max(1, chi - 1); colors <= chi; colors++) {
            ZykovCover cover = new ZykovCover(graph.order(), colors, maximalSets(graph), Budget.unlimited(), null);
            IntStream.range(0, threads).parallel().forEach(thread -> {
                while (!cover.run(() -> true)) {
                    Thread.onSpinWait();
                }
            });
            int[] coloring = cover.coloring();
            assertThat(coloring != null).isEqualTo(colors == chi);
            if (coloring != null) {
                assertThat(Oracle.isProper(graph, coloring)).isTrue();
                assertThat(Arrays.stream(coloring).distinct()).hasSize(chi);
            }
        }
    }

    private static List<long[]> maximalSets(Graph graph) {
        List<long[]> sets = new ArrayList<>();
        new HeavySets(BitGraph.of(graph), Weighting.ones(graph.order()), 0, (set, size) -> {
                    sets.add(set.clone());
                    return 0;
                })
                .run(() -> false);
        return sets;
    }
}
