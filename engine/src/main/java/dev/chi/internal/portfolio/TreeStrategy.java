package dev.chi.internal.portfolio;

import dev.chi.internal.corneilgraham.ReductionTree;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** The tuned Corneil-Graham tree, rooted anew whenever a larger clique turns up. */
final class TreeStrategy extends Strategy {
    private final BitGraph matrix;
    private @Nullable ReductionTree tree;
    private int rootSize;
    private Forecast forecast = new Forecast();
    private double ticksLeft = Double.POSITIVE_INFINITY;

    TreeStrategy(Arena arena, BitGraph matrix) {
        super(arena);
        this.matrix = matrix;
    }

    @Override
    boolean step(Turn turn) {
        int[] clique = arena.clique();
        if (tree == null || (clique.length > rootSize && ticksLeft > forecast.ticks())) {
            close();
            tree = new ReductionTree(matrix, clique, arena.search());
            rootSize = clique.length;
            forecast = new Forecast();
        }
        if (!tree.hasFrames()) {
            close();
            return turn.waitForMemory();
        }
        boolean done = tree.run(turn.length());
        ticksLeft = forecast.update((double) turn.spent(), tree.progress());
        return !done;
    }

    @Override
    boolean spreads() {
        return true;
    }

    @Override
    Outlook outlook() {
        return Outlook.of(Sign.POOR).gaining(arena.gap()).endingIn(ticksLeft);
    }

    @Override
    boolean complete() {
        return true;
    }

    @Override
    void close() {
        ticksLeft = Double.POSITIVE_INFINITY;
        if (tree != null) {
            tree.close();
            tree = null;
        }
    }
}
