package dev.chi.cli.stress;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.HdrHistogram.Histogram;

/** What a soak has exercised, by method. Any thread may use it. */
final class Score {
    /** What is counted, in the order of the columns. */
    enum Event {
        SOLVES,
        /** Solves in which several threads moved the same bounds. */
        SHARED,
        /** Compare-and-sets that another thread won. */
        LOST,
        /** Tasks in which an idle worker took over a part of a search. */
        STEALS,
        CANCELLED,
        /** Solves that raised the lower bound to the chromatic number, where one more would have been caught. */
        TIGHT,
        CERTIFIED,
        DISAGREEMENTS
    }

    final long startMillis = System.currentTimeMillis();
    private final Map<String, Map<Event, Long>> methods = new TreeMap<>();
    private final Map<Event, Long> totals = new EnumMap<>(Event.class);
    private final Map<Integer, Histogram> delays = new TreeMap<>();

    /** What is running, and gets the events. */
    volatile String method = "";

    void note(Event event, boolean happened) {
        note(method, event, happened);
    }

    synchronized void note(String of, Event event, boolean happened) {
        if (happened) {
            methods.computeIfAbsent(of, name -> new EnumMap<>(Event.class)).merge(event, 1L, Long::sum);
            totals.merge(event, 1L, Long::sum);
        }
    }

    synchronized long total(Event event) {
        return totals.getOrDefault(event, 0L);
    }

    /** A copy of each method's counts, and last those of {@code all}. */
    synchronized Map<String, Map<Event, Long>> rows() {
        Map<String, Map<Event, Long>> rows = new LinkedHashMap<>();
        methods.forEach((name, counts) -> rows.put(name, Map.copyOf(counts)));
        rows.put("all", Map.copyOf(totals));
        return rows;
    }

    /** Notes the time from a lowering of α until another thread read it. */
    synchronized void addDelay(int threads, long nanos) {
        delays.computeIfAbsent(Integer.highestOneBit(2 * threads - 1), most -> new Histogram(3))
                .recordValue(nanos);
    }

    /** A copy, under names such as {@code up-to-8-threads}. */
    synchronized Map<String, Histogram> delays() {
        Map<String, Histogram> named = new LinkedHashMap<>();
        delays.forEach((most, nanos) -> named.put("up-to-" + most + "-threads", nanos.copy()));
        return named;
    }
}
