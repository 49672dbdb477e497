package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random graphs, typed as people type them and read without options: a few may be refused, and none may be misread. */
class DetectionTest {
    private static final int TRIALS = 300;
    private static final List<String> WORDS = List.of(
            "Algebra", "Law", "Física", "Art", "Zoology", "Music", "Latin", "Drama", "Logic", "Ethics", "Botany",
            "Greek");

    enum Layout {
        EDGES,
        WEIGHTED_EDGES,
        MATRIX,
        BARE_MATRIX,
        LISTS,
        LISTS_WITHOUT_COLONS
    }

    @ParameterizedTest
    @EnumSource
    void theGraphIsRightOrRefused(Layout layout) {
        Random random = new Random(layout.name().hashCode());
        List<String> refused = new ArrayList<>();
        List<String> misread = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            Graph graph = connected(4 + random.nextInt(9), random);
            String separator = pick(random, ",", ";", "\t", " ", ", ");
            List<String> names = names(
                    graph.order(), layout == Layout.BARE_MATRIX ? 1 : random.nextInt(separator.equals(" ") ? 6 : 8));
            List<List<String>> rows =
                    switch (layout) {
                        case EDGES, WEIGHTED_EDGES -> edges(graph, names, layout == Layout.WEIGHTED_EDGES, random);
                        case MATRIX -> matrix(graph, names, separator, random);
                        case BARE_MATRIX ->
                            matrix(graph, names, " ", random).stream()
                                    .skip(1)
                                    .map(row -> row.subList(1, row.size()))
                                    .toList();
                        case LISTS, LISTS_WITHOUT_COLONS -> lists(graph, names);
                    };
            String text = pick(
                            random,
                            "",
                            "",
                            "These are the exams that some student has to sit in spring of the year 2024\n",
                            "Conflicts\n\n",
                            "My adjacency data\n",
                            "Graph 1\n",
                            "# exported\n")
                    + rows.stream()
                            .map(row -> layout == Layout.LISTS
                                    ? row.get(0) + ": " + String.join(separator, row.subList(1, row.size()))
                                    : String.join(separator, row))
                            .collect(Collectors.joining(pick(random, "\n", "\r\n"), "", "\n"));
            Reading reading = Reading.of(text);
            Reading expected = new Reading(List.of(new Entry.Parsed(1, graph, names, null)), List.of());
            if (reading.sizes().equals("error")) {
                refused.add(text + reading.errors());
            } else if (!reading.sizes().equals(expected.sizes())
                    || !reading.edges().equals(expected.edges())) {
                misread.add(text + reading.sizes());
            }
        }
        assertThat(misread).isEmpty();
        assertThat(refused).hasSizeLessThan(TRIALS / 50);
    }

    private static Graph connected(int order, Random random) {
        Graph extra = TestGraphs.random(order, random.nextDouble() * random.nextDouble(), random);
        var builder = Graph.builder(order);
        for (int v = 1; v < order; v++) {
            builder.addEdge(v, random.nextInt(v));
            for (int neighbor : extra.neighbors(v)) {
                builder.addEdge(v, neighbor);
            }
        }
        return builder.build();
    }

    private static List<String> names(int order, int style) {
        return IntStream.range(0, order)
                .mapToObj(v -> switch (style) {
                    case 0 -> Integer.toString(v);
                    case 1 -> Integer.toString(v + 1);
                    case 2 -> Character.toString('A' + v);
                    case 3 -> "v" + v;
                    case 4 -> "CS" + (101 + 7 * v);
                    case 5 -> WORDS.get(v);
                    case 6 -> "Exam " + (v + 1);
                    default -> WORDS.get(v / 2) + (v % 2 == 0 ? "" : " II");
                })
                .toList();
    }

    private static List<List<String>> edges(Graph graph, List<String> names, boolean weighted, Random random) {
        List<List<String>> rows = new ArrayList<>();
        for (int u = 0; u < graph.order(); u++) {
            for (int v : graph.neighbors(u)) {
                if (u < v) {
                    rows.add(List.of(names.get(u), names.get(v), Integer.toString(1 + random.nextInt(9))));
                }
            }
        }
        if (random.nextBoolean()) {
            Collections.shuffle(rows, random);
        }
        if (random.nextBoolean()) {
            String header = pick(random, "Source,Target,Weight", "course_a,course_b,students", "node1,node2,cost");
            rows.add(0, List.of(header.split(",", -1)));
        }
        return rows.stream().map(row -> row.subList(0, weighted ? 3 : 2)).toList();
    }

    private static List<List<String>> matrix(Graph graph, List<String> names, String separator, Random random) {
        String no = separator.equals(" ") ? "0" : pick(random, "0", "0", "");
        List<List<String>> rows = new ArrayList<>();
        rows.add(new ArrayList<>(names));
        rows.get(0).add(0, pick(random, "", "Exam"));
        for (int u = 0; u < graph.order(); u++) {
            List<String> row = new ArrayList<>(List.of(names.get(u)));
            for (int v = 0; v < graph.order(); v++) {
                row.add(graph.adjacent(u, v) ? "1" : no);
            }
            rows.add(row);
        }
        return rows;
    }

    private static List<List<String>> lists(Graph graph, List<String> names) {
        return IntStream.range(0, graph.order())
                .mapToObj(u -> IntStream.concat(IntStream.of(u), IntStream.of(graph.neighbors(u)))
                        .mapToObj(names::get)
                        .toList())
                .toList();
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
