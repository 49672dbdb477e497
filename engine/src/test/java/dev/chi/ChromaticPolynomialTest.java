package dev.chi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChromaticPolynomialTest {
    @Test
    void reproducesTheExamplesOfSectionII1() {
        ChromaticPolynomial triangle = of(Families.cycle(3));
        assertThat(triangle.powers()).isEqualTo(numbers(0, 2, -3, 1));
        assertThat(triangle.at(BigInteger.valueOf(4))).isEqualTo(24);
        assertThat(of(Families.cycle(4)).fallingFactorials()).isEqualTo(numbers(0, 0, 1, 2, 1));
    }

    @Test
    void knowsThePetersenGraph() {
        assertThat(of(Families.kneser(5, 2)).powers())
                .isEqualTo(numbers(0, -704, 2606, -4305, 4275, -2861, 1353, -455, 105, -15, 1));
    }

    @Test
    void edgelessGraphsGiveStirlingNumbers() {
        assertThat(of(Graph.of(0)).powers()).isEqualTo(numbers(1));
        assertThat(of(Graph.of(0)).chromaticNumber()).isZero();
        assertThat(of(Graph.of(5)).fallingFactorials()).isEqualTo(numbers(0, 1, 15, 25, 10, 1));
    }

    @Test
    void matchesClosedFormsPastOneWord() {
        BigInteger x = BigInteger.valueOf(1000);
        BigInteger less = x.subtract(BigInteger.ONE);
        for (int n : new int[] {5, 64, 65, 200}) {
            BigInteger cycle = less.pow(n).add(n % 2 == 0 ? less : less.negate());
            assertThat(of(Families.renumbered(Families.cycle(n), n)).at(x)).isEqualTo(cycle);

            GraphBuilder tree = Graph.builder(n);
            GraphBuilder wheel = Graph.builder(n + 1);
            for (int v = 0; v < n; v++) {
                wheel.addEdge(v, n).addEdge(v, (v + 1) % n);
                if (v > 0) {
                    tree.addEdge(v, v / 3);
                }
            }
            assertThat(of(tree.build()).at(x)).isEqualTo(x.multiply(less.pow(n - 1)));
            BigInteger more = x.add(BigInteger.ONE);
            assertThat(of(wheel.build()).at(more)).isEqualTo(more.multiply(cycle));
            assertThat(of(Families.starredPolygon(n, n - 1)).chromaticNumber()).isEqualTo(n);
        }
    }

    @Test
    void agreesWithCountingEveryPartition() {
        Random random = new Random(2);
        for (int trial = 0; trial < 400; trial++) {
            int order = random.nextInt(11);
            Graph graph = Families.random(order, random.nextLong(order * (order - 1L) / 2 + 1), trial);
            long[] partitions = new long[order + 1];
            countPartitions(graph, new int[order], 0, 0, partitions);
            ChromaticPolynomial polynomial = of(graph);
            assertThat(polynomial.fallingFactorials()).isEqualTo(numbers(partitions));
            assertThat(polynomial.chromaticNumber()).isEqualTo(Oracle.chromaticNumber(graph));
            long colorings = 0;
            for (long i = 0, ways = 1; i <= order; ways *= 6 - i++) {
                colorings += ways * partitions[(int) i];
            }
            assertThat(polynomial.at(BigInteger.valueOf(6))).isEqualTo(colorings);
        }
    }

    @Test
    void theNumberingOfTwentyVerticesDoesNotMatter() {
        Graph graph = Families.random(20, 50, 1);
        assertThat(of(graph)).isEqualTo(of(Families.renumbered(graph, 1)));
        assertThat(of(graph).powers().get(19)).isEqualTo(-50);
    }

    @Test
    void limitsGiveNothing() {
        Graph hard = Families.random(60, 800, 1);
        assertThat(ChromaticPolynomial.of(hard, Options.defaults().withTimeLimit(Duration.ofMillis(20))))
                .isEmpty();
        assertThat(ChromaticPolynomial.of(hard, Options.defaults().withMemoryLimit(1 << 20)))
                .isEmpty();
        assertThat(ChromaticPolynomial.of(Graph.of(2_000_000), Options.defaults()))
                .isEmpty();
    }

    private static void countPartitions(Graph graph, int[] cells, int vertex, int used, long[] counts) {
        if (vertex == cells.length) {
            counts[used]++;
            return;
        }
        for (int cell = 0; cell <= used; cell++) {
            cells[vertex] = cell;
            if (Arrays.stream(graph.neighbors(vertex)).noneMatch(u -> u < vertex && cells[u] == cells[vertex])) {
                countPartitions(graph, cells, vertex + 1, Math.max(used, cell + 1), counts);
            }
        }
    }

    private static ChromaticPolynomial of(Graph graph) {
        return ChromaticPolynomial.of(graph, Options.defaults()).orElseThrow();
    }

    private static List<BigInteger> numbers(long... values) {
        return Arrays.stream(values).mapToObj(BigInteger::valueOf).toList();
    }
}
