package dev.chi.internal.small;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.christofides.WordLevels;
import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Question;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordGroupTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {130, 191, 192, 193, 4_300})
    void countsMixedOrdersAsTheOracleDoes(int count) {
        List<Graph> graphs = graphs(count, 11);
        long[] expected = new long[65];
        graphs.forEach(graph -> expected[Oracle.chromaticNumber(graph)]++);
        byte[] bytes = Records.of(graphs, this::nowAndThenSparse6);
        SmallGraphSolver solver = eager(Question.EXACT, false);
        long[] byChi = new long[65];
        int end = bytes.length - Records.SLACK;
        int at = solver.tally(bytes, 0, lookAhead(solver, bytes, 0), byChi);
        int ahead = solver.lookAhead(bytes, at, end);
        assertThat(solver.tally(bytes, solver.tally(bytes, at, ahead, byChi), end, byChi))
                .isEqualTo(end);
        assertThat(byChi).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachEngineSettlesWhatAGroupLeaves(boolean byLevels) {
        List<Graph> graphs = graphs(1_500, 16);
        byte[] bytes = Records.of(graphs, this::nowAndThenSparse6);
        long[] expected = new long[65];
        long[] byChi = new long[65];
        Set<String> methods = new HashSet<>();
        try (WordLevels levels = new WordLevels(new Budget(Budget.UNLIMITED, new AtomicLong(1 << 20), () -> false))) {
            SmallGraphSolver solver = eager(
                    byLevels
                            ? new SmallGraphSolver(Question.EXACT, false, levels)
                            : new SmallGraphSolver(Question.EXACT, false, true));
            int end = lookAhead(solver, bytes, 0);
            assertThat(solver.tally(bytes, 0, end, byChi)).isEqualTo(bytes.length - Records.SLACK);
            for (int i = 0, at = 0; i < graphs.size(); i++) {
                at = solver.solve(bytes, at);
                assertThat(solver.upper()).isEqualTo(Oracle.chromaticNumber(graphs.get(i)));
                expected[solver.upper()]++;
                methods.addAll(List.of(solver.lowerBy(), solver.upperBy()));
            }
        }
        assertThat(byChi).isEqualTo(expected);
        assertThat(methods).containsOnly("clique", "dsatur", byLevels ? "christofides" : "corneil-graham");
    }

    @Test
    void provesOnlyTrueBoundsOnEveryOrder() {
        for (int order = 2; order <= RecordGroup.MAX_ORDER; order++) {
            List<Graph> graphs = new ArrayList<>();
            List<Integer> chis = new ArrayList<>();
            while (graphs.size() < 150) {
                Graph core = TestGraphs.random(1 + random.nextInt(Math.min(order, 11)), random.nextDouble(), random);
                int universal = random.nextInt(4) == 0 ? random.nextInt(order - core.order() + 1) : 0;
                graphs.add(TestGraphs.inflated(core, universal, order, random));
                chis.add(Oracle.chromaticNumber(core) + universal);
            }
            byte[] bytes = Records.of(graphs, order % 3 == 0 ? Sparse6::encode : Graph6::encode);
            RecordGroup group = new RecordGroup(new NautyRecord(), new long[64], order % 2 == 0);
            assertThat(group.color(bytes, 0, bytes.length - Records.SLACK)).isEqualTo(bytes.length - Records.SLACK);
            int settled = 0;
            for (int i = 0, at = 0; i < graphs.size(); i++, at = group.next()) {
                assertThat(group.seek(bytes, at)).isTrue();
                assertThat(chis.get(i)).isBetween(group.lower(), group.upper());
                assertThat((long) group.size()).isEqualTo(graphs.get(i).size());
                settled += group.lower() == group.upper() ? 1 : 0;
            }
            assertThat(settled).isGreaterThan(100);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 10, 17, 32})
    void givesEachRecordTheWitnessesOfItsOwnFrame(int largest) {
        List<Graph> graphs = graphs(1_000, largest);
        byte[] bytes = Records.of(graphs, this::nowAndThenSparse6);
        SmallGraphSolver grouped = eager(Question.EXACT, true);
        lookAhead(grouped, bytes, 0);
        SmallGraphSolver alone = new SmallGraphSolver(Question.EXACT, true, false);
        SmallGraphSolver tree = new SmallGraphSolver(Question.EXACT, false, true);
        int at = 0;
        for (Graph graph : graphs) {
            int next = tree.solve(bytes, at);
            assertThat(grouped.solve(bytes, at)).isEqualTo(alone.solve(bytes, at));
            if (alone.solve(bytes, at) > 0) {
                assertThat(grouped.coloring()).isEqualTo(alone.coloring());
                assertThat(Oracle.isProper(graph, grouped.coloring())).isTrue();
                assertThat(List.of(grouped.order(), grouped.size(), grouped.lower(), grouped.upper()))
                        .isEqualTo(List.of(graph.order(), (int) graph.size(), tree.upper(), tree.upper()));
                assertThat(grouped.clique()).isEqualTo(alone.clique());
            }
            at = next;
        }
    }

    @Test
    void settlesRangesWithProvenBounds() {
        List<Graph> graphs = graphs(400, 12);
        byte[] bytes = Records.of(graphs);
        int[] chis = graphs.stream().mapToInt(Oracle::chromaticNumber).toArray();
        for (int min = 1; min < 7; min++) {
            Question question = Question.between(min, min % 3 == 0 ? Integer.MAX_VALUE : min + min % 2);
            SmallGraphSolver solver = eager(question, false);
            lookAhead(solver, bytes, 0);
            for (int i = 0, at = 0; i < chis.length; i++) {
                at = solver.solve(bytes, at);
                assertThat(chis[i]).isBetween(solver.lower(), solver.upper());
                assertThat(question.settledBy(solver.lower(), solver.upper())).isTrue();
            }
        }
    }

    @Test
    void boundsAGraphThatTheGroupGaveUpByItsOrder() {
        List<Graph> graphs = graphs(200, 8);
        graphs.add(0, TestGraphs.random(20, 1, random));
        byte[] bytes = Records.of(graphs);
        SmallGraphSolver solver = eager(Question.between(3, Integer.MAX_VALUE), false);
        lookAhead(solver, bytes, 0);
        assertThat(solver.solve(bytes, 0)).isPositive();
        assertThat(solver.lower()).isBetween(3, 20);
        assertThat(solver.upper()).isEqualTo(20);
    }

    @Test
    void endsAtADamagedRecordUnlessThatIsAnotherGraph() {
        RecordGroup group = new RecordGroup(new NautyRecord(), new long[64], false);
        int ended = 0;
        for (int round = 0; round < 1_000; round++) {
            int order = 2 + random.nextInt(round % 8 == 0 ? 31 : 12);
            Graph graph = TestGraphs.random(order, 0.5, random);
            byte[] bytes = Records.of(Collections.nCopies(200, graph));
            int length = (bytes.length - Records.SLACK) / 200;
            int damaged = length * (130 + random.nextInt(60));
            bytes[damaged + random.nextInt(length)] ^= (byte) (1 << random.nextInt(8));
            int end = group.color(bytes, 0, bytes.length - Records.SLACK);
            if (end == damaged) {
                ended++;
            } else {
                assertThat(group.seek(bytes, damaged)).isTrue();
                String line = new String(bytes, damaged, group.next() - damaged, StandardCharsets.ISO_8859_1);
                Graph other = line.startsWith(":") ? Sparse6.decode(line) : Graph6.decode(line);
                assertThat(line).endsWith("\n");
                assertThat(List.of(group.order(), group.size())).isEqualTo(List.of(other.order(), (int) other.size()));
            }
        }
        assertThat(ended).isGreaterThan(300);
    }

    /** A join of Grötzsch graphs has a small clique and needs many colors, which outlasts the frame's budget. */
    @Test
    void countsNothingPastAGraphThatIsTooHard() {
        Graph part = Families.mycielski(4);
        GraphBuilder hard = Graph.builder(32);
        for (int v = 0; v < 32; v++) {
            for (int u = 0; u < v; u++) {
                if (u / 11 != v / 11 || part.adjacent(u % 11, v % 11)) {
                    hard.addEdge(u, v);
                }
            }
        }
        List<Graph> graphs = graphs(300, 9);
        long[] expected = new long[65];
        graphs.subList(0, 170).forEach(graph -> expected[Oracle.chromaticNumber(graph)]++);
        graphs.add(170, hard.build());
        byte[] bytes = Records.of(graphs);
        SmallGraphSolver solver = eager(Question.EXACT, false);
        long[] byChi = new long[65];
        assertThat(solver.tally(bytes, 0, lookAhead(solver, bytes, 0), byChi))
                .isEqualTo(Records.of(graphs.subList(0, 170)).length - Records.SLACK);
        assertThat(byChi).isEqualTo(expected);
    }

    /** A solver that has seen enough small graphs to form a group. */
    private SmallGraphSolver eager(Question question, boolean withColoring) {
        return eager(new SmallGraphSolver(question, withColoring, false));
    }

    private SmallGraphSolver eager(SmallGraphSolver solver) {
        for (int i = 0; i < 20; i++) {
            solver.solve(Records.of(List.of(TestGraphs.random(8, 0.6, random))), 0);
        }
        return solver;
    }

    private static int lookAhead(SmallGraphSolver solver, byte[] bytes, int from) {
        int ahead = solver.lookAhead(bytes, from, bytes.length - Records.SLACK);
        assertThat(ahead).isGreaterThan(from);
        return ahead;
    }

    /** Runs of one order, between single graphs of any. */
    private List<Graph> graphs(int count, int largest) {
        List<Graph> graphs = new ArrayList<>();
        for (int order = largest; graphs.size() < count; ) {
            order = random.nextInt(12) == 0 ? 2 + random.nextInt(largest - 1) : order;
            graphs.add(TestGraphs.random(order, random.nextDouble() * (order > 20 ? 0.7 : 1.05), random));
        }
        return graphs;
    }

    private String nowAndThenSparse6(Graph graph) {
        return random.nextInt(10) == 0 ? Sparse6.encode(graph) : Graph6.encode(graph);
    }
}
