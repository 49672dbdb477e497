package dev.chi.internal.corneilgraham;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tree alone: no first α, no clique and no reductions, so that the limit falls many times under open frames. */
class ReductionTreeTest {
    @ParameterizedTest
    @CsvSource({"1,false", "1,true", "3,false", "3,true"})
    void agreesWithTheOracle(int threads, boolean alwaysSplit) {
        Random random = new Random(threads);
        try (Workers workers = new Workers(threads)) {
            for (int round = 0; round < 600; round++) {
                Graph core = TestGraphs.random(1 + random.nextInt(17), random.nextDouble(), random);
                int chi = Oracle.chromaticNumber(core);
                assertFinds(core, chi, workers, alwaysSplit);
                if (round % 6 == 0 && core.order() < 12) {
                    int universal = random.nextInt(3) * 31;
                    int order = 74 + random.nextInt(70);
                    assertFinds(
                            TestGraphs.inflated(core, universal, order, random), chi + universal, workers, alwaysSplit);
                }
            }
        }
    }

    /** These must backtrack above and below the hand-over to the one-word kernel. */
    @ParameterizedTest
    @CsvSource({"1,false", "1,true", "3,false", "3,true"})
    void findsPlantedColoringsOfWideGraphs(int threads, boolean alwaysSplit) {
        Random random = new Random(threads);
        try (Workers workers = new Workers(threads)) {
            for (int round = 0; round < 40; round++) {
                int chi = 3 + random.nextInt(4);
                Graph graph = TestGraphs.planted(60 + random.nextInt(30), chi, 0.045 * chi, random);
                assertFinds(graph, chi, workers, alwaysSplit);
            }
        }
    }

    @Test
    void aPausedTreeClaimsNothingAndGoesOn() {
        Graph graph = Families.queen(8, 8);
        AtomicLong memory = new AtomicLong(1 << 24);
        try (Workers workers = new Workers(2)) {
            Budget budget = new Budget(Budget.UNLIMITED, memory, () -> false);
            SolveContext search = new SolveContext(new SharedBounds(64), budget, workers, new Counters(), 1, false);
            try (ReductionTree tree =
                    new ReductionTree(BitGraph.of(graph), new int[] {0, 1, 2, 3, 4, 5, 6, 7}, search)) {
                double progress = 0;
                while (!tree.run(200_000)) {
                    assertThat(search.bounds().lower()).isEqualTo(1);
                    assertThat(tree.progress()).isBetween(progress - 1e-9, 1.0);
                    progress = tree.progress();
                }
            }
            assertThat(search.bounds().lower()).isEqualTo(9);
            assertThat(search.bounds().upper()).isEqualTo(9);
        }
        assertThat(memory).hasValue(1 << 24);
    }

    private static void assertFinds(Graph graph, int chi, Workers workers, boolean alwaysSplit) {
        SharedBounds bounds = new SharedBounds(graph.order());
        SolveContext search = new SolveContext(bounds, Budget.unlimited(), workers, new Counters(), 1, alwaysSplit);
        try (ReductionTree tree = new ReductionTree(BitGraph.of(graph), new int[0], search)) {
            workers.runHere(() -> tree.run(Budget.UNLIMITED));
        }
        assertThat(bounds.lower()).isEqualTo(chi);
        assertThat(bounds.upper()).isEqualTo(chi);
        assertThat(Oracle.isProper(graph, bounds.coloring().toArray())).isTrue();
    }
}
