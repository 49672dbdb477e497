package dev.chi.checker;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A proof by each rule, for a graph that needs a color fewer without any one of its edges. */
enum Example {
    CLIQUE("C~", "vertices", 4, "clique 1 2 3 4 0"),
    CYCLE("Dhc", "vertices", 3, "cycle 1 2 3 4 5 0"),
    JOIN("Ehfw", "vertices", 4, "clique 6 0 join cycle 1 2 3 4 5 0"),
    MYCIELSKI("JkLTAQGK?N_", "vertices", 4, "mycielski 4 5 0 apex 2 level 3 1 apex 11 level 6 7 8 9 10"),
    SQUARES("C~", "vertices", 4, "squares 1 2 3 4 0 1 2 4 3 0 1 3 2 4 0 0"),
    BICLIQUES("Dhc", "vertices", 3, "bicliques 1 0 2 5 0 2 4 0 3 0 3 5 0 4 0 0"),
    TREE("JkLTAQGK?N_", "vertices", 4, "subgraph 1 2 3 4 5 6 7 8 9 10 11 0 needs 4 tree 11 6 0 2 1 1"),
    WEIGHTS("Ehfw", "vertices", 4, "subgraph 1 2 3 4 5 6 0 needs 4 weights 2 1 1 1 1 1 2"),
    PRICES(
            "Ehfw",
            "vertices",
            4,
            "subgraph 1 2 3 4 5 6 0 needs 4 weights 1 0 0 0 0 0 0 cover prices 2 1 1 2 1 3 1 4 1 5 1 6 2 0 done"),
    COVER("JkLTAQGK?N_", "vertices", 4, """
            subgraph 1 2 3 10 4 6 7 11 5 9 8 0 needs 4 weights 10 3 3 3 2 3 2 2 4 3 2 2 cover
            take 1 3 8 0 take 2 5 7 10 0 done take 5 7 10 11 0 done done
            take 1 3 6 11 0 take 2 4 7 9 0 done take 2 4 7 10 0 done done
            take 1 4 6 9 0 take 2 5 7 10 0 done take 2 5 8 0 done done
            take 1 8 9 0 take 2 5 7 10 0 done take 2 4 7 10 0 done done
            take 1 4 6 11 0 take 3 5 8 0 done done done
            """),
    TOGETHER("Ehfw", "vertices", 4, """
            subgraph 1 2 3 4 5 6 0 needs 4 weights 1 0 0 0 0 0 0 cover take 6 0
            together 1 3 0 take 1 3 0 prices 1 4 1 5 1 0 done done
            together 1 4 0 take 1 4 0 prices 1 2 1 3 1 0 done done done done
            """),
    CLAUSES("Ehfw", "vertices", 4, """
            subgraph 6 1 2 3 4 5 0 needs 4 clauses
            full 3 4 5 1 0 full 2 5 6 1 0 vertex 1 order 1 2 seen 1 2 order 1 3 vertex 2 order 2 3
            edge 1 2 1 vertex 3 edge 2 3 2 edge 1 3 1 edge 3 4 3 one 5 2 3 edge 2 6 2
            add -20 0 4 5 0 add 1 0 6 4 3 0 add -6 0 16 8 0 drop 16 0 add -4 0 17 9 0 add 5 0 19 18 7 0
            add -8 0 20 11 0 add -7 0 17 12 0 add 9 0 22 21 10 0 add -12 0 23 13 0 add 15 0 24 6 1 0
            add -14 0 25 14 0 add 17 0 26 4 2 0 add 0 27 20 15 0
            """),
    DEGREE("Bo", "edges", 2, "degree"),
    OVERFULL("Dhc", "edges", 3, "overfull 1 2 3 4 5 0"),
    LINE("Dhc", "edges", 3, "line 1 2 2 3 3 4 4 5 5 1 0 cycle 1 2 3 4 5 0");

    final String graph6;
    final String kind;
    final int bound;
    final String proof;

    Example(String graph6, String kind, int bound, String proof) {
        this.graph6 = graph6;
        this.kind = kind;
        this.bound = bound;
        this.proof = proof;
    }

    Adjacency graph() throws IOException {
        return new GraphFile("graphs", stream(graph6), 1 << 20).next();
    }

    List<Adjacency> withoutEachEdge() throws IOException {
        Adjacency whole = graph();
        int order = whole.order();
        int[] edges = IntStream.range(0, order * order)
                .filter(e -> e / order < e % order && whole.adjacent(e / order, e % order))
                .toArray();
        List<Adjacency> graphs = new ArrayList<>();
        for (int gone : edges) {
            int[] ends = Arrays.stream(edges)
                    .filter(e -> e != gone)
                    .flatMap(e -> IntStream.of(e / order, e % order))
                    .toArray();
            graphs.add(new Adjacency(order, ends, ends.length));
        }
        return graphs;
    }

    static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    static String certificate(Adjacency graph, String kind, int bound, String proof) {
        return "chi-certificate 1 - 1 " + graph.order() + " " + graph.size() + " " + kind + " " + bound + "\n" + proof
                + "\nend\n";
    }

    /** Why the proof is refused, or null if it is accepted. */
    static Rejection judge(Adjacency graph, String kind, int bound, String proof) throws IOException {
        CertificateFile file = new CertificateFile("file", stream(certificate(graph, kind, bound, proof)), 1 << 20);
        try {
            file.next();
            file.check(graph);
            return null;
        } catch (Rejection e) {
            return e;
        }
    }
}
