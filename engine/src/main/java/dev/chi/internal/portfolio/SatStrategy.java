package dev.chi.internal.portfolio;

import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.sat.ExternalSolver;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link SatQuestion} up to date with the bounds. One instance asks whether the lower bound is enough colors,
 * where a model settles the piece. Another asks for one color fewer than the best coloring, where a refutation does.
 */
final class SatStrategy implements Strategy {
    /** A question that is answered sooner is not worth a second solver. */
    private static final long BEFORE_HELP = 300 * Effort.MILLISECOND;

    private static final long SMALL_CLAUSES = 500_000;

    /** Refutations grow exponentially with the colors, and beyond this many are seldom found. */
    private static final int FEW_COLORS = 12;

    /** In a sparser graph that needs more colors than its clique, conflicts are local, and learned clauses short. */
    private static final double SPARSE = 0.03;

    private final Arena arena;
    private final @Nullable ExternalSolver external;
    private final boolean descending;
    private volatile @Nullable SatQuestion question;
    private volatile long questionTicks;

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
            questionTicks = 0;
            question = current;
        }
        boolean more = current.step(turn);
        long before = questionTicks;
        questionTicks = before + turn.spent();
        return more;
    }

    /** SAT is at its best with few colors and a small gap, or where the clique leaves few choices. */
    @Override
    public Outlook outlook() {
        SatQuestion current = question;
        int lower = arena.bounds().lower();
        boolean small = (current == null ? arena.graph().size() * lower : current.clauses()) < SMALL_CLAUSES;
        if (descending) {
            return Outlook.of(Sign.POOR);
        }
        if (small && arena.gap() == 1 && lower > arena.clique().length && arena.density() < SPARSE) {
            return Outlook.of(Sign.STRONG);
        }
        boolean suited =
                (small && arena.gap() <= 2 && lower <= FEW_COLORS) || (current != null && current.cliqueDecidesMuch());
        return suited ? Outlook.of(Sign.NEAR) : Outlook.of(small, Sign.PLAIN, Sign.POOR);
    }

    @Override
    public @Nullable Strategy helper() {
        SatQuestion current = question;
        if (current == null || questionTicks < BEFORE_HELP || !current.begun()) {
            return null;
        }
        SatQuestion twin = new SatQuestion(current);
        return new HelperStrategy(turn -> current.equals(question) && twin.step(turn), twin::close);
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
