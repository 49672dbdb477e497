package dev.chi.internal.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SymmetricSearchTest {
    private final SplittableRandom random = new SplittableRandom(3);

    /** Among these groups are some that fix vertices, and some that do not commute. */
    @Test
    void coloringsAreProperAndSymmetricUnderAnyGroup() {
        int withFixedVertices = 0;
        for (Graph graph : List.of(Families.queen(7, 7), Families.starredPolygon(24, 3), Families.kneser(7, 2))) {
            Symmetries symmetries = new Symmetries(graph, random);
            for (int round = 0; round < 150; round++) {
                List<int[]> group = symmetries.newGroup(12);
                for (int colors = 5; group != null && colors < 16; colors++) {
                    ColorAction action = new ColorAction(group);
                    SymmetricSearch search = new SymmetricSearch(graph, action, colors, random);
                    if (!search.hopeless() && search.run(300)) {
                        assertSymmetric(graph, group, search.colors(), colors);
                        withFixedVertices += action.orbitsOfVertices() * group.size() > graph.order() ? 1 : 0;
                    }
                }
            }
        }
        assertThat(withFixedVertices).isGreaterThan(50);
    }

    private static void assertSymmetric(Graph graph, List<int[]> group, int[] colors, int count) {
        assertThat(Oracle.isProper(graph, colors)).isTrue();
        assertThat(Arrays.stream(colors).max().orElseThrow()).isLessThan(count);
        for (int[] element : group) {
            assertThat(IntStream.range(0, colors.length)
                            .map(v -> colors[v] * count + colors[element[v]])
                            .distinct()
                            .count())
                    .as("each color has one image")
                    .isEqualTo(Arrays.stream(colors).distinct().count());
        }
    }
}
