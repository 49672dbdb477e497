package dev.chi.internal.portfolio;

import dev.chi.internal.bounds.SetExtraction;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Coloring;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Runs {@link SetExtraction} again and again, with more effort each time. */
final class ExtractionStrategy implements Strategy {
    private static final String NAME = "extraction";
    private static final int FIRST_EFFORT = 1000;
    private static final int MAX_EFFORT = 1 << 24;

    private final Piece piece;
    private final BitGraph matrix;
    private final Allowance memory;
    private final SplittableRandom random;
    private @Nullable SetExtraction pass;
    private int effort = FIRST_EFFORT;
    private int lastCount;

    ExtractionStrategy(Piece piece, BitGraph matrix) {
        this.piece = piece;
        this.matrix = matrix;
        this.memory = piece.allowance();
        this.random = piece.newRandom();
    }

    @Override
    public boolean step(Turn turn) {
        if (pass == null) {
            if (!memory.resize(SetExtraction.bytesFor(piece.order()))) {
                return false;
            }
            pass = new SetExtraction(matrix, effort, random);
        }
        boolean done = pass.run(turn::over);
        int[] colors = pass.colors();
        if (colors != null) {
            Coloring coloring = new Coloring(colors, NAME);
            lastCount = coloring.count();
            piece.bounds().offer(coloring);
        }
        if (done) {
            pass = null;
            effort = Math.min(MAX_EFFORT, 3 * effort);
        }
        return true;
    }

    /** It keeps a full share only while its colorings keep up with the best. */
    @Override
    public double weight(double seconds) {
        int upper = piece.bounds().upper();
        return lastCount <= upper + upper / 40
                ? 0.5 + Strategy.fading(3, 5, seconds)
                : Strategy.fading(1, 0.3, seconds);
    }

    @Override
    public void close() {
        memory.release();
    }
}
