package dev.chi.internal.portfolio;

import dev.chi.internal.heuristic.SetExtraction;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** Runs {@link SetExtraction} again and again, with more effort each time. */
final class ExtractionStrategy extends Strategy {
    private static final String NAME = "extraction";
    private static final int FIRST_EFFORT = 1000;
    private static final int MAX_EFFORT = 1 << 24;
    /** A coloring keeps up if it has at most one color more in so many. */
    private static final int CLOSE = 40;

    private final BitGraph matrix;
    private @Nullable SetExtraction pass;
    private volatile int effort = FIRST_EFFORT;
    private int lastCount;

    ExtractionStrategy(Arena arena, BitGraph matrix) {
        super(arena);
        this.matrix = matrix;
    }

    @Override
    boolean step(Turn turn) {
        if (pass == null) {
            if (!memory.resize(SetExtraction.bytesFor(arena.order()))) {
                return turn.waitForMemory();
            }
            pass = new SetExtraction(matrix, effort, random);
        }
        boolean done = pass.run(turn::over);
        int[] colors = pass.colors();
        if (colors != null) {
            Coloring coloring = new Coloring(colors, NAME);
            lastCount = coloring.count();
            arena.bounds().offer(coloring);
        }
        if (done) {
            pass = null;
            effort = Math.min(MAX_EFFORT, 3 * effort);
        }
        return true;
    }

    /** It makes headway while its colorings keep up with the best. Its sets take no heed of cliques, so those must be small. */
    @Override
    Outlook outlook() {
        int upper = arena.bounds().upper();
        if (arena.bounds().coloring().source().equals(NAME) && arena.gap() > 1) {
            return Outlook.of(Sign.NEAR);
        }
        boolean keepsUp = lastCount <= upper + upper / CLOSE;
        return Outlook.of(keepsUp && 2 * arena.clique().length < upper, Sign.FAIR, Sign.POOR);
    }

    @Override
    Strategy copy(Arena view) {
        ExtractionStrategy fork = new ExtractionStrategy(view, matrix);
        fork.effort = effort;
        return fork;
    }
}
