package dev.chi.internal.portfolio;

import dev.chi.internal.sat.ExternalSolver;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link SatQuestion} up to date with the bounds. One instance asks whether the lower bound is enough colors,
 * where a model settles the piece. Another asks for one color fewer than the best coloring, where a refutation does.
 */
final class SatStrategy implements Strategy {
    /** A question that is answered sooner is not worth splitting. */
    private static final double SECONDS_BEFORE_CUBES = 0.3;

    private static final long SMALL_CLAUSES = 500_000;

    private final Arena arena;
    private final @Nullable ExternalSolver external;
    private final boolean descending;
    private volatile @Nullable SatQuestion question;
    private volatile double questionSeconds;

    private SatStrategy(Arena arena, @Nullable ExternalSolver external, boolean descending) {
        this.arena = arena;
        this.external = external;
        this.descending = descending;
    }

    static SatStrategy rising(Arena arena, @Nullable ExternalSolver external) {
        return new SatStrategy(arena, external, false);
    }

    static SatStrategy descending(Arena arena, @Nullable ExternalSolver external) {
        return new SatStrategy(arena, external, true);
    }

    @Override
    public boolean step(Turn turn) {
        // The clique is published before the bound that it proves.
        int[] clique = arena.clique();
        int least = Math.max(arena.bounds().lower(), clique.length);
        int colors = descending ? arena.bounds().target() : least;
        if (descending && (colors <= least || arena.graph().size() * least >= SMALL_CLAUSES)) {
            return false;
        }
        SatQuestion current = question;
        if (current == null || !current.asks(colors, clique.length)) {
            close();
            current = new SatQuestion(arena, colors, clique, external);
            question = current;
            questionSeconds = 0;
        }
        boolean more = current.step(turn);
        double before = questionSeconds;
        questionSeconds = before + turn.effortNanos() / 1e9;
        return more;
    }

    /** SAT is at its best with few colors and a small gap, or where the clique leaves few choices. */
    @Override
    public double weight(double seconds) {
        SatQuestion current = question;
        int lower = arena.bounds().lower();
        int gap = arena.bounds().upper() - lower;
        boolean small = (current == null ? arena.graph().size() * lower : current.clauses()) < SMALL_CLAUSES;
        if (descending) {
            return Strategy.fading(lower <= 12 ? 1 : 0.3, 1, seconds);
        } else if (current != null && current.cubesEndSoon()) {
            return 100.0 / Math.max(1, gap);
        } else if (current != null && current.cliqueDecidesMuch()) {
            return 2 + Strategy.fading(24, 2, seconds);
        }
        return gap <= 2 && small
                ? (lower <= 12 ? 24.0 / Math.max(1, gap) : 2)
                : 0.1 + Strategy.fading(small ? 2 : 0.5, 0.3, seconds);
    }

    @Override
    public @Nullable Strategy fork() {
        SatQuestion current = question;
        if (current == null || questionSeconds < SECONDS_BEFORE_CUBES || !current.hasFreeCube()) {
            return null;
        }
        return new HelperStrategy(current::stepCube);
    }

    @Override
    public boolean complete() {
        return !descending;
    }

    @Override
    public boolean slowToStart() {
        return true;
    }

    @Override
    public void close() {
        SatQuestion current = question;
        if (current != null) {
            current.close();
        }
    }
}
