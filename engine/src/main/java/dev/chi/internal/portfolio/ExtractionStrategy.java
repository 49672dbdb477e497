package dev.chi.internal.portfolio;

import dev.chi.internal.heuristic.SetExtraction;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Turn;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Runs {@link SetExtraction} again and again, with more effort each time. */
final class ExtractionStrategy implements Strategy {
    private static final String NAME = "extraction";
    private static final int FIRST_EFFORT = 1000;
    private static final int MAX_EFFORT = 1 << 24;

    private final Arena arena;
    private final BitGraph matrix;
    private final Allowance memory;
    private final SplittableRandom random;
    private @Nullable SetExtraction pass;
    private volatile int effort = FIRST_EFFORT;
    private int lastCount;

    ExtractionStrategy(Arena arena, BitGraph matrix) {
        this.arena = arena;
        this.matrix = matrix;
        this.memory = arena.allowance();
        this.random = arena.newRandom();
    }

    @Override
    public boolean step(Turn turn) {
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
            arena.offerColoring(coloring);
        }
        if (done) {
            pass = null;
            effort = Math.min(MAX_EFFORT, 3 * effort);
        }
        return true;
    }

    /**
     * It keeps a full share only while its colorings keep up with the best, and has more while they are the best. Its sets
     * take no heed of cliques, so it is worth the less, the more of the colors a clique needs.
     */
    @Override
    public double weight(double seconds) {
        int upper = arena.bounds().upper();
        if (arena.bounds().coloring().source().equals(NAME)
                && upper > arena.bounds().lower() + 1) {
            return 2 + Strategy.fading(14, 2, seconds);
        }
        double worth = 1 - arena.clique().length / (upper + 1.0);
        return worth
                * (lastCount <= upper + upper / 40
                        ? 0.5 + Strategy.fading(3, 5, seconds)
                        : Strategy.fading(1, 0.3, seconds));
    }

    @Override
    public Strategy fork() {
        ExtractionStrategy fork = new ExtractionStrategy(arena, matrix);
        fork.effort = effort;
        return fork;
    }

    @Override
    public void close() {
        memory.release();
    }
}
