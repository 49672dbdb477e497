package dev.chi.cli.verify;

import dev.chi.Certificate;
import dev.chi.Result;
import dev.chi.checker.CertificateFile;
import dev.chi.checker.Heading;
import dev.chi.checker.Rejection;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SolveContext;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Carries certificates from the library to the checker, and judges both by brute force. */
public final class Certificates {
    private Certificates() {}

    static String text(Result result) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Certificate certificate = result.certificate().orElseThrow()) {
            certificate.writeTo(bytes, "-", 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.US_ASCII);
    }

    public static String text(Graph graph, int bound, Proof proof, SolveContext search) throws IOException {
        ProofText text = new ProofText(search.scratch()).word("chi-certificate 1 - 1");
        text.number(graph.order()).number(graph.size()).word("vertices").number(bound);
        proof.write(text, v -> v, search);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        text.line("end").line().copyTo(bytes);
        return bytes.toString(StandardCharsets.US_ASCII);
    }

    /** The claim that the checker confirms. */
    public static Heading check(Graph graph, String text) throws Rejection {
        try {
            CertificateFile file = new CertificateFile(
                    "test", new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)), 1 << 26);
            Heading claim = file.next();
            if (claim == null) {
                return new Heading("-", 1, graph.order(), graph.size(), false, 0);
            }
            file.check(CertificateCheck.adjacency(graph));
            return claim;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Graph random(int order, double density, Random random) {
        GraphBuilder builder = Graph.builder(order);
        for (int v = 0; v < order; v++) {
            for (int u = 0; u < v; u++) {
                if (random.nextDouble() < density) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    static List<int[]> edges(Graph graph) {
        List<int[]> edges = new ArrayList<>();
        for (int v = 0; v < graph.order(); v++) {
            for (int u : graph.neighbors(v)) {
                if (u < v) {
                    edges.add(new int[] {u, v});
                }
            }
        }
        return edges;
    }

    static Graph of(int order, List<int[]> edges) {
        return Graph.of(order, edges.stream().flatMapToInt(Arrays::stream).toArray());
    }

    /** Both graphs side by side, with every edge between them or none. */
    public static Graph beside(Graph first, Graph second, boolean joined) {
        List<int[]> edges = edges(first);
        edges(second).forEach(edge -> edges.add(new int[] {first.order() + edge[0], first.order() + edge[1]}));
        for (int i = 0; joined && i < first.order() * second.order(); i++) {
            edges.add(new int[] {i / second.order(), first.order() + i % second.order()});
        }
        return of(first.order() + second.order(), edges);
    }

    /** Copy i of vertex v is {@code i * order + v}, and the apex comes last. */
    static Graph mycielskian(Graph base, int levels) {
        int order = base.order();
        List<int[]> edges = edges(base);
        for (int[] edge : edges(base)) {
            for (int level = 0; level < levels; level++) {
                edges.add(new int[] {level * order + edge[0], (level + 1) * order + edge[1]});
                edges.add(new int[] {level * order + edge[1], (level + 1) * order + edge[0]});
            }
        }
        for (int v = 0; v < order; v++) {
            edges.add(new int[] {levels * order + v, (levels + 1) * order});
        }
        return of((levels + 1) * order + 1, edges);
    }

    static Graph lineGraph(Graph graph) {
        List<int[]> edges = edges(graph);
        GraphBuilder builder = Graph.builder(edges.size());
        for (int i = 0; i < edges.size(); i++) {
            for (int j = 0; j < i; j++) {
                int[] a = edges.get(i);
                int[] b = edges.get(j);
                if (a[0] == b[0] || a[0] == b[1] || a[1] == b[0] || a[1] == b[1]) {
                    builder.addEdge(i, j);
                }
            }
        }
        return builder.build();
    }

    /** The oracle, which tries every color on the vertices in their own order. */
    static boolean colorable(Graph graph, int colors) {
        return extend(graph, new int[graph.order()], 0, 0, colors);
    }

    private static boolean extend(Graph graph, int[] colors, int vertex, int used, int allowed) {
        if (vertex == colors.length) {
            return allowed >= 0;
        }
        for (int color = 1; color <= Math.min(used + 1, allowed); color++) {
            boolean clash = false;
            for (int rank = 0; rank < graph.degree(vertex); rank++) {
                int neighbor = graph.neighbor(vertex, rank);
                clash |= neighbor < vertex && colors[neighbor] == color;
            }
            colors[vertex] = color;
            if (!clash && extend(graph, colors, vertex + 1, Math.max(used, color), allowed)) {
                return true;
            }
        }
        return false;
    }

    static int chromaticNumber(Graph graph) {
        int colors = 0;
        while (!colorable(graph, colors)) {
            colors++;
        }
        return colors;
    }
}
