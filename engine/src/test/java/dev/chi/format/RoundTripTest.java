package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.RecordText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
    private static final List<String> NAMES = List.of(
            "Álgebra",
            "Law, Civil",
            "a;b",
            "say \"hi\"",
            "#1",
            "%x",
            "=SUM(A1)",
            "'=a",
            "NA",
            "Total",
            "a: b",
            "数学",
            "x",
            "1",
            "0",
            "007",
            "to",
            "source",
            "Graph 1",
            "<&>",
            "a\tb",
            "A|B",
            "p",
            "e",
            "{}",
            "-",
            "😀");

    @ParameterizedTest
    @EnumSource(
            names = {"EDGE_LIST", "CSV"},
            mode = EnumSource.Mode.EXCLUDE)
    void severalGraphsComeBackWithoutBeingToldTheFormat(OutputFormat format) throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 120; trial++) {
            List<Graph> graphs = new ArrayList<>();
            for (int i = random.nextInt(3); i >= 0; i--) {
                // Matrices of one or two rows run together into an edge list.
                int least = format == OutputFormat.ADJACENCY_MATRIX ? 3 : 0;
                int order = least + random.nextInt(trial % 10 == 0 ? 70 : 7);
                graphs.add(TestGraphs.random(order, random.nextDouble(), random));
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (GraphWriter writer = GraphWriter.open(out, format)) {
                for (Graph graph : graphs) {
                    writer.write(graph, null);
                }
            }
            Reading reading =
                    Reading.of(out.toByteArray(), ReadOptions.defaults().withKeepText(true));
            assertThat(reading.errors() + reading.warning()).as("%s", out).isEmpty();
            assertThat(reading.graphs()).as("%s", out).isEqualTo(graphs);
            String kept = String.join(
                    "", reading.parsed().stream().map(Entry.Parsed::text).toList());
            assertThat(Reading.of(kept).graphs()).as(kept).isEqualTo(graphs);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"EDGE_LIST", "CSV"})
    void numberedEdgesComeBack(OutputFormat format) {
        Random random = new Random(2);
        for (int trial = 0; trial < 500; trial++) {
            Graph graph = TestGraphs.random(random.nextInt(trial % 10 == 0 ? 70 : 7), random.nextDouble(), random);
            String text = RecordText.of(graph, null, format);
            assertThat(Reading.of(text).graphs()).as(text).containsExactly(graph);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"EDGE_LIST", "CSV", "GRAPHML", "ADJACENCY_MATRIX", "ADJACENCY_LIST"})
    void awkwardNamesComeBack(OutputFormat format) {
        Random random = new Random(3);
        for (int trial = 0; trial < 400; trial++) {
            Graph graph = TestGraphs.random(3 + random.nextInt(8), 0.6, random);
            List<String> names = new ArrayList<>(NAMES);
            Collections.shuffle(names, random);
            List<String> labels = names.subList(0, graph.order());
            if (graph.order() > 0) {
                String text = RecordText.of(graph, labels, format);
                Reading expected = new Reading(List.of(new Entry.Parsed(1, graph, labels, null)), List.of());
                Reading reading = Reading.of(text);
                assertThat(reading.errors()).as(text).isEmpty();
                assertThat(reading.edges()).as(text).isEqualTo(expected.edges());
            }
        }
    }

    @Test
    void groupsJoinExactlyTheItemsThatShareARow() {
        Random random = new Random(4);
        for (int trial = 0; trial < 200; trial++) {
            int order = 1 + random.nextInt(30);
            var expected = Graph.builder(order);
            StringBuilder text = new StringBuilder();
            for (int v = 0; v < order; v++) {
                int[] group = IntStream.concat(IntStream.of(v), random.ints(random.nextInt(5), 0, order))
                        .toArray();
                for (int a : group) {
                    text.append(a).append(' ');
                    IntStream.of(group).filter(b -> b != a).forEach(b -> expected.addEdge(a, b));
                }
                text.append('\n');
            }
            assertThat(Reading.named("term.stu", text.toString()).graphs()).containsExactly(expected.build());
        }
    }

    @Test
    void whatAFormatCannotHoldIsRefusedAndNotWritten() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (GraphWriter csv = GraphWriter.open(out, OutputFormat.CSV);
                GraphWriter graph6 = GraphWriter.open(out, OutputFormat.GRAPH6)) {
            csv.write(Graph.of(2, 0, 1), null);
            assertThatIllegalArgumentException().isThrownBy(() -> csv.write(Graph.of(2, 0, 1), null));
            assertThatIllegalArgumentException().isThrownBy(() -> graph6.write(Graph.of(100_000), null));
            assertThatIllegalArgumentException().isThrownBy(() -> graph6.write(Graph.of(2), List.of("a", "a")));
        }
        assertThat(out).hasToString("source,target\n1,2\n");
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "ADJACENCY_MATRIX"})
    void noCellIsAFormula(OutputFormat format) {
        List<String> names = List.of("=1+1", "@a", "-2", "'=b");
        String text = RecordText.of(Graph.of(4, 0, 1, 1, 2), names, format);
        assertThat(text).contains("\"'=1+1\"", "\"'@a\"", "\"'-2\"", "\"''=b\"");
        assertThat(Reading.of(text).only().labels()).isEqualTo(names);
    }
}
