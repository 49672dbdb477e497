package dev.chi.internal.durable;

import dev.chi.batch.Counts;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.print.SummaryText;
import dev.chi.cli.text.ResultFormat;
import dev.chi.internal.record.RecordField;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Puts the records of shards in input order. Shards of files take turns record by record. Shards of a generator hold whole
 * parts, whose commands differ only in the part's number.
 */
final class RecordMerge {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private final ShardLayout layout;
    private final ResultFormat format;
    private final Counts counts;
    private List<ShardOutput> shards;
    private boolean byParts;

    interface Visitor {
        void visit(RecordReader at) throws IOException;
    }

    /** Refuses what cannot be merged, before anything is written. */
    RecordMerge(ShardSet set, ResultFormat format) throws IOException {
        this.layout = set.layout();
        this.format = format;
        this.shards = set.shards();
        if (format != layout.format() && (format == ResultFormat.TABLE || layout == ShardLayout.RECORD_TABLE)) {
            throw new Refusal(
                    "records go into a table only from tables, and into csv or jsonl only from those; these shards hold "
                            + layout.contents());
        }
        counts = set.counts();
        byParts = set.generated();
        if (!set.checked()) {
            findOrder();
        }
    }

    Counts counts() {
        return counts;
    }

    /** Without their states, the shards are taken in whichever way numbers each source's records 1, 2, 3 and so on. */
    private void findOrder() throws IOException {
        shards = byFirstRecords();
        try {
            checkNumbering();
        } catch (Refusal inTurns) {
            byParts = true;
            try {
                checkNumbering();
            } catch (Refusal inParts) {
                throw inTurns;
            }
        }
    }

    /** The first records are consecutive in the input, and the source that goes on after them is the last among them. */
    private List<ShardOutput> byFirstRecords() throws IOException {
        record Start(ShardOutput shard, String source, long index) {}
        List<Start> starts = new ArrayList<>();
        Set<String> goingOn = new HashSet<>();
        for (ShardOutput shard : shards) {
            try (RecordReader reader = new RecordReader(shard.path(), layout)) {
                if (reader.hasRecord()) {
                    starts.add(new Start(shard, reader.source(), reader.index()));
                    reader.advance();
                }
                if (reader.hasRecord()) {
                    goingOn.add(reader.source());
                }
            }
        }
        starts.sort(Comparator.comparing((Start start) -> goingOn.contains(start.source))
                .thenComparing(Start::source)
                .thenComparing(Start::index));
        return starts.isEmpty() ? shards : starts.stream().map(Start::shard).toList();
    }

    private void checkNumbering() throws IOException {
        var last = new Object() {
            String source = "";
            long index;
        };
        visitAll(at -> {
            long expected = at.source().equals(last.source) ? last.index + 1 : 1;
            if (at.index() != expected) {
                throw new Refusal(at.place() + ": record " + at.index() + " of " + at.source() + " comes where record "
                        + expected + " should, so a shard is "
                        + (at.index() < expected ? "repeated" : "missing or unfinished"));
            }
            last.source = at.source();
            last.index = expected;
        });
    }

    void writeTo(OutputStream out) throws IOException {
        if (format == layout.format()) {
            try (RecordReader first = new RecordReader(shards.get(0).path(), layout)) {
                out.write(first.header());
            }
            visitAll(at -> out.write(at.bytes()));
        } else if (format == ResultFormat.JSONL) {
            visitAll(at -> write(RecordCodec.toJson(at.fields()), out));
        } else {
            Set<RecordField> columns = columns();
            write(columns.stream().map(RecordField::key).collect(Collectors.joining(",", "", "\n")), out);
            visitAll(at -> write(RecordCodec.toCsv(at.fields(), columns), out));
        }
        if (format == ResultFormat.TABLE) {
            write("\n" + SummaryText.endings(counts) + "\n", out);
        }
    }

    /** JSON leaves out some fields that CSV leaves empty. */
    private Set<RecordField> columns() throws IOException {
        Set<RecordField> columns = EnumSet.range(RecordField.SOURCE, RecordField.SECONDS);
        visitAll(at -> columns.addAll(at.fields().keySet()));
        columns.add(RecordField.MESSAGE);
        if (columns.contains(RecordField.NODES)) {
            columns.add(RecordField.CLIQUE);
        }
        if (columns.contains(RecordField.COLORING)) {
            columns.add(RecordField.LABELS);
        }
        if (columns.contains(RecordField.REASON)) {
            columns.add(RecordField.EXPLANATION_LABELS);
        }
        return columns;
    }

    private static void write(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** In input order. */
    void visitAll(Visitor visitor) throws IOException {
        List<RecordReader> readers = new ArrayList<>();
        try {
            for (ShardOutput shard : shards) {
                RecordReader reader = new RecordReader(shard.path(), layout);
                readers.add(reader);
                if (layout == ShardLayout.RECORD_CSV
                        && !Arrays.equals(reader.header(), readers.get(0).header())) {
                    throw ShardSet.foreign(shard, shards.get(0), "it has other columns");
                }
            }
            if (byParts) {
                visitParts(readers, visitor);
            } else {
                visitInTurns(readers, visitor);
            }
        } finally {
            for (RecordReader reader : readers) {
                reader.close();
            }
        }
    }

    private void visitInTurns(List<RecordReader> readers, Visitor visitor) throws IOException {
        int turn = 0;
        for (; readers.get(turn).hasRecord(); turn = (turn + 1) % readers.size()) {
            visitor.visit(readers.get(turn));
            readers.get(turn).advance();
        }
        if (readers.stream().anyMatch(RecordReader::hasRecord)) {
            throw ShardSet.unfinished(shards.get(turn).path());
        }
    }

    private static void visitParts(List<RecordReader> readers, Visitor visitor) throws IOException {
        Comparator<RecordReader> byPart = Comparator.comparing(reader -> padNumbers(reader.source()));
        while (readers.stream().anyMatch(RecordReader::hasRecord)) {
            RecordReader next =
                    readers.stream().filter(RecordReader::hasRecord).min(byPart).orElseThrow();
            String source = next.source();
            for (; next.hasRecord() && next.source().equals(source); next.advance()) {
                visitor.visit(next);
            }
        }
    }

    /** Makes part 9 sort before part 10. */
    private static String padNumbers(String text) {
        return NUMBER.matcher(text)
                .replaceAll(number -> "0".repeat(Math.max(0, 40 - number.group().length())) + number.group());
    }
}
