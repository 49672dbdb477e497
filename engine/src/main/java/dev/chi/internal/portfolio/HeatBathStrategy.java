package dev.chi.internal.portfolio;

import dev.chi.internal.heuristic.ColorClasses;
import dev.chi.internal.heuristic.HeatBath;
import dev.chi.internal.heuristic.Neighbors;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** Runs a {@link HeatBath} at one pace, for one color fewer than the best coloring. */
final class HeatBathStrategy extends Strategy {
    private static final String NAME = "heat-bath";
    private static final int BATCH = 256;

    private final HeatBath.Pace pace;
    private @Nullable HeatBath bath;

    HeatBathStrategy(Arena arena, HeatBath.Pace pace) {
        super(arena);
        this.pace = pace;
    }

    @Override
    boolean step(Turn turn) {
        do {
            int target = arena.bounds().target();
            if (target < 2 || (long) arena.order() * target > WeightedStrategy.MAX_TABLE) {
                return false;
            }
            if (bath == null) {
                Neighbors neighbors = arena.neighbors();
                if (neighbors == null || !memory.resize(HeatBath.bytesFor(arena.order(), target))) {
                    return turn.waitForMemory();
                }
                bath = new HeatBath(neighbors, target, best(), pace, random);
            } else if (target < bath.colorCount()) {
                bath.aimAt(target, best());
            }
            if (bath.run(BATCH)) {
                arena.bounds().offer(new Coloring(bath.colors(), NAME));
            }
        } while (!turn.over());
        return true;
    }

    private int[] best() {
        return ColorClasses.largestFirst(arena.bounds().coloring().toArray());
    }

    @Override
    Outlook outlook() {
        return bath == null
                ? arena.coloringOutlook(0, 0)
                : arena.coloringOutlook(bath.colorCount(), bath.fewestUncolored());
    }

    @Override
    Strategy copy(Arena view) {
        return new HeatBathStrategy(view, pace);
    }
}
