package dev.chi.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FamiliesTest {
    @Test
    void randomGraphsHaveExactlyTheEdgesAskedFor() {
        for (int order : new int[] {0, 1, 2, 9, 40}) {
            for (long edges = 0; edges <= order * (order - 1L) / 2; edges += 1 + order / 10) {
                assertSize(Families.random(order, edges, edges), order, edges);
                assertSize(Families.powerLaw(order, edges, edges), order, edges);
            }
        }
    }

    @Test
    void theSeedDecidesARandomGraph() {
        assertThat(Families.random(30, 99, 1))
                .isEqualTo(Families.random(30, 99, 1))
                .isNotEqualTo(Families.random(30, 99, 2));
    }

    @Test
    void everyRandomGraphIsEquallyLikely() {
        Map<Graph, Integer> seen = new HashMap<>();
        for (int seed = 0; seed < 20_000; seed++) {
            seen.merge(Families.random(4, 3, seed), 1, Integer::sum);
        }
        assertThat(seen.values()).hasSize(20).allMatch(count -> count > 850 && count < 1150);
    }

    @Test
    void powerLawGraphsHaveHubs() {
        assertThat(Families.powerLaw(10_000, 50_000, 1).maxDegree()).isGreaterThan(1000);
    }

    @Test
    void familiesHaveTheirKnownSizes() {
        assertSize(Families.moonMoser(12), 12, 15);
        assertSize(Families.cycle(7), 7, 7);
        assertSize(Families.starredPolygon(6, 2), 6, 12);
        assertSize(Families.starredPolygon(6, 5), 6, 15);
        assertSize(Families.queen(8, 8), 64, 728);
        assertSize(Families.queen(8, 12), 96, 1368);
        assertSize(Families.mycielski(1), 1, 0);
        assertSize(Families.mycielski(4), 11, 20);
        assertSize(Families.mycielski(8), 191, 2360);
        assertSize(Families.kneser(5, 2), 10, 15);
        assertSize(Families.kneser(9, 3), 84, 840);
        assertSize(Families.kneser(70, 1), 70, 2415);
        assertSize(Families.kneser(5, 3), 10, 0);
    }

    @Test
    void kneserVerticesAreSubsetsInColexicographicOrder() {
        int[] subsets =
                IntStream.range(0, 1 << 8).filter(s -> Integer.bitCount(s) == 3).toArray();
        Graph graph = Families.kneser(8, 3);
        for (int u = 0; u < subsets.length; u++) {
            for (int v = 0; v < subsets.length; v++) {
                assertThat(graph.adjacent(u, v)).isEqualTo((subsets[u] & subsets[v]) == 0);
            }
        }
    }

    @Test
    void renumberingKeepsTheDegrees() {
        Graph graph = Families.mycielski(5);
        Graph renumbered = Families.renumbered(graph, 3);
        assertThat(renumbered).isNotEqualTo(graph);
        assertThat(degrees(renumbered)).isEqualTo(degrees(graph));
    }

    @Test
    void impossibleAndOversizedGraphsAreRefused() {
        List<Runnable> requests = List.of(
                () -> Families.random(4, 7, 1),
                () -> Families.random(-1, 0, 1),
                () -> Families.powerLaw(4, -1, 1),
                () -> Families.moonMoser(7),
                () -> Families.cycle(2),
                () -> Families.starredPolygon(5, 5),
                () -> Families.queen(0, 3),
                () -> Families.queen(100_000, 100_000),
                () -> Families.mycielski(0),
                () -> Families.mycielski(40),
                () -> Families.kneser(3, 4),
                () -> Families.kneser(2_000_000_000, 1_000_000_000));
        requests.forEach(request -> assertThatIllegalArgumentException().isThrownBy(request::run));
    }

    private static int[] degrees(Graph graph) {
        return IntStream.range(0, graph.order()).map(graph::degree).sorted().toArray();
    }

    private static void assertSize(Graph graph, int order, long edges) {
        assertThat(graph.order()).isEqualTo(order);
        assertThat(graph.size()).isEqualTo(edges);
    }
}
