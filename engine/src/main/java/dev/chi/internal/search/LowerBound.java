package dev.chi.internal.search;

import org.jspecify.annotations.Nullable;

/** A proven lower bound, the method that proved it, and its clique or other {@link Proof}. Immutable. */
public final class LowerBound {
    private final int value;
    private final String source;
    private final int @Nullable [] clique;
    private final @Nullable Proof proof;

    private LowerBound(int value, String source, int @Nullable [] clique, @Nullable Proof proof) {
        this.proof = proof;
        this.value = value;
        this.source = source;
        this.clique = clique;
    }

    /** A bound whose proof other methods must find again, if a certificate is wanted. */
    public static LowerBound of(int value, String source) {
        return of(value, source, null);
    }

    public static LowerBound of(int value, String source, @Nullable Proof proof) {
        return new LowerBound(value, source, null, proof);
    }

    /** The members of a clique need a color each. */
    public static LowerBound ofClique(int[] clique) {
        return new LowerBound(clique.length, "clique", clique.clone(), null);
    }

    public int value() {
        return value;
    }

    public String source() {
        return source;
    }

    public int @Nullable [] clique() {
        return clique == null ? null : clique.clone();
    }

    /** The proof, unless that is a clique or the method leaves none. */
    public @Nullable Proof proof() {
        return proof;
    }

    /** The same bound, holding on to none of the graphs that its proof does. */
    public LowerBound withoutProof() {
        return proof == null ? this : of(value, source);
    }
}
