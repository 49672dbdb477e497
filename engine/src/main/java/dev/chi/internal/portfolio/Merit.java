package dev.chi.internal.portfolio;

import java.util.HashMap;
import java.util.Map;

/**
 * Weighs the searches for colorings by their record in this race. Any of them finds the first improvements, so one counts for
 * more the later it comes. Any thread may use it.
 */
final class Merit {
    private static final double LEAST = 0.5;
    private static final double LEAD = 4.5;

    private final long start = System.nanoTime();

    /** For each method, the age of the race at its last improvement. */
    private final Map<String, Long> ages = new HashMap<>();

    private long latest;

    synchronized void credit(String method) {
        latest = System.nanoTime() - start + 1;
        ages.put(method, latest);
    }

    /** As {@link Strategy#weight}. While no method has a record, all have half of the lead. */
    synchronized double weight(String method, double seconds) {
        double standing = ages.isEmpty() ? 0.5 : Math.pow((double) ages.getOrDefault(method, 0L) / latest, 2);
        return LEAST + Math.max(LEAD * standing, Strategy.fading(LEAD / 2, 0.5, seconds));
    }
}
