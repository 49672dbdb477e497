package dev.chi.internal.portfolio;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * Shares out time among the searches for colorings by what they have done in this race: how late their last improvement came,
 * since any of them finds the first ones, and how near they have come to the next. Any thread may use it.
 */
final class Merit {
    /** Keeps a search alive that needs long before it shows anything. */
    private static final double LEAST = 0.08;

    private static final double RECORD = 0.7;

    private final LongSupplier clock;
    private final long start;
    private final Map<String, Standing> standings = new HashMap<>();
    private long latest = 1;
    private int target = Integer.MAX_VALUE;

    private static final class Standing {
        /** The age of the race at its last improvement. */
        long age;

        /** The fewest uncolored vertices or conflicting edges that it has had at the target. */
        double distance = Double.POSITIVE_INFINITY;

        /** As of its last {@link #share}, and 0 if it never asks. */
        double score;
    }

    Merit(LongSupplier clock) {
        this.clock = clock;
        this.start = clock.getAsLong();
    }

    synchronized void credit(String method) {
        latest = clock.getAsLong() - start + 1;
        standing(method).age = latest;
    }

    /** Notes that the method has come within {@code distance} of a coloring with so many colors. */
    synchronized void approach(String method, int colors, int distance) {
        if (colors < target) {
            target = colors;
            standings.values().forEach(standing -> standing.distance = Double.POSITIVE_INFINITY);
        }
        if (colors == target && distance > 0) {
            standing(method).distance = Math.min(standing(method).distance, distance);
        }
    }

    /** The method's part of 1, after {@code seconds} without an improvement. */
    synchronized double share(String method, double seconds) {
        Standing own = standing(method);
        double nearest = Integer.MAX_VALUE;
        double others = 0;
        for (Standing standing : standings.values()) {
            nearest = Math.min(nearest, standing.distance);
            others += standing == own ? 0 : standing.score;
        }
        own.score = LEAST
                + Strategy.fading(1, 0.1, seconds)
                + RECORD * Math.pow((double) own.age / latest, 2)
                + Math.pow(nearest / own.distance, 2);
        return own.score / (own.score + others);
    }

    private Standing standing(String method) {
        return standings.computeIfAbsent(method, name -> new Standing());
    }
}
