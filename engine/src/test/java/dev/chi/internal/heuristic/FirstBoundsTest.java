package dev.chi.internal.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class FirstBoundsTest {
    private static final List<BiFunction<Graph, Budget, Coloring>> HEURISTICS =
            List.of(Coalescence::color, WelshPowell::color, Wood::color);

    @Test
    void coloringsAreProperAtEverySizeAndDensity() {
        for (int order : new int[] {0, 1, 2, 7, 30, 63, 64, 65, 129}) {
            for (int tenths = 0; tenths <= 10; tenths++) {
                Graph graph = Families.random(order, order * (order - 1L) * tenths / 20, tenths);
                HEURISTICS.forEach(heuristic -> assertProper(graph, heuristic.apply(graph, Budget.unlimited())));
            }
        }
    }

    @Test
    void coloringsAreProperWithoutTimeOrMemory() {
        for (Graph graph : List.of(Families.random(500, 40_000, 1), Families.random(3000, 700_000, 1))) {
            for (long bytes : new long[] {1, 1 << 30}) {
                AtomicLong free = new AtomicLong(bytes);
                Budget spent = new Budget(Budget.UNLIMITED, free, () -> true);
                HEURISTICS.forEach(heuristic -> assertProper(graph, heuristic.apply(graph, spent)));
                assertThat(free).hasValue(bytes);
            }
        }
    }

    @Test
    void coalescenceEndsInACompleteGraph() {
        for (int seed = 0; seed < 200; seed++) {
            Graph graph = Families.random(20 + seed % 60, 180, seed);
            Coloring coloring = Coalescence.color(graph, Budget.unlimited());
            Graph quotient = quotient(graph, coloring);
            assertThat(quotient.size()).isEqualTo(coloring.count() * (coloring.count() - 1L) / 2);
        }
    }

    /** The fault that figure I.4 shows. */
    @Test
    void similarityColorsACrownThatMisleadsWelshAndPowell() {
        Graph crown = Graph.of(6, 0, 3, 0, 5, 2, 1, 2, 5, 4, 1, 4, 3);
        assertThat(WelshPowell.color(crown, Budget.unlimited()).count()).isEqualTo(3);
        assertThat(Wood.color(crown, Budget.unlimited()).count()).isEqualTo(2);
        assertThat(Coalescence.color(crown, Budget.unlimited()).count()).isEqualTo(2);
    }

    private static void assertProper(Graph graph, Coloring coloring) {
        assertThat(coloring.toArray()).hasSize(graph.order());
        assertThat(quotient(graph, coloring).order()).isEqualTo(coloring.count());
    }

    /** The graph of the color classes. An edge inside a class is a loop, which the builder refuses. */
    private static Graph quotient(Graph graph, Coloring coloring) {
        var classes = Graph.builder(coloring.count());
        for (int v = 0; v < graph.order(); v++) {
            for (int u : graph.neighbors(v)) {
                classes.addEdge(coloring.colorOf(u), coloring.colorOf(v));
            }
        }
        return classes.build();
    }
}
