package dev.chi.internal.biclique;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.search.LowerBound;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BicliqueSearchTest {
    @Test
    void noBoundExceedsTheOracles() {
        Random random = new Random(4);
        int parities = 0;
        int tightSets = 0;
        for (int round = 0; round < 1500; round++) {
            Graph graph = TestGraphs.random(random.nextInt(13), 0.6 * random.nextDouble(), random);
            int chi = Oracle.chromaticNumber(graph);
            int byParity = bound(new SquareParity(graph));
            int bySets = bound(new ColorSets(graph));
            assertThat(Math.max(byParity, bySets)).isLessThanOrEqualTo(chi);
            parities += byParity == 4 ? 1 : 0;
            tightSets += bySets == chi ? 1 : 0;
        }
        assertThat(parities).isGreaterThan(50);
        assertThat(tightSets).isGreaterThan(50);
    }

    /** By Youngs' theorem, a quadrangulation of the projective plane needs four colors unless two are enough. */
    @ParameterizedTest
    @CsvSource({"4, 6, 4", "5, 6, 0", "12, 30, 4", "13, 30, 0", "45, 45, 4"})
    void aProjectiveGridIsRefutedUnlessItIsBipartite(int rows, int columns, int expected) {
        assertThat(bound(new SquareParity(Families.renumbered(projectiveGrid(rows, columns), 1))))
                .isEqualTo(expected);
    }

    /** The shift graph on the pairs of n points needs log2 n colors, rounded up, as Erdős and Hajnal showed. */
    @ParameterizedTest
    @CsvSource({"5, 3", "8, 3", "9, 4", "16, 4", "17, 5", "32, 5", "33, 6"})
    void aShiftGraphGetsItsChromaticNumber(int points, int chi) {
        assertThat(bound(new ColorSets(Families.renumbered(shiftGraph(points), 1))))
                .isEqualTo(chi);
    }

    @Test
    void aGraphThatMissesTheStructureByAFewEdgesGetsNoFalseBound() {
        Random random = new Random(5);
        int fallen = 0;
        for (int round = 0; round < 200; round++) {
            Graph whole = round % 2 == 0 ? projectiveGrid(4, 4) : shiftGraph(5);
            GraphBuilder builder = Graph.builder(whole.order()).addEdge(0, 1 + random.nextInt(whole.order() - 1));
            for (int v = 0; v < whole.order(); v++) {
                for (int u : whole.neighbors(v)) {
                    if (u < v && random.nextLong(whole.size()) > 1) {
                        builder.addEdge(u, v);
                    }
                }
            }
            Graph graph = Families.renumbered(builder.build(), round);
            int chi = Oracle.chromaticNumber(graph);
            assertThat(bound(new SquareParity(graph))).isLessThanOrEqualTo(chi);
            assertThat(bound(new ColorSets(graph))).isLessThanOrEqualTo(chi);
            fallen += chi < Oracle.chromaticNumber(whole) ? 1 : 0;
        }
        assertThat(fallen).isGreaterThan(20);
    }

    @Test
    void aHubsClashesAreChargedAsTheyGrow() {
        int rim = 301;
        GraphBuilder wheel = Graph.builder(rim + 1);
        for (int v = 0; v < rim; v++) {
            wheel.addEdge(v, rim).addEdge(v, (v + 1) % rim);
        }
        ColorSets search = new ColorSets(wheel.build());
        long first = search.bytes();
        for (long charged = first; search.step(); charged = search.bytes()) {
            assertThat(search.bytes() - charged).isLessThan(first);
        }
        assertThat(search.bytes()).isGreaterThan(5 * first);
    }

    private static Graph projectiveGrid(int rows, int columns) {
        GraphBuilder builder = Graph.builder(rows * columns);
        for (int v = 0; v < rows * columns; v++) {
            int opposite = rows * columns - 1 - v;
            builder.addEdge(v, v % columns == columns - 1 ? opposite : v + 1);
            builder.addEdge(v, v / columns == rows - 1 ? opposite : v + columns);
        }
        return builder.build();
    }

    private static Graph shiftGraph(int points) {
        GraphBuilder builder = Graph.builder(points * (points - 1) / 2);
        for (int last = 0; last < points; last++) {
            for (int middle = 0; middle < last; middle++) {
                for (int first = 0; first < middle; first++) {
                    builder.addEdge(middle * (middle - 1) / 2 + first, last * (last - 1) / 2 + middle);
                }
            }
        }
        return builder.build();
    }

    private static int bound(BicliqueSearch search) {
        while (search.step()) {
            assertThat(search.bytes()).isNotNegative();
        }
        LowerBound bound = search.bound();
        return bound == null ? 0 : bound.value();
    }
}
