package dev.chi.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.RecordText;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A file of each kind with about as many edges as asked for. Matrices have density 0.5, and other graphs degree 20. */
final class LargeFiles {
    private LargeFiles() {}

    static byte[] of(String kind, int edges) {
        Graph graph = sparse(edges);
        return switch (kind) {
            case "planar-code" -> triangles(edges / 3);
            case "workbook" ->
                Packing.workbook("General", "A", Packing.rows(("from,to\n" + edges(graph, "%d,%d\n")).split("\n", -1)));
            case "zip", "tar" -> {
                Object[] members = IntStream.range(0, edges / 50)
                        .mapToObj(i -> i % 2 == 0 ? i + ".g6" : "Bw\n".repeat(33))
                        .toArray();
                yield kind.equals("zip") ? Packing.zip(members) : Packing.tar(members);
            }
            default -> text(kind, graph, edges).getBytes(UTF_8);
        };
    }

    private static String text(String kind, Graph graph, int edges) {
        int order = graph.order();
        Random random = new Random(9);
        return switch (kind) {
            case "graph6", "adjacency-matrix" ->
                RecordText.of(TestGraphs.random((int) Math.sqrt(4.0 * edges), 0.5, random), null, format(kind));
            case "groups" ->
                "Exam 1,Exam 2,Exam 3\n"
                        + each(
                                edges / 3,
                                row -> random.nextInt(order) + "," + random.nextInt(order) + "," + row % order + "\n");
            case "enrolments" ->
                "Student,Exam\n" + each(edges / 2, row -> "s" + row / 5 + ",e" + random.nextInt(order) + "\n");
            case "metis" ->
                order + " " + graph.size() + "\n"
                        + each(order, v -> each(graph.degree(v), i -> graph.neighbor(v, i) + 1 + " ") + "\n");
            case "pajek" ->
                "*Vertices " + order + "\n" + vertices(graph, "%d \"v%d\"\n") + "*Edges\n" + edges(graph, "%d %d\n");
            case "dot" -> "graph {\n" + edges(graph, "v%d -- v%d;\n") + "}\n";
            case "gml" ->
                "graph [\n" + vertices(graph, "node [ id %d ]\n") + edges(graph, "edge [ source %d target %d ]\n")
                        + "]\n";
            case "gexf" ->
                "<gexf><graph><nodes>" + vertices(graph, "<node id='%d'/>\n") + "</nodes><edges>"
                        + edges(graph, "<edge source='%d' target='%d'/>\n") + "</edges></graph></gexf>";
            case "json" ->
                "{\"nodes\": [" + vertices(graph, "{\"id\": %d}, ") + "], \"links\": ["
                        + edges(graph, "{\"source\": %d, \"target\": %d}, ") + "]}";
            case "python" -> "edges = [" + edges(graph, "(%d, %d), ") + "]";
            default -> {
                List<String> names =
                        IntStream.range(0, order).mapToObj(v -> "Exam" + v).toList();
                yield RecordText.of(graph, names, format(kind));
            }
        };
    }

    private static OutputFormat format(String kind) {
        return OutputFormat.valueOf(kind.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static Graph sparse(int edges) {
        Random random = new Random(9);
        int order = edges / 10;
        GraphBuilder builder = Graph.builder(order);
        for (int i = 0; i < edges; i++) {
            int u = random.nextInt(order);
            builder.addEdge(u, (u + 1 + random.nextInt(order - 1)) % order);
        }
        return builder.build();
    }

    private static byte[] triangles(int count) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(">>planar_code<<".getBytes(UTF_8));
        for (int i = 0; i < count; i++) {
            out.writeBytes(new byte[] {3, 2, 3, 0, 3, 1, 0, 1, 2, 0});
        }
        return out.toByteArray();
    }

    private static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private static String vertices(Graph graph, String pattern) {
        return each(graph.order(), v -> pattern.replace("%d", Integer.toString(v + 1)));
    }

    private static String edges(Graph graph, String pattern) {
        String[] parts = pattern.split("%d", -1);
        return each(
                graph.order(),
                v -> each(
                        graph.degree(v),
                        i -> graph.neighbor(v, i) < v
                                ? ""
                                : parts[0] + (v + 1) + parts[1] + (graph.neighbor(v, i) + 1) + parts[2]));
    }
}
