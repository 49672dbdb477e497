package dev.chi;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer of {@link Solver#color}. Immutable. */
public final class Assignment {
    private final Feasibility feasibility;
    private final int colors;
    private final int lower;
    private final int @Nullable [] coloring;
    private final @Nullable Clash clash;
    private final @Nullable Certificate certificate;

    Assignment(
            Feasibility feasibility,
            int colors,
            int lower,
            int @Nullable [] coloring,
            @Nullable Clash clash,
            @Nullable Certificate certificate) {
        this.certificate = certificate;
        this.feasibility = feasibility;
        this.colors = colors;
        this.lower = lower;
        this.coloring = coloring;
        this.clash = clash;
    }

    /** If the fewest colors were asked for, it is {@link Feasibility#UNKNOWN} until their number is proven. */
    public Feasibility feasibility() {
        return feasibility;
    }

    /** The number of colors that was given, or else the fewest that were found to do. */
    public int colors() {
        return colors;
    }

    /** If the fewest colors were asked for, a proven lower bound on their number; otherwise 0. */
    public int lower() {
        return lower;
    }

    /**
     * A color from 1 to {@link #colors()} for each vertex, as a new array, checked against the graph and the lists. If
     * the fewest colors were asked for, there is one even when the answer is unknown.
     */
    public Optional<int[]> coloring() {
        return coloring == null ? Optional.empty() : Optional.of(coloring.clone());
    }

    /** Why it is impossible, if it is. */
    public Optional<Clash> clash() {
        return Optional.ofNullable(clash);
    }

    /**
     * With {@link Options#certificates()}, a proof for the caller to close, unless a limit came first. If the fewest colors were asked for, it is that of
     * {@link #lower()}. For a clash, it is about this graph: the clash's vertices, then a clique with a vertex for each color
     * that one of them may take, which is joined to the constrained vertices that may not. It proves that the clique's
     * colors are too few.
     */
    public Optional<Certificate> certificate() {
        return Optional.ofNullable(certificate);
    }

    @Override
    public String toString() {
        return feasibility + " with " + colors + " colors";
    }
}
