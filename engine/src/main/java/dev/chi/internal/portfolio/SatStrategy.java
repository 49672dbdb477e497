package dev.chi.internal.portfolio;

import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.sat.ExternalSolver;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link SatQuestion} on whether the lower bound is enough colors. A model settles the piece, and a refutation raises the
 * bound. Each question starts afresh: what refutes k colors does not hold for k + 1, and took a small part of the time.
 */
final class SatStrategy extends Strategy {
    /** A question that is answered sooner is not worth a second solver. */
    private static final long BEFORE_HELP = 300 * Effort.MILLISECOND;

    private static final long SMALL_CLAUSES = 500_000;

    /** Refutations grow exponentially with the colors, and beyond this many are seldom found. */
    private static final int FEW_COLORS = 12;

    /** In a sparser graph that needs more colors than its clique, conflicts are local, and learned clauses short. */
    private static final double SPARSE = 0.03;

    private final @Nullable ExternalSolver external;
    private volatile @Nullable SatQuestion question;
    private volatile long questionTicks;

    SatStrategy(Arena arena, @Nullable ExternalSolver external) {
        super(arena);
        this.external = external;
    }

    @Override
    boolean step(Turn turn) {
        // The clique is published before the bound that it proves.
        int[] clique = arena.clique();
        int colors = Math.max(arena.bounds().lower(), clique.length);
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
    Outlook outlook() {
        SatQuestion current = question;
        int lower = arena.bounds().lower();
        boolean small = (current == null ? arena.graph().size() * lower : current.clauses()) < SMALL_CLAUSES;
        if (small && arena.gap() == 1 && lower > arena.clique().length && arena.density() < SPARSE) {
            return Outlook.of(Sign.STRONG);
        }
        boolean suited =
                (small && arena.gap() <= 2 && lower <= FEW_COLORS) || (current != null && current.cliqueDecidesMuch());
        return suited ? Outlook.of(Sign.NEAR) : Outlook.of(small, Sign.PLAIN, Sign.POOR);
    }

    @Override
    @Nullable
    Strategy helper() {
        SatQuestion current = question;
        if (current == null || questionTicks < BEFORE_HELP || !current.begun()) {
            return null;
        }
        SatQuestion twin = new SatQuestion(current);
        return new HelperStrategy(arena, turn -> current.equals(question) && twin.step(turn), twin::close);
    }

    @Override
    boolean complete() {
        return true;
    }

    @Override
    void close() {
        SatQuestion current = question;
        if (current != null) {
            current.close();
        }
    }
}
