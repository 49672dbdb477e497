package dev.chi.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BitGraphTest {
    @Test
    void anInducedSubgraphHasTheEdgesOfItsVerticesInTheirOrder() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            Graph graph = TestGraphs.random(random.nextInt(200), random.nextDouble(), random);
            List<Integer> shuffled =
                    new ArrayList<>(IntStream.range(0, graph.order()).boxed().toList());
            Collections.shuffle(shuffled, random);
            int[] vertices = shuffled.stream()
                    .limit(random.nextInt(250))
                    .mapToInt(v -> v)
                    .toArray();
            BitGraph part = BitGraph.of(graph).induced(vertices);
            for (int i = 0; i < vertices.length; i++) {
                int vertex = vertices[i];
                assertThat(Bits.members(part.rows(), i * part.words(), part.words()))
                        .isEqualTo(IntStream.range(0, vertices.length)
                                .filter(j -> graph.adjacent(vertex, vertices[j]))
                                .toArray());
            }
        }
    }
}
