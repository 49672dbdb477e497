package dev.chi.internal.cover;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Weighting} as a proof, with the tree of a cover search where counting alone falls short of the bound. The
 * checker lists the heavy independent sets itself, and gains from the order of the vertices as {@link HeavySets} does.
 */
final class WeightProof implements Proof {
    private final int[] vertices;
    private final Weighting weighting;
    private final int bound;
    private final @Nullable Cover cover;

    /** Finds again that one set fewer than the bound cannot cover the graph. Throws {@link Halt} at a limit. */
    interface Cover {
        void refute(CoverLog log, SolveContext search);
    }

    /** The weighting and the cover call {@code vertices[i]} vertex i. */
    WeightProof(int[] vertices, Weighting weighting, int bound, @Nullable Cover cover) {
        this.vertices = vertices;
        this.weighting = weighting;
        this.bound = bound;
        this.cover = cover;
    }

    @Override
    public int[] vertices() {
        return IntStream.range(0, vertices.length)
                .filter(v -> cover != null || weighting.weights()[v] > 0)
                .map(v -> vertices[v])
                .sorted()
                .toArray();
    }

    @Override
    public String reason() {
        if (cover != null) {
            return Proof.exhausted(bound);
        }
        return Arrays.stream(weighting.weights()).allMatch(weight -> weight <= 1)
                ? "at most " + weighting.limit() + " of them can share a color"
                : "they can be given weights of which no " + (bound - 1) + " color classes can carry the total";
    }

    @Override
    public boolean ready() {
        return cover == null;
    }

    @Override
    public void write(ProofText out, IntUnaryOperator names, SolveContext search) {
        out.subgraph(vertices, names, bound)
                .line("weights")
                .number(weighting.limit())
                .line();
        for (int weight : weighting.weights()) {
            out.number(weight);
        }
        if (cover != null && weighting.slack(bound - 1) >= 0) {
            cover.refute(new CoverLog(out.line("cover")), search);
        }
    }
}
