package dev.chi.internal.proof;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A graph needs at least the colors of its subgraph. Only the names of the vertices change. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SubgraphProof(int[] members, Proof inner) implements Proof {
    @Override
    public int[] vertices() {
        return Arrays.stream(inner.vertices()).map(v -> members[v]).toArray();
    }

    @Override
    public String reason() {
        return inner.reason();
    }

    @Override
    public boolean ready() {
        return inner.ready();
    }

    @Override
    public void write(ProofText out, IntUnaryOperator names, SolveContext search) {
        inner.write(out, v -> names.applyAsInt(members[v]), search);
    }
}
