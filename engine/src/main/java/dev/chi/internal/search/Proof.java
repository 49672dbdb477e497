package dev.chi.internal.search;

import dev.chi.internal.proof.text.ProofText;
import java.util.function.IntUnaryOperator;

/**
 * Why a {@link LowerBound} holds. Making one costs next to nothing: a search hands over only what it needs to find its
 * proof again, and does that when a certificate is wanted. docs/certificates.md has the rules that it may write.
 */
public interface Proof {
    /** Vertices whose subgraph alone needs the colors: a cycle in its order, and a join part by part. Read only. */
    int[] vertices();

    /** A clause that follows "These vertices need k colors, because". */
    String reason();

    /** Whether {@link #write} takes no search, and so needs no time to be left. */
    boolean ready();

    /**
     * Writes the proof.
     *
     * @param names gives for each vertex of the bound's graph its number in the graph of the certificate
     * @param search has the budget and the workers; its bounds are of no use here
     * @throws Halt if a limit stops it, or the proof cannot be had
     */
    void write(ProofText out, IntUnaryOperator names, SolveContext search);

    /** The reason of a proof that has no shorter one. */
    static String exhausted(int bound) {
        return "every way to color them with " + (bound - 1) + " fails";
    }
}
