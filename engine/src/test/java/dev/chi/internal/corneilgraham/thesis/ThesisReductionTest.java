package dev.chi.internal.corneilgraham.thesis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.corneilgraham.thesis.ThesisReduction.Clustering;
import dev.chi.internal.corneilgraham.thesis.ThesisReduction.FirstAlpha;
import dev.chi.internal.corneilgraham.thesis.ThesisReduction.Pair;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

class ThesisReductionTest {
    @Test
    void everyAdjustmentAgreesWithBruteForceWhetherSplitOrNot() {
        Random random = new Random(1972);
        try (Workers one = new Workers(1);
                Workers four = new Workers(4)) {
            for (int trial = 0; trial < 150; trial++) {
                int order = random.nextInt(18);
                Graph graph = Families.random(order, random.nextLong(order * (order - 1L) / 2 + 1), trial);
                int chi = Oracle.chromaticNumber(graph);
                for (Pair pair : Pair.values()) {
                    for (Clustering clustering : Clustering.values()) {
                        for (FirstAlpha first : FirstAlpha.values()) {
                            ThesisReduction engine = new ThesisReduction(pair, clustering, first);
                            SharedBounds bounds =
                                    solve(engine, graph, random.nextBoolean() ? one : four, 1 << 26, () -> false);
                            assertThat(bounds.lower()).isEqualTo(chi).isEqualTo(bounds.upper());
                        }
                    }
                }
            }
        }
    }

    @Test
    void removingDominatedVerticesKeepsTheChromaticNumber() {
        int removed = 0;
        for (int seed = 0; seed < 300; seed++) {
            Graph graph = Families.random(10, seed % 46, seed);
            Frame frame = Frame.rootOf(graph);
            FrameDomination.remove(frame, () -> false);
            Graph rest = graph.induced(Bits.members(frame.present, 0, 1));
            assertThat(Oracle.chromaticNumber(rest)).isEqualTo(Oracle.chromaticNumber(graph));
            assertThat(frame.edges).isEqualTo(rest.size());
            removed += graph.order() - frame.order;
        }
        assertThat(removed).isGreaterThan(300);
    }

    @Test
    void everyMemoryLimitAndEveryMomentOfCancellationLeavesTrueBounds() {
        ThesisReduction engine = new ThesisReduction(Pair.SWITCH, Clustering.THRESHOLD, FirstAlpha.NONE);
        int open = 0;
        try (Workers workers = new Workers(3)) {
            for (Graph graph : new Graph[] {Families.mycielski(4), Families.starredPolygon(67, 2)}) {
                for (int step = 0; step < 60; step++) {
                    AtomicInteger polls = new AtomicInteger(7 * step);
                    SharedBounds cancelled = solve(engine, graph, workers, 1 << 26, () -> polls.decrementAndGet() < 0);
                    SharedBounds starved = solve(engine, graph, workers, 1 + 10L * step * step, () -> false);
                    assertThat(4)
                            .isBetween(cancelled.lower(), cancelled.upper())
                            .isBetween(starved.lower(), starved.upper());
                    open += cancelled.settled() || starved.settled() ? 0 : 1;
                }
            }
        }
        assertThat(open).isGreaterThan(10);
    }

    /** Also checks that the coloring is proper and that all memory came back. */
    private static SharedBounds solve(
            ThesisReduction engine, Graph graph, Workers workers, long bytes, BooleanSupplier aborted) {
        AtomicLong free = new AtomicLong(bytes);
        SharedBounds bounds = new SharedBounds(graph.order());
        Budget budget = new Budget(Budget.UNLIMITED, free, aborted);
        SolveContext search = new SolveContext(bounds, budget, workers, new Counters(), 1, workers.threads() > 1);
        workers.runHere(() -> engine.solve(graph, search));
        assertThat(free).hasValue(bytes);
        assertThat(Oracle.isProper(graph, bounds.coloring().toArray())).isTrue();
        return bounds;
    }
}
