package dev.chi.internal.portfolio;

import dev.chi.internal.heuristic.ColorClasses;
import dev.chi.internal.heuristic.HeatBath;
import dev.chi.internal.heuristic.Neighbors;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Runs a {@link HeatBath} at each of two paces, for one color fewer than the best coloring. The fewer vertices a bath has left uncolored
 * of late, the more turns it gets.
 */
final class HeatBathStrategy implements Strategy {
    private static final String NAME = "heat-bath";
    private static final HeatBath.Pace[] PACES = {HeatBath.Pace.QUICK, HeatBath.Pace.SLOW};
    private static final int BATCH = 256;

    /** The part of the running mean that one batch makes up. */
    private static final double RECENCY = 0.002;

    private final Arena arena;
    private final Allowance memory;
    private final SplittableRandom random;
    private final List<HeatBath> baths = new ArrayList<>();
    private final double[] meanUncolored = new double[PACES.length];

    HeatBathStrategy(Arena arena) {
        this.arena = arena;
        this.memory = arena.allowance();
        this.random = arena.newRandom();
    }

    @Override
    public boolean step(Turn turn) {
        int target = arena.bounds().target();
        if (target < 2 || (long) arena.order() * target > WeightedStrategy.MAX_TABLE) {
            return false;
        }
        if (baths.isEmpty()) {
            Neighbors neighbors = arena.neighbors();
            if (neighbors == null || !memory.resize(PACES.length * HeatBath.bytesFor(arena.order(), target))) {
                return turn.waitForMemory();
            }
            for (HeatBath.Pace pace : PACES) {
                baths.add(new HeatBath(neighbors, target, best(), pace, random));
            }
        }
        int index = choose();
        do {
            advance(index);
        } while (!turn.over());
        return true;
    }

    private int[] best() {
        return ColorClasses.largestFirst(arena.bounds().coloring().toArray());
    }

    /** The least of the means, each times a random factor. A slow bath must do twice as well, since it is also calmer. */
    private int choose() {
        int chosen = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < meanUncolored.length; i++) {
            double score = meanUncolored[i] * random.nextDouble() * (PACES[i] == HeatBath.Pace.SLOW ? 2 : 1);
            if (score < least) {
                least = score;
                chosen = i;
            }
        }
        return chosen;
    }

    private void advance(int index) {
        HeatBath bath = baths.get(index);
        int target = arena.bounds().target();
        if (target < bath.colorCount() && target > 0) {
            bath.aimAt(target, best());
        }
        if (bath.run(BATCH)) {
            arena.bounds().offer(new Coloring(bath.colors(), NAME));
        }
        meanUncolored[index] += RECENCY * (bath.uncolored() - meanUncolored[index]);
    }

    @Override
    public Outlook outlook() {
        int target = arena.bounds().target();
        int fewest = arena.order();
        for (HeatBath bath : baths) {
            fewest = bath.colorCount() == target ? Math.min(fewest, bath.fewestUncolored()) : fewest;
        }
        return arena.coloringOutlook(target, fewest);
    }

    @Override
    public Strategy copy(Arena view) {
        return new HeatBathStrategy(view);
    }

    @Override
    public void close() {
        memory.release();
    }
}
