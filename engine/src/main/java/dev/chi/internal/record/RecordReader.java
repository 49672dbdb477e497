package dev.chi.internal.record;

import dev.chi.batch.Counts;
import dev.chi.cli.console.Refusal;
import dev.chi.internal.record.RecordField;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Stands at one record after another in the output of {@code solve}. Fields are parsed only if they are asked for. */
final class RecordReader implements Closeable {
    private static final Pattern TABLE_ROW =
            Pattern.compile("(.*?) +(\\d+) +(?:\\d+|-) +(?:\\d+|-)  (optimal|bounded|error) +(\\S+)");

    private final Path path;
    private final ShardLayout layout;
    private final LineReader lines;
    private final byte[] header;
    private final List<RecordField> columns;
    private byte @Nullable [] record;
    private @Nullable Map<RecordField, String> fields;

    /** Opens the file at its first record. */
    RecordReader(Path path, ShardLayout layout) throws IOException {
        this.path = path;
        this.layout = layout;
        lines = new LineReader(path);
        try {
            byte[] first = layout.hasHeader() ? lines.next() : null;
            header = first == null ? new byte[0] : first;
            columns = layout == ShardLayout.RECORD_CSV ? RecordCodec.columns(text(header)) : List.of();
            advance();
        } catch (IllegalArgumentException e) {
            lines.close();
            throw new Refusal(lines.place() + ": " + e.getMessage());
        } catch (IOException | Refusal e) {
            lines.close();
            throw e;
        }
    }

    /** How the records of a whole file ended. */
    static Counts count(Path path, ShardLayout layout) throws IOException {
        CountSum sum = new CountSum();
        try (RecordReader reader = new RecordReader(path, layout)) {
            for (; reader.hasRecord(); reader.advance()) {
                String status = reader.field(RecordField.STATUS, "optimal|bounded|error");
                sum.add(status.equals("optimal") ? reader.field(RecordField.CHI, "\\d{1,9}") : status, 1);
            }
        }
        return sum.counts();
    }

    Path path() {
        return path;
    }

    byte[] header() {
        return header;
    }

    boolean hasRecord() {
        return record != null;
    }

    void advance() throws IOException {
        fields = null;
        byte[] text = lines.next();
        if (text != null && layout == ShardLayout.RECORD_TABLE && text.length == 1) {
            byte[] summary = lines.next();
            if (summary == null || text(summary).contains("(interrupted)")) {
                throw ShardSet.unfinished(path);
            }
            text = null;
        }
        while (text != null && continues(text)) {
            byte[] more = lines.next();
            if (more == null) {
                throw ShardSet.unfinished(path);
            }
            text = Arrays.copyOf(text, text.length + more.length);
            System.arraycopy(more, 0, text, text.length - more.length, more.length);
        }
        record = text;
    }

    /** A table indents the further lines of a record, and CSV can have a line end in quotes. */
    private boolean continues(byte[] text) throws IOException {
        if (layout != ShardLayout.RECORD_CSV) {
            return layout == ShardLayout.RECORD_TABLE && lines.peek() == ' ';
        }
        boolean quoted = false;
        for (byte b : text) {
            quoted ^= b == '"';
        }
        return quoted;
    }

    /** The record as it stands in the file. */
    byte[] bytes() {
        return record == null ? new byte[0] : record;
    }

    /** The values as CSV spells them. Of a table, only the source, index, status and chi. */
    Map<RecordField, String> fields() {
        if (fields == null) {
            try {
                fields = parse(text(bytes()));
            } catch (IOException | IllegalArgumentException e) {
                throw notARecord();
            }
        }
        return fields;
    }

    private Map<RecordField, String> parse(String text) throws IOException {
        if (layout != ShardLayout.RECORD_TABLE) {
            return layout == ShardLayout.RECORD_CSV ? RecordCodec.fromCsv(text, columns) : RecordCodec.fromJson(text);
        }
        Matcher row = TABLE_ROW.matcher(text);
        if (!row.lookingAt()) {
            throw notARecord();
        }
        return new EnumMap<>(Map.of(
                RecordField.SOURCE, row.group(1),
                RecordField.INDEX, row.group(2),
                RecordField.STATUS, row.group(3),
                RecordField.CHI, row.group(4)));
    }

    String source() {
        return fields().getOrDefault(RecordField.SOURCE, "");
    }

    long index() {
        try {
            return Long.parseLong(fields().getOrDefault(RecordField.INDEX, ""));
        } catch (NumberFormatException e) {
            throw notARecord();
        }
    }

    private String field(RecordField name, String pattern) {
        String value = fields().getOrDefault(name, "");
        if (!value.matches(pattern)) {
            throw notARecord();
        }
        return value;
    }

    String place() {
        return lines.place();
    }

    private Refusal notARecord() {
        return new Refusal(place() + ": this is not a record of chi solve");
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
