package dev.chi.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LayoutTest {
    @Test
    void thePetersenGraphGetsItsTwoRingsUnderAnyNumbering() {
        for (int seed = 0; seed < 5; seed++) {
            Graph graph = Families.renumbered(Families.kneser(5, 2), seed);
            Points points = place(Layout.AUTO, graph);
            assertThat(IntStream.range(0, 10)
                            .mapToLong(v -> Math.round(1e6 * Math.hypot(points.x[v], points.y[v])))
                            .distinct())
                    .hasSize(2);
            assertThat(crossings(graph, points)).isEqualTo(5);
        }
    }

    @Test
    void gridsCyclesAndBinaryTreesHaveNoCrossings() {
        GraphBuilder grid = Graph.builder(100);
        GraphBuilder tree = Graph.builder(31);
        IntStream.range(0, 90)
                .forEach(v -> grid.addEdge(v, v + 10).addEdge(v / 9 * 10 + v % 9, v / 9 * 10 + v % 9 + 1));
        IntStream.range(1, 31).forEach(v -> tree.addEdge(v, (v - 1) / 2));
        for (Graph graph : List.of(grid.build(), tree.build(), Families.cycle(9), Families.cycle(120))) {
            assertThat(crossings(graph, place(Layout.AUTO, graph)))
                    .as("%s", graph)
                    .isZero();
        }
    }

    @ParameterizedTest
    @EnumSource
    void spacedVerticesNeverOverlap(Layout layout) {
        GraphBuilder star = Graph.builder(150);
        IntStream.range(1, 150).forEach(v -> star.addEdge(0, v));
        for (Graph graph : List.of(Graph.of(2, 0, 1), star.build(), Families.queen(6, 6), Families.mycielski(4))) {
            double[] widths =
                    new SplittableRandom(1).doubles(graph.order(), 40, 130).toArray();
            Points points = place(layout, graph);
            Spacing.apply(graph, points, widths, 60, layout.splits());
            for (int v = 0; v < graph.order(); v++) {
                for (int u = 0; u < v; u++) {
                    assertThat(Math.abs(points.x[u] - points.x[v]) >= (widths[u] + widths[v]) / 2
                                    || Math.abs(points.y[u] - points.y[v]) >= 60)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void longNamesWrapWithoutSplittingACharacter() {
        assertThat(Lettering.wrap("Introduction to Computer Science"))
                .containsExactly("Introduction to", "Computer Science");
        assertThat(Lettering.wrap("𝔸".repeat(99)))
                .containsExactly("𝔸".repeat(16), "𝔸".repeat(16), "𝔸".repeat(15) + "…");
    }

    private static Points place(Layout layout, Graph graph) {
        return layout.place(graph, v -> v % 3, new SplittableRandom(1));
    }

    private static long crossings(Graph graph, Points points) {
        List<int[]> edges = Paths.edges(graph);
        long twice = 0;
        for (int[] a : edges) {
            for (int[] b : edges) {
                boolean apart = IntStream.of(a[0], a[1], b[0], b[1]).distinct().count() == 4;
                twice += apart && line(points, a).intersectsLine(line(points, b)) ? 1 : 0;
            }
        }
        return twice / 2;
    }

    private static Line2D line(Points points, int[] edge) {
        return new Line2D.Double(points.x[edge[0]], points.y[edge[0]], points.x[edge[1]], points.y[edge[1]]);
    }
}
