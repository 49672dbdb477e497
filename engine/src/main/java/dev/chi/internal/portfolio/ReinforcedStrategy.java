package dev.chi.internal.portfolio;

import dev.chi.internal.heuristic.Neighbors;
import dev.chi.internal.heuristic.ReinforcedBeliefs;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** Starts {@link ReinforcedBeliefs} again and again, now and then for longer, with a few numbers of colors. */
final class ReinforcedStrategy extends Strategy {
    private static final String NAME = "reinforced-beliefs";
    private static final int FEWEST_SWEEPS = 80;

    /** The edges times the colors, beyond which one sweep would outlast a turn. */
    private static final long MAX_SWEEP = 4_000_000;

    /** If so many starts for each number of colors find nothing, later ones seldom do. */
    private static final int PROMISING_STARTS = 4;

    private @Nullable ReinforcedBeliefs search;
    private int colors;
    private int starts;

    ReinforcedStrategy(Arena arena) {
        super(arena);
    }

    @Override
    boolean step(Turn turn) {
        long size = arena.graph().size();
        // Beliefs find a hidden coloring with up to about so many colors, and local search one with clearly fewer.
        int threshold = 1 + (int) Math.ceil(Math.sqrt(2.0 * size / arena.order()));
        int most = Math.min(arena.bounds().target(), threshold + 1);
        int fewest = Math.max(Math.max(3, arena.bounds().lower()), Math.min(most, threshold - 1));
        if (fewest > most || size * most > MAX_SWEEP) {
            return false;
        }
        if (search == null || search.exhausted() || colors < fewest || colors > most) {
            search = null;
            colors = colors >= fewest && colors < most ? colors + 1 : fewest;
            Neighbors neighbors = arena.neighbors();
            if (neighbors == null || !memory.resize(ReinforcedBeliefs.bytesFor(arena.order(), size, colors))) {
                return turn.waitForMemory();
            }
            starts += colors == fewest || starts == 0 ? 1 : 0;
            search = new ReinforcedBeliefs(neighbors, colors, FEWEST_SWEEPS * Integer.lowestOneBit(starts), random);
        }
        while (!search.exhausted() && !turn.over()) {
            if (search.sweep()) {
                arena.bounds().offer(new Coloring(search.colors(), NAME));
                break;
            }
        }
        return true;
    }

    @Override
    Outlook outlook() {
        return Outlook.of(starts <= PROMISING_STARTS, Sign.FAIR, Sign.PLAIN).gaining(arena.gap());
    }
}
