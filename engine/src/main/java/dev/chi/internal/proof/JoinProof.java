package dev.chi.internal.proof;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;

/** Parts with every edge between them share no color, so their bounds add up. */
public final class JoinProof implements Proof {
    private final List<Part> parts;

    /** A bound on some of the graph's vertices. */
    public record Part(int bound, Proof proof) {}

    public JoinProof(List<Part> parts) {
        this.parts = List.copyOf(parts);
    }

    @Override
    public int[] vertices() {
        return parts.stream()
                .flatMapToInt(part -> Arrays.stream(part.proof().vertices()))
                .toArray();
    }

    @Override
    public String reason() {
        StringJoiner groups = new StringJoiner("; ", "they form groups with every edge between them (", ")");
        for (Part part : parts) {
            int size = part.proof().vertices().length;
            groups.add(
                    size == 1
                            ? "one vertex"
                            : size + " that need " + part.bound() + ", as "
                                    + part.proof().reason());
        }
        return groups.toString();
    }

    @Override
    public boolean ready() {
        return parts.stream().allMatch(part -> part.proof().ready());
    }

    @Override
    public void write(ProofText out, IntUnaryOperator names, SolveContext search) {
        for (int i = 0; i < parts.size(); i++) {
            if (i > 0) {
                out.line("join");
            }
            parts.get(i).proof().write(out, names, search);
        }
    }
}
