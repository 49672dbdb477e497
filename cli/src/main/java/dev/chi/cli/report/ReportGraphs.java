package dev.chi.cli.report;

import dev.chi.batch.Outcome;
import dev.chi.cli.report.ReportTable.Kind;
import dev.chi.cli.text.Quantities;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;
import dev.chi.internal.job.Finding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the few graphs that a report lists: the slowest, and the first that were unproven or unreadable. Workers call
 * {@link #observe} at the same time, and an ordinary graph costs them one volatile read. The call is timed with the
 * next graph, so it links no lambda or stream.
 */
public final class ReportGraphs {
    private static final int SLOWEST = 10;
    private static final int LISTED = 25;

    /** With these, a string has at most about 21,000 characters. */
    private static final int LARGEST_GRAPH6 = 500;

    private static final int LARGEST_SPARSE6 = 5_000;
    private static final int LONGEST_MESSAGE = 1_000;
    private static final Comparator<Row> QUICKEST_FIRST = Comparator.comparingLong(row -> row.nanos);

    private final boolean severalConfigurations;
    private final Map<Place, Row> slowest = new TreeMap<>(Place.ORDER);
    private final NavigableMap<Place, Row> unproven = new TreeMap<>(Place.ORDER);
    private final NavigableMap<Place, String> errors = new TreeMap<>(Place.ORDER);
    private final Map<String, Histogram> unprovenNanos = new HashMap<>();
    private volatile long slowNanos = -1;

    private record Place(String source, long index) {
        static final Comparator<Place> ORDER =
                Comparator.comparing(Place::source).thenComparingLong(Place::index);
    }

    public ReportGraphs(boolean severalConfigurations) {
        this.severalConfigurations = severalConfigurations;
    }

    /** The {@code configuration} is asked for its name only if the outcome is of note. */
    public void observe(Object configuration, Outcome outcome) {
        if (!outcome.answered() || outcome.nanos() > slowNanos) {
            Place place = new Place(outcome.source(), outcome.index());
            Row row =
                    new Row(place, outcome.order(), outcome.size(), outcome.lower(), outcome.upper(), outcome.nanos());
            row.kept = fits(row.order, row.size) ? outcome.graph().orElse(null) : null;
            note(
                    configuration.toString(),
                    row,
                    outcome.answered(),
                    outcome.error().orElse(null));
        }
    }

    public void observe(Object configuration, Finding finding) {
        if (!finding.answered() || finding.nanos() > slowNanos) {
            Place place = new Place(finding.source(), finding.index());
            Row row =
                    new Row(place, finding.order(), finding.size(), finding.lower(), finding.upper(), finding.nanos());
            row.kept = fits(row.order, row.size) ? finding.graph().orElse(null) : null;
            note(configuration.toString(), row, finding.answered(), finding.error());
        }
    }

    private synchronized void note(String configuration, Row row, boolean answered, @Nullable String error) {
        Place place = row.place;
        row.configurations.add(configuration);
        if (error != null) {
            errors.put(place, error.substring(0, Math.min(error.length(), LONGEST_MESSAGE)));
            trim(errors);
        } else if (!answered) {
            unprovenNanos(configuration).recordValue(row.nanos);
            Row earlier = unproven.putIfAbsent(place, row);
            if (earlier != null) {
                earlier.join(row);
            }
            trim(unproven);
        } else {
            Row earlier = slowest.get(place);
            if (earlier == null || earlier.nanos < row.nanos) {
                slowest.put(place, row);
            }
            if (slowest.size() > SLOWEST) {
                Row quickest = Collections.min(slowest.values(), QUICKEST_FIRST);
                slowNanos = quickest.nanos;
                slowest.remove(quickest.place);
            }
        }
    }

    private static void trim(NavigableMap<Place, ?> listed) {
        if (listed.size() > LISTED) {
            listed.pollLastEntry();
        }
    }

    /** The times of the graphs that a configuration left unproven. */
    public synchronized Histogram unprovenNanos(String configuration) {
        return unprovenNanos.computeIfAbsent(configuration, name -> new Histogram(3));
    }

    /** The {@code symbol} stands for what was computed. */
    public synchronized void addTables(ReportPage page, String symbol) {
        String copying = " Click a string to select all of it.";
        page.table(
                "Unproven graphs",
                (unproven.size() == LISTED ? "The first " + LISTED + ", by source. " : "") + "Both bounds are proven."
                        + copying,
                table(List.copyOf(unproven.values()), symbol, "left open by"));
        List<Row> slow = new ArrayList<>(slowest.values());
        slow.sort(QUICKEST_FIRST.reversed());
        page.table(
                "Slowest proven graphs",
                "Among very quick graphs, the slowest are those that met the JVM's warm-up or a pause." + copying,
                table(slow, symbol, "configuration"));
        ReportTable failed = new ReportTable().columns(Kind.TEXT, "message");
        errors.values().forEach(message -> failed.add(List.of(message)));
        page.table("Errors", errors.size() == LISTED ? "The first " + LISTED + ", by source." : "", failed);
    }

    private ReportTable table(List<Row> rows, String symbol, String configurationHeading) {
        ReportTable table =
                new ReportTable().columns(Kind.TEXT, "source").columns(Kind.NUMBER, "index", "n", "m", symbol, "time");
        if (severalConfigurations) {
            table.columns(Kind.NAME, configurationHeading);
        }
        table.columns(Kind.CODE, "graph6");
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(List.of(
                    row.place.source().equals("-") ? "standard input" : row.place.source(),
                    Long.toString(row.place.index()),
                    Quantities.grouped(row.order),
                    Quantities.grouped(row.size),
                    row.bounds(),
                    Quantities.time(row.nanos)));
            if (severalConfigurations) {
                cells.add(String.join(", ", row.configurations));
            }
            cells.add(encoded(row.kept));
            table.add(cells);
        }
        return table;
    }

    /** As graph6, or as sparse6 if only that is short enough. */
    public static String encoded(@Nullable Graph graph) {
        if (graph == null || !fits(graph.order(), graph.size())) {
            return "(too large to list)";
        }
        return graph.order() <= LARGEST_GRAPH6 ? Graph6.encode(graph) : Sparse6.encode(graph);
    }

    private static boolean fits(int order, long size) {
        return order <= LARGEST_GRAPH6 || (order <= LARGEST_SPARSE6 && size <= LARGEST_SPARSE6);
    }

    private static final class Row {
        final Place place;
        final int order;
        final long size;
        final SortedSet<String> configurations = new TreeSet<>();

        /** Encoded at the end, lest that be timed with the next graph. A large graph is not held on to. */
        @Nullable
        Graph kept;

        int lower;
        int upper;
        long nanos;

        Row(Place place, int order, long size, int lower, int upper, long nanos) {
            this.place = place;
            this.order = order;
            this.size = size;
            this.lower = lower;
            this.upper = upper;
            this.nanos = nanos;
        }

        /** A query may have left a graph open before it was ever colored. */
        String bounds() {
            return upper == 0 && size > 0 ? "" : lower == upper ? "" + upper : lower + " to " + upper;
        }

        /** Takes in another attempt at the same graph. */
        void join(Row other) {
            lower = Math.max(lower, other.lower);
            upper = Math.min(upper, other.upper);
            nanos = Math.max(nanos, other.nanos);
            configurations.addAll(other.configurations);
        }
    }
}
