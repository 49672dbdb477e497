package dev.chi.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The portfolio against the plain tree, on graphs that are too large for the oracle and that suit its lower bounds. */
class StructuredGraphsTest {
    private static final long AMPLE_MEMORY = 1 << 29;
    private static final int NEVER = Integer.MAX_VALUE;

    private final Random random = new Random(6);

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void boundsHoldUnderRangesCancellationAndMemoryLimits(int threads) {
        try (Workers workers = new Workers(threads)) {
            for (int round = 0; round < 200; round++) {
                Graph graph = Families.renumbered(structured(20 + random.nextInt(20), 2), round);
                int chi = solve(new CorneilGraham(), graph, Question.EXACT, AMPLE_MEMORY, NEVER, workers)
                        .upper();
                int min = Math.max(0, chi - 2 + random.nextInt(4));
                Question question =
                        random.nextBoolean() ? Question.EXACT : Question.between(min, min + random.nextInt(3));
                ColoringEngine engine = random.nextBoolean() ? new Portfolio(null) : new Auto(new Portfolio(null));

                SharedBounds full = solve(engine, graph, question, AMPLE_MEMORY, NEVER, workers);
                assertThat(full.settled()).isTrue();
                assertThat(chi).as(full.lowerBound().source()).isBetween(full.lower(), full.upper());

                SharedBounds cut =
                        solve(engine, graph, question, 1L << random.nextInt(26), 1 << random.nextInt(9), workers);
                assertThat(chi).as(cut.lowerBound().source()).isBetween(cut.lower(), cut.upper());
            }
        }
    }

    /** On one more than a power of two, the bound needs vertices that the reductions remove. */
    @ParameterizedTest
    @CsvSource({"17,5", "33,6"})
    void aShiftGraphIsCountedAsItCame(int points, int chi) {
        Graph graph = graph(
                points * points,
                (u, v) -> u / points < u % points && u % points == v / points && v / points < v % points);
        try (Workers workers = new Workers(1)) {
            SharedBounds bounds = solve(
                    new Auto(new Portfolio(null)),
                    Families.renumbered(graph, 1),
                    Question.EXACT,
                    AMPLE_MEMORY,
                    NEVER,
                    workers);
            assertThat(bounds.lower()).isEqualTo(bounds.upper()).isEqualTo(chi);
            assertThat(bounds.lowerBound().source()).isEqualTo("color-sets");
        }
    }

    /** Cancels the search after it has polled its budget {@code polls} times. */
    private static SharedBounds solve(
            ColoringEngine engine, Graph graph, Question question, long bytes, int polls, Workers workers) {
        AtomicLong memory = new AtomicLong(bytes);
        AtomicInteger polled = new AtomicInteger();
        Budget budget = new Budget(Budget.UNLIMITED, memory, () -> polled.incrementAndGet() > polls);
        SharedBounds bounds = new SharedBounds(graph.order(), question, () -> {});
        workers.runHere(() -> engine.solve(graph, new SolveContext(bounds, budget, workers, new Counters(), 1, false)));
        assertThat(Oracle.isProper(graph, bounds.coloring().toArray())).isTrue();
        assertThat(memory).hasValue(bytes);
        return bounds;
    }

    private Graph structured(int order, int depth) {
        return switch (random.nextInt(depth == 0 || order < 10 ? 2 : 5)) {
            case 0 -> TestGraphs.random(order, random.nextDouble(), random);
            case 1 -> circulant(order, random.nextLong());
            case 2 -> pair(structured(order / 2, depth - 1), structured(order / 2, depth - 1), random.nextBoolean());
            case 3 -> mycielskian(structured(order / 2, depth - 1), 2);
            default -> mycielskian(structured(order / 3, depth - 1), 3);
        };
    }

    private static Graph circulant(int order, long steps) {
        return graph(order, (u, v) -> (steps >>> Math.min(v - u, order - v + u) & 1) != 0);
    }

    private static Graph pair(Graph left, Graph right, boolean joined) {
        int split = left.order();
        return graph(
                split + right.order(),
                (u, v) -> v < split ? left.adjacent(u, v) : u < split ? joined : right.adjacent(u - split, v - split));
    }

    /** With three levels, it need not take more colors than its base. */
    private static Graph mycielskian(Graph base, int levels) {
        int n = base.order();
        return graph(
                n * levels + 1,
                (u, v) -> v == n * levels
                        ? u / n == levels - 1
                        : (v < n || v / n == u / n + 1) && base.adjacent(u % n, v % n));
    }

    /** Asks about each pair with the lower vertex first. */
    private static Graph graph(int order, BiPredicate<Integer, Integer> adjacent) {
        GraphBuilder builder = Graph.builder(order);
        for (int v = 0; v < order; v++) {
            for (int u = 0; u < v; u++) {
                if (adjacent.test(u, v)) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }
}
