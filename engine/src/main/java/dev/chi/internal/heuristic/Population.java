package dev.chi.internal.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The elite colorings that several {@link MemeticSearch}es on one graph share, one of each search. A search that lags
 * breeds with the elite of one that leads. Any thread may use it, and nobody writes a coloring that it holds.
 */
public final class Population {
    private final List<Elite> elites = new ArrayList<>();

    /** A coloring with this many colors and conflicting edges, and the search that evolved it. */
    @SuppressWarnings("ArrayRecordComponent") // Elites are never compared, and nobody writes the array.
    record Elite(MemeticSearch owner, int colorCount, int conflicts, int[] colors) {}

    /** Replaces the owner's elite, and returns a random one if that is better, or else the owner's. */
    synchronized Elite exchange(Elite own, SplittableRandom random) {
        leave(own.owner());
        elites.add(own);
        Elite rival = elites.get(random.nextInt(elites.size()));
        return rival.colorCount() == own.colorCount() && rival.conflicts() < own.conflicts() ? rival : own;
    }

    /** Drops the elite of a search that has ended or starts over. */
    public synchronized void leave(MemeticSearch owner) {
        elites.removeIf(elite -> elite.owner().equals(owner));
    }
}
