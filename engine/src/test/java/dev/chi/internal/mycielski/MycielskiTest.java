package dev.chi.internal.mycielski;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.clique.CliqueSearch;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MycielskiTest {
    private final Random random = new Random(9);

    @Test
    void neverExceedsTheChromaticNumber() {
        int aboveClique = 0;
        for (int round = 0; round < 1500; round++) {
            Graph graph = round % 2 == 0
                    ? TestGraphs.random(1 + random.nextInt(15), random.nextDouble(), random)
                    : cone(TestGraphs.random(2 + random.nextInt(5), 0.6, random), random.nextInt(3), 0.03);
            int bound = bound(graph, 4);
            assertThat(bound).isLessThanOrEqualTo(Oracle.chromaticNumber(graph));
            aboveClique += bound > Oracle.cliqueNumber(graph) ? 1 : 0;
        }
        assertThat(aboveClique).isGreaterThan(100);
    }

    /** Two levels over the complement of a 7-cycle add no color, so its 4 must not become a 5. */
    @Test
    void aBaseOutsideStiebitzsClassAddsNothing() {
        GraphBuilder builder = Graph.builder(7);
        for (int v = 0; v < 7; v++) {
            builder.addEdge(v, (v + 2) % 7);
            builder.addEdge(v, (v + 3) % 7);
        }
        Graph base = builder.build();
        Graph graph = cone(base, 2, 0);
        assertThat(Oracle.chromaticNumber(base)).isEqualTo(4);
        assertThat(Oracle.chromaticNumber(graph)).isEqualTo(4);
        assertThat(bound(graph, 300)).isEqualTo(4);
    }

    @Test
    void findsIteratedConstructionsUnderAnyNumbering() {
        assertThat(bound(Families.renumbered(Families.mycielski(7), 1), 50)).isEqualTo(7);
        Graph mixed = cone(cone(cone(Graph.of(2, 0, 1), 3, 0), 1, 0), 2, 0);
        assertThat(bound(Families.renumbered(mixed, 2), 50)).isEqualTo(5);
    }

    /** Schrijver showed that these need n - 2k + 2 colors. */
    @ParameterizedTest
    @CsvSource({"9,3", "12,4", "14,5", "13,4"})
    void slidesReachTheChromaticNumberOfASchrijverGraph(int n, int k) {
        int[] sets = IntStream.range(0, 1 << n)
                .filter(set -> Integer.bitCount(set) == k && (set & (set << 1 | set >> (n - 1))) == 0)
                .toArray();
        GraphBuilder builder = Graph.builder(sets.length);
        for (int u = 0; u < sets.length; u++) {
            for (int v = 0; v < u; v++) {
                if ((sets[u] & sets[v]) == 0) {
                    builder.addEdge(u, v);
                }
            }
        }
        assertThat(slidBound(Families.renumbered(builder.build(), 1), 3000)).isEqualTo(n - 2 * k + 2);
    }

    @Test
    void slidesNeverExceedTheChromaticNumber() {
        int aboveClique = 0;
        for (int round = 0; round < 600; round++) {
            Graph graph = TestGraphs.random(1 + random.nextInt(15), random.nextDouble(), random);
            int bound = slidBound(graph, 60);
            assertThat(bound).isLessThanOrEqualTo(Oracle.chromaticNumber(graph));
            aboveClique += bound > Oracle.cliqueNumber(graph) ? 1 : 0;
        }
        assertThat(aboveClique).isGreaterThan(10);
    }

    private int slidBound(Graph graph, int steps) {
        MycielskiSlides slides = new MycielskiSlides(BitGraph.of(graph), new SplittableRandom(random.nextLong()));
        return Stream.generate(slides::step)
                .limit(steps)
                .filter(Objects::nonNull)
                .mapToInt(MycielskiWitness::bound)
                .max()
                .orElse(0);
    }

    @Test
    void aWitnessChecksEveryEdge() {
        BitGraph path = BitGraph.of(Graph.of(5, 0, 1, 1, 2, 2, 3, 3, 4));
        MycielskiWitness edge = MycielskiWitness.ofClique(path, 1, 2);
        assertThatIllegalArgumentException().isThrownBy(() -> MycielskiWitness.ofClique(path, 0, 1, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> edge.extend(List.of(new int[] {0, 3, 0, 0, 0}), 4));
    }

    private int bound(Graph graph, int tries) {
        BitGraph matrix = BitGraph.of(graph);
        SplittableRandom choices = new SplittableRandom(random.nextLong());
        MycielskiGrowth growth = new MycielskiGrowth(matrix, choices, () -> false);
        CliqueSearch cliques = new CliqueSearch(matrix, Bits.all(graph.order()), choices);
        for (int i = 0; i < tries; i++) {
            MycielskiWitness witness = new MycielskiLayers(matrix, choices, () -> false).find();
            if (witness != null) {
                growth.grow(witness);
            }
            growth.grow(cliques.another(10, 0));
            growth.retry(() -> false);
        }
        return growth.bound();
    }

    /** The generalized Mycielskian with this many levels of copies, less a share of its edges. */
    private Graph cone(Graph base, int levels, double loss) {
        int n = base.order();
        GraphBuilder builder = Graph.builder(n * (levels + 1) + 1);
        for (int u = 0; u < n; u++) {
            builder.addEdge(levels * n + u, n * (levels + 1));
            for (int v : base.neighbors(u)) {
                builder.addEdge(u, v);
                for (int level = 0; level < levels; level++) {
                    if (random.nextDouble() >= loss) {
                        builder.addEdge(level * n + u, (level + 1) * n + v);
                    }
                }
            }
        }
        return builder.build();
    }
}
