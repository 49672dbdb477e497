package dev.chi.internal.portfolio;

import dev.chi.internal.heuristic.ColorClasses;
import dev.chi.internal.heuristic.Neighbors;
import dev.chi.internal.heuristic.WeightedSearch;
import dev.chi.internal.heuristic.WeightedSearch.Style;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Turn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link WeightedSearch} in each of its styles in turn, twice as long every round. One instance descends from the
 * best coloring. Another aims straight at the lower bound, which on structured graphs is often easier to reach than the
 * counts just above it.
 */
final class WeightedStrategy extends Strategy {
    private static final String NAME = "weighted-search";

    private static final List<Style> STYLES = List.of(Style.values());
    private static final int FIRST_MOVES_PER_VERTEX = 60;
    private static final long MAX_MOVES = 1 << 30;
    static final long MAX_TABLE = 1 << 26;
    private static final int BATCH = 64;

    /** It is close with so many vertices uncolored, and one more in each {@code CLOSE_PER}. */
    private static final int CLOSE = 3;

    private static final int CLOSE_PER = 100;

    private final boolean aimed;
    private @Nullable WeightedSearch search;
    private int colorCount;
    private int style;
    private int failures;
    private long movesLeft;
    private int fewestUncolored;

    private WeightedStrategy(Arena arena, boolean aimed) {
        super(arena);
        this.aimed = aimed;
        this.style = aimed ? 0 : 1;
    }

    static WeightedStrategy descending(Arena arena) {
        return new WeightedStrategy(arena, false);
    }

    static WeightedStrategy aimed(Arena arena) {
        return new WeightedStrategy(arena, true);
    }

    @Override
    boolean step(Turn turn) {
        do {
            int wanted = aimed ? arena.bounds().lower() : arena.bounds().target();
            if (wanted != colorCount) {
                colorCount = wanted;
                failures = 0;
                fewestUncolored = arena.order();
                search = null;
            }
            if (colorCount < 1 || (long) arena.order() * colorCount > MAX_TABLE) {
                return false;
            }
            WeightedSearch current = search == null ? start() : search;
            if (current == null) {
                return turn.waitForMemory();
            }
            advance(current);
        } while (!turn.over());
        return true;
    }

    private @Nullable WeightedSearch start() {
        Neighbors neighbors = arena.neighbors();
        if (neighbors == null || !memory.resize(WeightedSearch.bytesFor(arena.order(), colorCount))) {
            return null;
        }
        int rounds = Math.min(failures / STYLES.size(), 24);
        movesLeft = Math.min(MAX_MOVES, ((long) FIRST_MOVES_PER_VERTEX * arena.order()) << rounds);
        int[] best = ColorClasses.largestFirst(arena.bounds().coloring().toArray());
        search = new WeightedSearch(neighbors, colorCount, best, STYLES.get(style), random);
        return search;
    }

    private void advance(WeightedSearch current) {
        if (current.run(BATCH)) {
            arena.bounds().offer(new Coloring(current.colors(), NAME));
        }
        fewestUncolored = Math.min(fewestUncolored, current.fewestUncolored());
        movesLeft -= BATCH;
        if (movesLeft <= 0) {
            arena.learnHardness(current.weights());
            failures++;
            style = (style + 1) % STYLES.size();
            search = null;
        }
    }

    @Override
    Outlook outlook() {
        if (!aimed) {
            return arena.coloringOutlook(colorCount, fewestUncolored);
        }
        if (arena.bounds().lower() == arena.bounds().target()) {
            // The other instance asks the same question.
            return Outlook.WAITING;
        }
        return Outlook.of(
                colorCount > 0 && fewestUncolored <= CLOSE + arena.order() / CLOSE_PER, Sign.FAIR, Sign.PLAIN);
    }

    @Override
    Strategy copy(Arena view) {
        WeightedStrategy fork = new WeightedStrategy(view, aimed);
        fork.style = fork.random.nextInt(STYLES.size());
        return fork;
    }
}
