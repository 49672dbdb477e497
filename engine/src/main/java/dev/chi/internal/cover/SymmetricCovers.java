package dev.chi.internal.cover;

import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Turn;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a cover that some group of automorphisms maps to itself, with a few groups taking turns. Finding none
 * proves nothing.
 */
final class SymmetricCovers {
    private static final int MAX_OPEN = 6;
    private static final int MAX_MISSES = 60;
    private static final int MAX_GROUPS = 200;

    private final int order;
    private final Symmetries symmetries;
    private final List<long[]> sets;
    private final int colors;
    private final Function<SetOrbits, TightCover> covers;
    private final Allowance memory;
    private final Deque<Attempt> open = new ArrayDeque<>();
    private int misses;
    private int groups;

    private final class Attempt {
        final SetOrbits orbits;

        @Nullable
        TightCover cover;

        Attempt(List<int[]> group) {
            orbits = new SetOrbits(order, sets, group);
        }

        /** Keeps its place in the queue unless it is decided. */
        int @Nullable [] step(Turn turn) {
            if (cover == null && orbits.run(turn::over)) {
                cover = covers.apply(orbits);
            }
            if (cover != null && cover.run(turn::over)) {
                return cover.coloring();
            }
            open.add(this);
            return null;
        }
    }

    /** The sets and the automorphisms use one numbering of the piece, and so does the coloring. */
    SymmetricCovers(
            int order,
            Budget budget,
            Symmetries symmetries,
            List<long[]> sets,
            int colors,
            Function<SetOrbits, TightCover> covers) {
        this.order = order;
        this.symmetries = symmetries;
        this.sets = sets;
        this.colors = colors;
        this.covers = covers;
        this.memory = new Allowance(budget);
        this.misses = symmetries.possible() ? 0 : MAX_MISSES;
    }

    boolean exhausted() {
        return open.isEmpty() && !moreGroups();
    }

    /** Works for a turn, and returns a coloring if it has found one. */
    int @Nullable [] step(Turn turn) {
        while (open.size() < MAX_OPEN && moreGroups() && !turn.over()) {
            List<int[]> group = symmetries.newGroup(2 * colors);
            long bytes = (open.size() + 1) * TightCover.bytesFor(order, sets.size() / 2, colors);
            if (group != null && memory.resize(bytes)) {
                open.add(new Attempt(group));
                groups++;
                misses = 0;
            } else {
                misses++;
            }
        }
        return open.isEmpty() ? null : open.remove().step(turn);
    }

    private boolean moreGroups() {
        return misses < MAX_MISSES && groups < MAX_GROUPS;
    }

    void close() {
        memory.release();
    }
}
