package dev.chi.internal.clique;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import dev.chi.internal.search.BitGraph;
import java.util.Random;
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
}
