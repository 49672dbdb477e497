package dev.chi.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Oracle;
import dev.chi.Preset;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One thread repeats exactly by default, and any number when the solve is deterministic. */
class RepeatingTest {
    private static final long WORK = 80 * Effort.MILLISECOND;

    /** None of these is settled within the work, so every method has turns and forks. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void aRaceRepeatsWhoeverTakesItsTurns(int threads) {
        for (Graph graph : List.of(TestGraphs.random(210, 0.5, new Random(1)), Families.queen(16, 16))) {
            List<Object> first = race(graph, threads, new Workers(threads));
            assertThat(race(graph, threads, new Workers(threads))).isEqualTo(first);
            assertThat(race(graph, threads, neverIdle(threads))).isEqualTo(first);
        }
    }

    private static List<Object> race(Graph graph, int threads, Workers workers) {
        Effort effort = new Effort();
        Budget budget = new Budget(Budget.UNLIMITED, new AtomicLong(1 << 29), () -> effort.ticks() > WORK);
        SharedBounds bounds = new SharedBounds(graph.order());
        Counters counters = new Counters();
        SolveContext search = new SolveContext(bounds, budget, workers, counters, 1, false, null, threads > 1);
        try (workers) {
            workers.runHere(() -> new Portfolio(null).solve(graph, search));
        }
        assertThat(counters.nodes()).isPositive();
        return List.of(
                effort.ticks(),
                counters.nodes(),
                bounds.lower(),
                Arrays.toString(bounds.coloring().toArray()));
    }

    private static Workers neverIdle(int threads) {
        return new Workers(threads) {
            @Override
            public boolean hasIdle() {
                return false;
            }
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void theTreesSplitAndRepeat(int threads) {
        Options options = Options.defaults()
                .withEngine(Engine.CORNEIL_GRAHAM)
                .withThreads(threads)
                .withDeterministic(true);
        assertRepeats(TestGraphs.random(66, 0.5, new Random(2)), options);
        assertRepeats(TestGraphs.random(32, 0.5, new Random(3)), options.withPreset(Preset.THESIS));
    }

    private static void assertRepeats(Graph graph, Options options) {
        try (Solver solver = new Solver(options);
                Solver sequential = new Solver(Options.defaults().withThreads(1))) {
            Result first = solver.solve(graph);
            assertThat(first.stats().tasks()).isPositive();
            assertThat(first.lower())
                    .isEqualTo(first.upper())
                    .isEqualTo(sequential.solve(graph).upper());
            assertThat(Oracle.isProper(graph, first.coloring())).isTrue();
            for (int run = 0; run < 2; run++) {
                Result again = solver.solve(graph);
                assertThat(again.stats()).isEqualTo(first.stats());
                assertThat(again.coloring()).isEqualTo(first.coloring());
            }
        }
    }

    @Test
    void theRuleFollowsSignsStakesAndForecastsAndFades() {
        Outlook plain = Outlook.of(Outlook.Sign.PLAIN);
        double fresh = plain.weight(4, 0, 0);
        assertThat(Outlook.WAITING.weight(4, 0, 0)).isZero();
        assertThat(plain.weight(4, 100 * Effort.SECOND, 0)).isPositive().isLessThan(fresh / 100);
        assertThat(Outlook.of(Outlook.Sign.FAIR).weight(4, 0, 0)).isGreaterThan(fresh);
        assertThat(plain.gaining(4).weight(4, 0, 0)).isGreaterThan(fresh);
        assertThat(plain.endingIn(Effort.SECOND).weight(1, 0, 0)).isGreaterThan(100 * fresh);
        Outlook distant = plain.endingIn(1000 * Effort.SECOND);
        assertThat(distant.weight(4, 0, 0)).isLessThan(1.1 * fresh);
        assertThat(distant.weight(4, 0, 1000 * Effort.SECOND)).isGreaterThan(10 * fresh);
    }
}
