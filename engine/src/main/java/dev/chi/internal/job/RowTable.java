package dev.chi.internal.job;

import dev.chi.internal.measure.Measure;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.measure.Quantity;
import dev.chi.internal.pipeline.Fold;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.process.TemporaryDirectory;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The rows of a count. Those that outgrow its memory wait in sorted temporary files, which are merged when it is read. */
public final class RowTable implements Fold {
    private static final long MIN_BYTES = 1 << 16;
    private static final int MAX_FILES = 128;

    /** Takes one row after another. */
    public interface Reader {
        void accept(Row row) throws IOException;
    }

    private final List<Measure> keys;
    private final int examples;
    private final long maxBytes;
    private final Map<String, Row> rows = new HashMap<>();
    private final List<Path> files = new ArrayList<>();
    private @Nullable TemporaryDirectory directory;
    private long bytes;
    private int written;

    /** It takes at most half of the memory limit, and an eighth of the heap. */
    public RowTable(List<Measure> keys, int examples, long memoryLimit) {
        this.keys = keys;
        this.examples = examples;
        this.maxBytes = Math.max(
                MIN_BYTES, Math.min(memoryLimit / 2, Runtime.getRuntime().maxMemory() / 8));
    }

    /** The rows of a count, which without a query are in its tally. */
    public static RowTable of(@Nullable Fold fold, Tally tally) {
        if (fold instanceof RowTable rows) {
            return rows;
        }
        RowTable table = new RowTable(List.of(Measures.CHI), 0, Long.MAX_VALUE);
        for (Map.Entry<Integer, Long> chi : tally.chis().entrySet()) {
            table.rows.put(chi.getKey().toString(), new Row(chi.getKey().toString(), chi.getValue()));
        }
        return table;
    }

    public List<Measure> keys() {
        return keys;
    }

    /** How many graphs of each row are named. */
    public int examples() {
        return examples;
    }

    @Override
    public void add(DataInputStream pieces) throws IOException {
        for (Row piece = Row.readFrom(pieces); piece != null; piece = Row.readFrom(pieces)) {
            add(piece);
        }
    }

    void add(Row piece) throws IOException {
        Row row = rows.putIfAbsent(piece.name, piece);
        if (row != null) {
            bytes -= row.bytes();
            row.add(piece, examples);
        }
        bytes += (row == null ? piece : row).bytes();
        if (bytes > maxBytes) {
            spill();
        }
    }

    /** When the files are many, the last half of them, which are the small ones, become one with the rows in memory. */
    private void spill() throws IOException {
        if (directory == null) {
            directory = new TemporaryDirectory();
        }
        Path file = directory.file("rows-" + written++);
        List<Path> joined = files.subList(files.size() < MAX_FILES ? files.size() : MAX_FILES / 2, files.size());
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            merge(joined, row -> row.writeTo(out));
        }
        int place = joined.isEmpty() ? files.size() : 0;
        forget(joined);
        files.add(place, file);
    }

    private void forget(List<Path> some) throws IOException {
        for (Path file : some) {
            Files.delete(file);
        }
        some.clear();
        rows.clear();
        bytes = 0;
    }

    @Override
    public void drainTo(DataOutputStream pieces) throws IOException {
        forEach(row -> row.writeTo(pieces));
        forget(files);
    }

    /** Reads the rows in ascending order, by the first key and then by the next. */
    public void forEach(Reader reader) throws IOException {
        merge(files, reader);
    }

    private void merge(List<Path> sorted, Reader reader) throws IOException {
        List<Row> held = new ArrayList<>(rows.values());
        held.sort(this::compare);
        List<DataInputStream> streams = new ArrayList<>();
        try {
            PriorityQueue<Source> sources = new PriorityQueue<>();
            new Source(held.iterator(), null).advance(sources);
            for (Path file : sorted) {
                streams.add(new DataInputStream(new BufferedInputStream(Files.newInputStream(file))));
                new Source(Collections.emptyIterator(), streams.get(streams.size() - 1)).advance(sources);
            }
            while (!sources.isEmpty()) {
                Row sum = new Row(sources.element().row.name, 0);
                while (!sources.isEmpty() && sources.element().row.name.equals(sum.name)) {
                    sum.add(sources.element().row, examples);
                    sources.remove().advance(sources);
                }
                reader.accept(sum.trim(examples));
            }
        } finally {
            for (DataInputStream stream : streams) {
                stream.close();
            }
        }
    }

    /** Of two numbers, the one with fewer digits is the smaller. */
    private int compare(Row a, Row b) {
        int order = 0;
        for (int key = 0, from = 0; order == 0 && key < keys.size(); key++) {
            String first = value(a, from);
            String second = value(b, from);
            order = keys.get(key) instanceof Quantity ? first.length() - second.length() : 0;
            order = order != 0 ? order : first.compareTo(second);
            from += first.length() + 1;
        }
        return order;
    }

    private static String value(Row row, int from) {
        int comma = row.name.indexOf(',', from);
        return row.name.substring(from, comma < 0 ? row.name.length() : comma);
    }

    @Override
    public void close() {
        if (directory != null) {
            directory.close();
        }
    }

    /** Sorted rows in memory or in a file, and the first that has not been taken. */
    private final class Source implements Comparable<Source> {
        private final Iterator<Row> held;
        private final @Nullable DataInputStream file;
        private Row row = new Row("", 0);

        Source(Iterator<Row> held, @Nullable DataInputStream file) {
            this.held = held;
            this.file = file;
        }

        void advance(PriorityQueue<Source> unfinished) throws IOException {
            Row next = held.hasNext() ? held.next() : file == null ? null : Row.readFrom(file);
            if (next != null) {
                row = next;
                unfinished.add(this);
            }
        }

        @Override
        public int compareTo(Source other) {
            return compare(row, other.row);
        }
    }
}
