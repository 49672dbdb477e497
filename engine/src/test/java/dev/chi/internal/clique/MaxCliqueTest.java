package dev.chi.internal.clique;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import dev.chi.internal.search.BitGraph;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MaxCliqueTest {
    @Test
    void findsTheCliqueNumberHoweverOftenItPauses() {
        Random random = new Random(5);
        for (int round = 0; round < 300; round++) {
            int order = random.nextInt(round % 10 == 0 ? 140 : 20);
            Graph graph = TestGraphs.random(order, random.nextDouble() * (order < 20 ? 0.9 : 0.4), random);
            MaxClique search =
                    round % 3 == 0 ? MaxClique.busiest(BitGraph.of(graph)) : new MaxClique(BitGraph.of(graph));
            while (!search.run(1 + random.nextInt(5))) {
                assertThat(Oracle.isClique(graph, search.best())).isTrue();
            }
            assertThat(Oracle.isClique(graph, search.best())).isTrue();
            assertThat(search.best()).hasSize(Oracle.cliqueNumber(graph));
        }
    }

    @Test
    void aFocusedSearchFindsOnlyCliquesAndSoonTheLargest() {
        Random random = new Random(7);
        for (int round = 0; round < 60; round++) {
            Graph graph = round % 6 == 0
                    ? TestGraphs.random(130, 0.4, random)
                    : TestGraphs.random(1 + random.nextInt(16), random.nextDouble(), random);
            int omega = Oracle.cliqueNumber(graph);
            FocusedCliqueSearch search = new FocusedCliqueSearch(BitGraph.of(graph), new SplittableRandom(round));
            int[] ranked = IntStream.range(0, graph.order()).toArray();
            int best = 0;
            for (int i = 0; i < 20 || (i < 5000 && best < omega); i++) {
                int[] clique = search.round(best, ranked);
                assertThat(Oracle.isClique(graph, clique)).isTrue();
                best = Math.max(best, clique.length);
            }
            assertThat(best).isEqualTo(omega);
        }
    }
}
