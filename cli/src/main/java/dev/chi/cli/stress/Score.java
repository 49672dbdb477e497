package dev.chi.cli.stress;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What a soak has exercised, by method. Any thread may use it. */
final class Score {
    /** What is counted, in the order of the columns. */
    enum Event {
        SOLVES,
        /** Solves that answered their question. */
        SETTLED,
        /** Solves that raised the lower bound to the chromatic number, where one more would have been caught. */
        TIGHT,
        CERTIFIED,
        /** Solves in which several threads moved the bounds. */
        SHARED,
        /** Work that was split off. */
        TASKS,
        /** Searches that were ended for another reduction. */
        RESTARTS,
        /** The graphs of batches. A batch is one solve. */
        RECORDS,
        /** The CPU time of the whole process meanwhile, the making of graphs included. */
        CPU_MS
    }

    private final Map<String, Map<Event, Long>> methods = new TreeMap<>();

    synchronized void add(String method, Event event, long count) {
        methods.computeIfAbsent(method, name -> new EnumMap<>(Event.class)).merge(event, count, Long::sum);
    }

    void note(String method, Event event, boolean happened) {
        if (happened) {
            add(method, event, 1);
        }
    }

    synchronized long total(Event event) {
        return methods.values().stream()
                .mapToLong(row -> row.getOrDefault(event, 0L))
                .sum();
    }

    synchronized String table() {
        StringBuilder table = new StringBuilder(String.format("%-34s", "method"));
        for (Event event : Event.values()) {
            table.append(String.format("%12s", event.name().toLowerCase(Locale.ROOT)));
        }
        methods.forEach((method, row) -> {
            table.append(String.format("%n%-34s", method));
            for (Event event : Event.values()) {
                table.append(String.format(Locale.ROOT, " %,11d", row.getOrDefault(event, 0L)));
            }
        });
        return table.toString();
    }
}
