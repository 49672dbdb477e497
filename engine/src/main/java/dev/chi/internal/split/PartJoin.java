package dev.chi.internal.split;

import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.corneilgraham.FixedTree;
import dev.chi.internal.corneilgraham.TreeProof;
import dev.chi.internal.proof.Proofs;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Joins the results of a {@link Cut}'s parts, in any order, into bounds for the graph. The lower bound is the least of the
 * parts', so a part that is missing or open leaves only the clique. One thread at a time uses a join.
 */
public final class PartJoin {
    private final Cut cut;
    private final int[] lowers;
    private final PartResult.@Nullable Text[] proofs;
    private @Nullable Coloring best;

    public PartJoin(Cut cut) {
        this.cut = cut;
        lowers = new int[cut.parts()];
        proofs = new PartResult.Text[cut.parts()];
    }

    /** Takes a result of this cut. A part may come more than once, as after a retry, and then its highest bound counts. */
    public void add(PartResult result) {
        Coloring coloring = result.coloring();
        if (coloring != null && (best == null || coloring.count() < best.count())) {
            best = coloring;
        }
        if (result.lower() > lowers[result.part()]) {
            lowers[result.part()] = result.lower();
            proofs[result.part()] = result.proof();
        }
    }

    /** Gives the graph's bounds what the cut and all the parts so far have found. */
    public void report(SharedBounds bounds) {
        cut.seed(bounds);
        if (best != null) {
            bounds.offer(best);
        }
        Core core = cut.core;
        int lower = Arrays.stream(lowers).min().orElseThrow();
        Proof proof = new TreeProof(core.graph.order(), cut.root, lower, (out, rest) -> write(lower, out, rest));
        bounds.raise(LowerBound.of(lower, CorneilGraham.NAME, Proofs.within(core.vertices, proof)));
    }

    /**
     * A part that ran against a higher α is walked again at the final one. That takes far fewer nodes than the part did, and
     * so than reading its text would.
     */
    private void write(int lower, ProofText out, SolveContext search) {
        try (FixedTree tree = new FixedTree(cut.core.matrix, lower - 1, search)) {
            for (int part = 0; part < lowers.length; part++) {
                PartResult.Text text = proofs[part];
                if (text != null && lowers[part] == lower) {
                    copy(text, out.line());
                } else if (!cut.exhaust(part, tree, lower - 1, out, search.counters())) {
                    throw tree.failedProof();
                }
            }
        }
    }

    private static void copy(PartResult.Text text, ProofText out) {
        try {
            text.copyTo(new OutputStream() {
                @Override
                public void write(int value) {
                    out.put(value);
                }

                @Override
                public void write(byte[] bytes, int from, int count) throws IOException {
                    out.putAll(new ByteArrayInputStream(bytes, from, count));
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
