package dev.chi.internal.portfolio;

import dev.chi.internal.corneilgraham.ReductionTree;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** The tuned Corneil-Graham tree, rooted anew whenever a larger clique turns up. */
final class TreeStrategy implements Strategy {
    private final Arena arena;
    private final BitGraph matrix;
    private @Nullable ReductionTree tree;
    private int rootSize;
    private Forecast forecast = new Forecast();
    private double ticksLeft = Double.POSITIVE_INFINITY;

    TreeStrategy(Arena arena, BitGraph matrix) {
        this.arena = arena;
        this.matrix = matrix;
    }

    @Override
    public boolean step(Turn turn) {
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
    public boolean spreads() {
        return true;
    }

    @Override
    public Outlook outlook() {
        return Outlook.of(Sign.POOR).gaining(arena.gap()).endingIn(ticksLeft);
    }

    @Override
    public boolean complete() {
        return true;
    }

    @Override
    public void close() {
        ticksLeft = Double.POSITIVE_INFINITY;
        if (tree != null) {
            tree.close();
            tree = null;
        }
    }
}
