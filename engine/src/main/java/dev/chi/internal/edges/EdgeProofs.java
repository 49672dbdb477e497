package dev.chi.internal.edges;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Why a graph's edges need some number of colors. Each proof's vertices are those among which the edges lie. */
final class EdgeProofs {
    private EdgeProofs() {}

    /** See {@link OverfullSubgraph}. */
    static Proof overfull(int[] vertices, int maxDegree) {
        return new Proof() {
            @Override
            public int[] vertices() {
                return vertices;
            }

            @Override
            public String reason() {
                int each = vertices.length / 2;
                return "there are more than " + (long) maxDegree * each + ", and one color fits on at most " + each;
            }

            @Override
            public boolean ready() {
                return true;
            }

            @Override
            public void write(ProofText out, IntUnaryOperator names, SolveContext search) {
                out.line("overfull").vertices(vertices, names);
            }
        };
    }

    /** From a proof that the vertices of the line graph need {@code bound} colors. */
    static Proof line(Edges edges, Proof inner, int bound) {
        return new Proof() {
            @Override
            public int[] vertices() {
                return ends(Arrays.stream(inner.vertices())).distinct().sorted().toArray();
            }

            private IntStream ends(IntStream some) {
                return some.flatMap(edge -> IntStream.of(edges.low(edge), edges.high(edge)));
            }

            @Override
            public String reason() {
                return Proof.exhausted(bound);
            }

            @Override
            public boolean ready() {
                return inner.ready();
            }

            @Override
            public void write(ProofText out, IntUnaryOperator names, SolveContext search) {
                out.line("line")
                        .vertices(ends(IntStream.range(0, edges.count())).toArray(), names);
                inner.write(out, edge -> edge, search);
            }
        };
    }
}
