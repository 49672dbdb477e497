package dev.chi.internal.proof;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The members of a clique need a color each. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CliqueProof(int[] members) implements Proof {
    @Override
    public int[] vertices() {
        return Arrays.stream(members).sorted().toArray();
    }

    @Override
    public String reason() {
        return members.length < 2 ? "every vertex needs a color" : "every two of them are adjacent";
    }

    @Override
    public boolean ready() {
        return true;
    }

    @Override
    public void write(ProofText out, IntUnaryOperator names, SolveContext search) {
        out.line("clique").vertices(members, names);
    }
}
