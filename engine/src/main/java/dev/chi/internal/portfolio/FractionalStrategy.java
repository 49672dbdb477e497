package dev.chi.internal.portfolio;

import dev.chi.internal.bounds.FractionalBound;
import dev.chi.internal.bounds.Weighting;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.LowerBound;
import org.jspecify.annotations.Nullable;

/** Raises the bound to the fractional chromatic number, and goes on to cover with the sets that its weights allow. */
final class FractionalStrategy implements Strategy {
    private static final String NAME = "fractional";
    private static final long MAX_PROGRAM_MILLIS = 1000;
    /** The order times the independence number, beyond which the rounds are too many and too slow. */
    private static final int MAX_SIZE = 6000;

    /** Above this order one round takes a good part of a second. */
    private static final int MAX_QUICK_ORDER = 256;

    private static final int MOVES = 1000;
    /** Loading the library costs more than most graphs take, so the others go first. */
    private static final long DELAY_NANOS = 100_000_000;

    private final Piece piece;
    private final BitGraph matrix;
    private final Allowance memory;
    private final long created = System.nanoTime();
    private @Nullable IndependentSets view;
    private @Nullable FractionalBound rounds;
    private @Nullable CoverLadder ladder;

    FractionalStrategy(Piece piece, BitGraph matrix) {
        this.piece = piece;
        this.matrix = matrix;
        this.memory = piece.allowance();
    }

    @Override
    public boolean step(Turn turn) {
        if (ladder != null) {
            return ladder.step(turn);
        }
        if (view == null || rounds == null) {
            return prepare(turn);
        }
        long millis = Math.min(MAX_PROGRAM_MILLIS, piece.search().budget().remainingNanos() / 1_000_000);
        boolean done = rounds.run(turn::over, Math.max(1, millis));
        Weighting best = rounds.best();
        if (best != null) {
            piece.bounds().raise(LowerBound.of(best.bound(), NAME));
            ladder = done ? new CoverLadder(piece, view, best) : null;
        }
        return ladder != null || (!done && rounds.ceiling() > piece.bounds().lower() - 1);
    }

    private boolean prepare(Turn turn) {
        int order = piece.order();
        if (order * order / piece.bounds().upper() > MAX_SIZE || !memory.resize(IndependentSets.bytesFor(order))) {
            return false;
        }
        view = new IndependentSets(matrix, piece.newRandom(), turn::raceOver);
        rounds = new FractionalBound(view.graph(), view.renumber(piece.bounds().coloring()));
        return order * view.largest(MOVES) <= MAX_SIZE && memory.resize(FractionalBound.bytesFor(order));
    }

    /** Small color classes mean few independent sets, and there the bound is both cheap and strong. */
    @Override
    public double weight(double seconds) {
        if (System.nanoTime() - created < DELAY_NANOS) {
            return 0;
        }
        if (ladder != null) {
            return ladder.looseness() < 1 ? 2 + Strategy.fading(8, 4, seconds) : Strategy.fading(2, 0.5, seconds);
        }
        return Strategy.fading(
                piece.order() <= 8 * piece.bounds().upper() && piece.order() <= MAX_QUICK_ORDER ? 8 : 1, 1, seconds);
    }

    @Override
    public void close() {
        memory.release();
        if (ladder != null) {
            ladder.close();
        }
    }
}
