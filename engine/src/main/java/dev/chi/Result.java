package dev.chi;

import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.LowerBound;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Proven bounds on a chromatic number, and a checked coloring that attains the upper one. Immutable. */
public final class Result {
    private final LowerBound lower;
    private final Coloring coloring;
    private final Stats stats;
    private final @Nullable Certificate certificate;
    private final @Nullable Explanation explanation;

    Result(LowerBound lower, Coloring coloring, Stats stats) {
        this(lower.withoutProof(), coloring, stats, null, null);
    }

    private Result(
            LowerBound lower,
            Coloring coloring,
            Stats stats,
            @Nullable Certificate certificate,
            @Nullable Explanation explanation) {
        this.certificate = certificate;
        this.explanation = explanation;
        this.lower = lower;
        this.coloring = coloring;
        this.stats = stats;
    }

    Result with(@Nullable Certificate certificate, @Nullable Explanation explanation) {
        return new Result(lower, coloring, stats, certificate, explanation);
    }

    /** Optimal exactly when the bounds meet. */
    public Status status() {
        return lower() == upper() ? Status.OPTIMAL : Status.BOUNDED;
    }

    /** The chromatic number, if it is proven. */
    public OptionalInt chi() {
        return status() == Status.OPTIMAL ? OptionalInt.of(upper()) : OptionalInt.empty();
    }

    /** No coloring has fewer colors than this. */
    public int lower() {
        return lower.value();
    }

    /** The number of colors in {@link #coloring()}. */
    public int upper() {
        return coloring.count();
    }

    /** A color from 1 to {@link #upper()} for each vertex, or with {@link Options#edges()} each edge, as a new array. */
    public int[] coloring() {
        int[] colors = coloring.toArray();
        for (int v = 0; v < colors.length; v++) {
            colors[v]++;
        }
        return colors;
    }

    /** The vertices or edges of each color, in ascending order; color 1 comes first. */
    public List<List<Integer>> colorClasses() {
        List<List<Integer>> classes = new ArrayList<>();
        for (int color = 0; color < upper(); color++) {
            classes.add(new ArrayList<>());
        }
        int[] colors = coloring.toArray();
        for (int v = 0; v < colors.length; v++) {
            classes.get(colors[v]).add(v);
        }
        return classes.stream().map(List::copyOf).toList();
    }

    /** A clique of {@link #lower()} vertices, when a clique is the proof of the lower bound. */
    public Optional<int[]> clique() {
        return Optional.ofNullable(lower.clique());
    }

    /** A proof of the lower bound, with {@link Options#certificates()}. */
    public Optional<Certificate> certificate() {
        return Optional.ofNullable(certificate);
    }

    /** A small subgraph that needs {@link #lower()} colors and why, with {@link Options#explanations()}. */
    public Optional<Explanation> explanation() {
        return Optional.ofNullable(explanation);
    }

    /** The name of the method that proved the lower bound. */
    public String lowerBy() {
        return lower.source();
    }

    /** The name of the method that found the coloring. */
    public String upperBy() {
        return coloring.source();
    }

    /** What the solve cost. */
    public Stats stats() {
        return stats;
    }

    @Override
    public String toString() {
        return status() == Status.OPTIMAL ? "chi = " + upper() : lower() + " <= chi <= " + upper();
    }
}
