package dev.chi.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.ChiRange;
import dev.chi.Deletion;
import dev.chi.EdgeOracle;
import dev.chi.Options;
import dev.chi.Oracle;
import dev.chi.Solver;
import dev.chi.TestGraphs;
import dev.chi.format.Sparse6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CriticalTest {
    private static final ChiRange ANY = ChiRange.atLeast(0);

    @ParameterizedTest
    @EnumSource(Deletion.class)
    void agreesWithDeletingEverythingByBruteForce(Deletion deletion) {
        List<Graph> graphs = nearlyCritical(150, 11, Oracle::chromaticNumber);
        for (ChiRange range : List.of(ANY, new ChiRange(4, 4), ChiRange.atMost(3), ChiRange.atLeast(5))) {
            assertMatches(graphs, Options.defaults(), range, deletion, Oracle::chromaticNumber);
        }
    }

    @ParameterizedTest
    @EnumSource(Deletion.class)
    void alsoForTheChromaticIndex(Deletion deletion) {
        List<Graph> graphs = nearlyCritical(60, 6, EdgeOracle::chromaticIndex);
        for (ChiRange range : List.of(ANY, new ChiRange(4, 4))) {
            assertMatches(graphs, Options.defaults().withEdges(true), range, deletion, EdgeOracle::chromaticIndex);
        }
    }

    @Test
    void oneColoringSettlesALongOddCycle() {
        try (Solver solver = new Solver()) {
            for (Deletion deletion : Deletion.values()) {
                assertThat(solver.criticality(Families.cycle(20_001), deletion, ANY, (lower, upper) -> {})
                                .critical())
                        .contains(true);
            }
        }
    }

    @Test
    void aLimitLeavesTheQuestionOpen() {
        Options hurried = Options.defaults().withTimeLimit(Duration.ofMillis(20));
        List<Outcome> outcomes = new ArrayList<>();
        Summary summary = new Batch(Inputs.of(Inputs.HOPELESS), hurried)
                .deciding(ANY, Deletion.VERTEX)
                .forEach(outcomes::add);
        assertThat(summary.counts().bounded()).isOne();
        assertThat(outcomes.get(0).answered()).isFalse();
        assertThat(outcomes.get(0).matches()).isFalse();
    }

    /** As graph6 and sparse6 they take the path for small graphs, and a solver takes the general one. */
    private static void assertMatches(
            List<Graph> graphs, Options options, ChiRange range, Deletion deletion, ToIntFunction<Graph> colors) {
        List<Boolean> expected = graphs.stream()
                .map(graph -> range.contains(colors.applyAsInt(graph), colors.applyAsInt(graph))
                        && graph.order() > 0
                        && dispensable(graph, deletion, colors) == null)
                .toList();
        assertThat(expected).contains(true, false);
        for (String text : List.of(
                graphs.stream().map(Inputs::line).collect(Collectors.joining()),
                graphs.stream().map(graph -> Sparse6.encode(graph) + "\n").collect(Collectors.joining()))) {
            List<Boolean> found = new ArrayList<>();
            new Batch(Inputs.of(text), options)
                    .deciding(range, deletion)
                    .forEach(outcome -> found.add(outcome.answered() ? outcome.matches() : null));
            assertThat(found).isEqualTo(expected);
        }
        try (Solver solver = new Solver(options)) {
            assertThat(graphs.stream()
                            .map(graph -> solver.criticality(graph, deletion, range, (lower, upper) -> {})
                                    .critical()
                                    .orElseThrow()))
                    .isEqualTo(expected);
        }
    }

    /** Random graphs, and every stage of cutting them down to critical ones. */
    private static List<Graph> nearlyCritical(int starts, int maxOrder, ToIntFunction<Graph> colors) {
        Random random = new Random(5);
        List<Graph> graphs = new ArrayList<>(List.of(Graph.of(0), Graph.of(1), Graph.of(2), Graph.of(3, 0, 1)));
        for (int i = 0; i < starts; i++) {
            Graph graph = TestGraphs.random(maxOrder - random.nextInt(3), 0.3 + random.nextDouble() / 2, random);
            // Most random graphs would shrink to a clique.
            while (i % 4 != 0 && colors.applyAsInt(graph) == Oracle.cliqueNumber(graph)) {
                graph = TestGraphs.random(maxOrder, 0.3 + random.nextDouble() / 2, random);
            }
            for (; graph != null; graph = dispensable(graph, Deletion.EDGE, colors)) {
                graphs.add(graph);
            }
        }
        return graphs;
    }

    /** The graph after a deletion that saves no color, or null if there is none. */
    private static Graph dispensable(Graph graph, Deletion deletion, ToIntFunction<Graph> colors) {
        List<Graph> smaller = new ArrayList<>();
        for (int v = 0; v < graph.order(); v++) {
            int deleted = v;
            smaller.add(graph.induced(
                    IntStream.range(0, graph.order()).filter(u -> u != deleted).toArray()));
        }
        List<int[]> edges = EdgeOracle.edges(graph);
        for (int i = 0; deletion == Deletion.EDGE && i < edges.size(); i++) {
            GraphBuilder builder = Graph.builder(graph.order());
            for (int j = 0; j < edges.size(); j++) {
                if (j != i) {
                    builder.addEdge(edges.get(j)[0], edges.get(j)[1]);
                }
            }
            smaller.add(builder.build());
        }
        int needed = colors.applyAsInt(graph);
        return smaller.stream()
                .filter(rest -> colors.applyAsInt(rest) == needed)
                .findFirst()
                .orElse(null);
    }
}
