package dev.chi.internal.search;

import org.jspecify.annotations.Nullable;

/** A proven lower bound, the method that proved it, and the clique when a clique is the proof. Immutable. */
public final class LowerBound {
    private final int value;
    private final String source;
    private final int @Nullable [] clique;

    private LowerBound(int value, String source, int @Nullable [] clique) {
        this.value = value;
        this.source = source;
        this.clique = clique;
    }

    public static LowerBound of(int value, String source) {
        return new LowerBound(value, source, null);
    }

    /** The members of a clique need a color each. */
    public static LowerBound ofClique(int[] clique) {
        return new LowerBound(clique.length, "clique", clique.clone());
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
}
