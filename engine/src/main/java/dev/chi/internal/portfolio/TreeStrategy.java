package dev.chi.internal.portfolio;

import dev.chi.internal.corneilgraham.ReductionTree;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** The tuned Corneil-Graham tree, rooted anew whenever a larger clique turns up. */
final class TreeStrategy implements Strategy {
    private static final double SOON_FACTOR = 10;
    private static final double PLAUSIBLE_SECONDS = 3600;

    private final Arena arena;
    private final BitGraph matrix;
    private @Nullable ReductionTree tree;
    private int rootSize;
    private Forecast forecast = new Forecast();
    private volatile double secondsLeft = Double.POSITIVE_INFINITY;

    TreeStrategy(Arena arena, BitGraph matrix) {
        this.arena = arena;
        this.matrix = matrix;
    }

    @Override
    public boolean step(Turn turn) {
        int[] clique = arena.clique();
        if (tree == null || (clique.length > rootSize && secondsLeft > forecast.seconds())) {
            close();
            tree = new ReductionTree(matrix, clique, arena.search());
            rootSize = clique.length;
            forecast = new Forecast();
        }
        if (!tree.hasFrames()) {
            close();
            return turn.waitForMemory();
        }
        boolean done = tree.run(turn.nanos());
        secondsLeft = forecast.update(turn.effortNanos() / 1e9, tree.progress());
        return !done;
    }

    /**
     * Whether the estimate of the rest is within the time limit, and short, in itself or beside the age of the race. Any
     * thread may ask.
     */
    boolean endsSoon(long raceNanos) {
        double soon = Math.max(SOON_SECONDS, SOON_FACTOR * raceNanos / 1e9);
        return secondsLeft < Math.min(soon, arena.search().budget().remainingNanos() / 1e9);
    }

    /** Any thread may ask. */
    double secondsLeft() {
        return secondsLeft;
    }

    @Override
    public double weight(double seconds) {
        return secondsLeft < PLAUSIBLE_SECONDS ? 2 : 0.1 + Strategy.fading(1, 0.1, seconds);
    }

    @Override
    public boolean complete() {
        return true;
    }

    @Override
    public void close() {
        secondsLeft = Double.POSITIVE_INFINITY;
        if (tree != null) {
            tree.close();
            tree = null;
        }
    }
}
