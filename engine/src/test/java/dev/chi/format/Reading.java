package dev.chi.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.Limits;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** All that reading one source gave. */
record Reading(List<Entry> entries, List<String> warnings, List<String> notes) {
    Reading(List<Entry> entries, List<String> warnings) {
        this(entries, warnings, new ArrayList<>());
    }

    static Reading of(Source source, ReadOptions options) {
        return of(source, options, Limits.STANDARD);
    }

    static Reading of(String text, ReadOptions options, Limits limits) {
        return of(text.getBytes(UTF_8), options, limits);
    }

    static Reading of(byte[] bytes, ReadOptions options, Limits limits) {
        return of(Source.of("in", new ByteArrayInputStream(bytes)), options, limits);
    }

    static Reading of(Source source, ReadOptions options, Limits limits) {
        Reading reading = new Reading(new ArrayList<>(), new ArrayList<>());
        try (GraphReader reader = new GraphReader(
                source, options.withWarnings(reading.warnings::add).withNotes(reading.notes::add), limits)) {
            for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                reading.entries.add(entry);
            }
        }
        return reading;
    }

    static Reading of(byte[] bytes, ReadOptions options) {
        return of(Source.of("in", new ByteArrayInputStream(bytes)), options);
    }

    static Reading of(byte[] bytes) {
        return of(bytes, ReadOptions.defaults());
    }

    static Reading of(String text, ReadOptions options) {
        return of(text.getBytes(UTF_8), options);
    }

    static Reading of(String text, InputFormat format) {
        return of(text, ReadOptions.defaults().withFormat(format));
    }

    static Reading of(String text) {
        return of(text.getBytes(UTF_8));
    }

    static Reading named(String name, String text) {
        return of(Source.of(name, new ByteArrayInputStream(text.getBytes(UTF_8))), ReadOptions.defaults());
    }

    /** A stream that gives at most {@code step} bytes at a time and never says that more are ready, like a slow pipe. */
    static InputStream trickle(byte[] bytes, int step) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(step, length));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
    }

    /** Each record as "vertices/edges" or "error". */
    String sizes() {
        return entries.stream()
                .map(entry -> entry instanceof Entry.Parsed parsed
                        ? parsed.graph().order() + "/" + parsed.graph().size()
                        : "error")
                .collect(Collectors.joining(" "));
    }

    List<Graph> graphs() {
        return parsed().stream().map(Entry.Parsed::graph).toList();
    }

    /** The records, none of which may be an error. */
    List<Entry.Parsed> parsed() {
        if (!errors().isEmpty()) {
            throw new AssertionError(errors());
        }
        return entries.stream().map(Entry.Parsed.class::cast).toList();
    }

    Entry.Parsed only() {
        if (parsed().size() != 1) {
            throw new AssertionError("expected one graph, found [" + sizes() + "]");
        }
        return parsed().get(0);
    }

    /** The only graph's edges and lone vertices by name, sorted, as in "a-b a-c d". Without names, vertex 0 is "1". */
    String edges() {
        return edges(only().graph(), only().labels());
    }

    static String edges(Graph graph, List<String> labels) {
        TreeSet<String> items = new TreeSet<>();
        for (int u = 0; u < graph.order(); u++) {
            String a = labels == null ? Integer.toString(u + 1) : labels.get(u);
            if (graph.degree(u) == 0) {
                items.add(a);
            }
            for (int v : graph.neighbors(u)) {
                String b = labels == null ? Integer.toString(v + 1) : labels.get(v);
                items.add(a.compareTo(b) < 0 ? a + "-" + b : b + "-" + a);
            }
        }
        return String.join(" ", items);
    }

    String errors() {
        return entries.stream()
                .filter(Entry.Malformed.class::isInstance)
                .map(entry -> ((Entry.Malformed) entry).message())
                .collect(Collectors.joining("\n"));
    }

    String note() {
        return String.join("\n", notes);
    }

    String warning() {
        return String.join("\n", warnings);
    }
}
