package dev.chi.internal.portfolio;

import dev.chi.internal.cover.EqualClasses;
import dev.chi.internal.cover.IndependentSets;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Turn;
import dev.chi.internal.symmetry.SymmetricCover;
import dev.chi.internal.symmetry.Symmetries;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a symmetric coloring that meets the lower bound, where that would have {@link EqualClasses}. It lists those, and lets
 * a {@link SymmetricCover} for each of a few groups take turns. Elsewhere it waits for a higher bound, at no cost.
 */
final class SymmetricCoverStrategy extends Strategy {
    private static final String NAME = "symmetric-cover";
    private static final int SET_MOVES = 3000;
    private static final int MAX_OPEN = 6;
    private static final int MAX_MISSES = 100;

    private final BitGraph matrix;
    private final Deque<SymmetricCover> covers = new ArrayDeque<>();
    private @Nullable Symmetries symmetries;
    private volatile @Nullable EqualClasses classes;
    private long ticks;
    private int colors;
    private int misses;

    SymmetricCoverStrategy(Arena arena, BitGraph matrix) {
        super(arena);
        this.matrix = matrix;
    }

    @Override
    boolean step(Turn turn) {
        EqualClasses sets = classes;
        long bytes = IndependentSets.bytesFor(arena.order())
                + (sets == null ? 0 : sets.bytes())
                + covers.stream().mapToLong(SymmetricCover::bytes).sum();
        if (!memory.resize(bytes)) {
            close();
            colors = 0;
            return turn.waitForMemory();
        } else if (sets == null || symmetries == null || arena.bounds().lower() > colors) {
            return start(turn);
        } else if (sets.tooMany() || (misses >= MAX_MISSES && covers.isEmpty())) {
            close();
        } else if (sets.work().run(turn::over) && !sets.tooMany()) {
            cover(sets.sets(), symmetries, turn);
        }
        ticks += turn.spent();
        return true;
    }

    /** Draws groups anew, since each is given only once. Says whether the graph has symmetries at all. */
    private boolean start(Turn turn) {
        close();
        colors = arena.bounds().lower();
        misses = 0;
        ticks = 0;
        symmetries = new Symmetries(arena.graph(), random);
        if (symmetries.possible() && arena.order() % colors == 0) {
            IndependentSets view = new IndependentSets(matrix, random, turn::raceOver);
            classes = view.largest(SET_MOVES) == arena.order() / colors ? new EqualClasses(view, colors) : null;
        }
        if (classes == null) {
            close();
        }
        return symmetries.possible();
    }

    private void cover(List<long[]> sets, Symmetries source, Turn turn) {
        while (misses < MAX_MISSES && covers.size() < MAX_OPEN && !turn.over()) {
            List<int[]> group = source.newGroup(2 * colors);
            misses = group == null ? misses + 1 : 0;
            if (group != null) {
                covers.add(new SymmetricCover(sets, group));
            }
        }
        SymmetricCover cover = covers.poll();
        if (cover != null && !cover.run(turn::over)) {
            covers.add(cover);
        } else if (cover != null) {
            int[] coloring = cover.coloring();
            if (coloring != null) {
                arena.bounds().offer(new Coloring(coloring, NAME));
            }
        }
    }

    @Override
    @Nullable
    Strategy helper() {
        return HelperStrategy.of(arena, () -> {
            EqualClasses sets = classes;
            return sets == null ? null : sets.work();
        });
    }

    @Override
    Outlook outlook() {
        EqualClasses sets = classes;
        if (sets == null) {
            return arena.bounds().lower() == colors ? Outlook.WAITING : Outlook.of(Sign.PLAIN);
        }
        return Outlook.of(Forecast.withinReach(ticks, sets.progress()), Sign.STRONG, Sign.PLAIN);
    }

    @Override
    void close() {
        classes = null;
        covers.clear();
        memory.release();
    }
}
