package dev.chi.internal.proof;

import dev.chi.graph.Graph;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The edges at a vertex of the largest degree need a color each. */
record DegreeProof(Graph graph) implements Proof {
    @Override
    public int[] vertices() {
        int most = graph.maxDegree();
        return IntStream.range(0, graph.order())
                .filter(v -> most > 0 && graph.degree(v) == most)
                .limit(1)
                .flatMap(v -> IntStream.concat(IntStream.of(v), Arrays.stream(graph.neighbors(v))))
                .toArray();
    }

    @Override
    public String reason() {
        return "that many meet at one vertex";
    }

    @Override
    public boolean ready() {
        return true;
    }

    @Override
    public void write(ProofText out, IntUnaryOperator names, SolveContext search) {
        out.line("degree");
    }
}
