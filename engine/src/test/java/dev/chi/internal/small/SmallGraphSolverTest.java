package dev.chi.internal.small;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.search.Question;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmallGraphSolverTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"false,false", "false,true", "true,false", "true,true"})
    void agreesWithTheOracle(boolean withColoring, boolean treeOnly) {
        List<Graph> graphs = runsOfSiblings(150);
        byte[] bytes = Records.of(graphs, this::nowAndThenSparse6);
        SmallGraphSolver solver = new SmallGraphSolver(Question.EXACT, withColoring, treeOnly);
        int at = 0;
        for (Graph graph : graphs) {
            at = solver.solve(bytes, at);
            assertThat(at).isPositive();
            assertSolved(solver, graph, Oracle.chromaticNumber(graph), withColoring);
        }
    }

    @Test
    void talliesAsTheOracleDoes() {
        List<Graph> graphs = runsOfSiblings(300);
        long[] expected = new long[65];
        graphs.forEach(graph -> expected[Oracle.chromaticNumber(graph)]++);
        byte[] bytes = Records.of(graphs, this::nowAndThenSparse6);
        long[] byChi = new long[65];
        int end = bytes.length - Records.SLACK;
        assertThat(new SmallGraphSolver(Question.EXACT, false, false).tally(bytes, 0, end, byChi))
                .isEqualTo(end);
        assertThat(byChi).isEqualTo(expected);
    }

    @Test
    void solvesUpToSixtyFourVerticesAndColors() {
        SmallGraphSolver solver = new SmallGraphSolver(Question.EXACT, true, false);
        for (int round = 0; round < 1_500; round++) {
            Graph core = TestGraphs.random(1 + random.nextInt(11), random.nextDouble(), random);
            int universal = random.nextInt(65 - core.order());
            int order = Math.min(64, universal + core.order() + random.nextInt(20));
            Graph graph = TestGraphs.inflated(core, universal, order, random);
            assertThat(solver.solve(Records.of(List.of(graph)), 0)).isPositive();
            assertSolved(solver, graph, Oracle.chromaticNumber(core) + universal, true);
        }
    }

    @Test
    void settlesRangesWithProvenBounds() {
        for (int round = 0; round < 40; round++) {
            int min = random.nextInt(7);
            Question question = Question.between(min, round % 3 == 0 ? Integer.MAX_VALUE : min + random.nextInt(3));
            SmallGraphSolver solver = new SmallGraphSolver(question, round % 2 == 0, false);
            List<Graph> graphs = runsOfSiblings(10);
            byte[] bytes = Records.of(graphs);
            int at = 0;
            for (Graph graph : graphs) {
                at = solver.solve(bytes, at);
                assertThat(Oracle.chromaticNumber(graph)).isBetween(solver.lower(), solver.upper());
                assertThat(question.settledBy(solver.lower(), solver.upper())).isTrue();
            }
        }
    }

    @Test
    void neverTakesADamagedRecordForASibling() {
        for (int round = 0; round < 3_000; round++) {
            List<Graph> graphs = siblings(9 + random.nextInt(5), 20);
            byte[] bytes = Records.of(graphs);
            int length = (bytes.length - Records.SLACK) / graphs.size();
            int last = length * (graphs.size() - 1);
            bytes[last + random.nextInt(length)] ^= (byte) (1 << random.nextInt(8));
            SmallGraphSolver solver = new SmallGraphSolver(Question.EXACT, false, false);
            assertThat(solver.tally(bytes, 0, last, new long[65])).isEqualTo(last);
            int next = solver.solve(bytes, last);
            if (next >= 0) {
                assertThat(bytes[next - 1]).isEqualTo((byte) '\n');
                Graph graph = Graph6.decode(new String(bytes, last, next - last - 1, StandardCharsets.ISO_8859_1));
                assertSolved(solver, graph, Oracle.chromaticNumber(graph), false);
            }
        }
    }

    private static void assertSolved(SmallGraphSolver solver, Graph graph, int chi, boolean withColoring) {
        assertThat(new long[] {solver.order(), solver.size(), solver.lower(), solver.upper()})
                .isEqualTo(new long[] {graph.order(), graph.size(), chi, chi});
        int[] clique = solver.clique();
        assertThat(clique == null || (clique.length == chi && Oracle.isClique(graph, clique)))
                .isTrue();
        if (withColoring) {
            assertThat(Oracle.isProper(graph, solver.coloring())).isTrue();
            assertThat(Arrays.stream(solver.coloring()).max().orElse(0)).isEqualTo(chi);
        }
    }

    private String nowAndThenSparse6(Graph graph) {
        return graph.order() > 1 && random.nextInt(4) == 0 ? Sparse6.encode(graph) : Graph6.encode(graph);
    }

    private List<Graph> runsOfSiblings(int runs) {
        List<Graph> graphs = new ArrayList<>(List.of(Graph.of(0), Graph.of(1)));
        for (int run = 0; run < runs; run++) {
            graphs.addAll(siblings(7 + random.nextInt(8), 1 + random.nextInt(60)));
        }
        return graphs;
    }

    /** Graphs that differ only in the edges of their last vertex. */
    private List<Graph> siblings(int order, int count) {
        Graph parent = TestGraphs.random(order - 1, random.nextDouble() * 1.1, random);
        List<Graph> graphs = new ArrayList<>();
        while (graphs.size() < count) {
            GraphBuilder builder = Graph.builder(order);
            double density = random.nextDouble() * 1.1;
            for (int v = 0; v < order - 1; v++) {
                for (int neighbor : parent.neighbors(v)) {
                    builder.addEdge(v, neighbor);
                }
                if (random.nextDouble() < density) {
                    builder.addEdge(v, order - 1);
                }
            }
            graphs.add(builder.build());
        }
        return graphs;
    }
}
