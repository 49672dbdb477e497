package dev.chi.internal.record;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/**
 * Stands at one record after another of CSV or JSON Lines, which it tells apart by their first character. It keeps each
 * record's bytes, so that a merge changes none, and parses the fields only if they are asked for.
 */
public final class RecordReader implements Closeable {
    private static final Pattern HEADER = Pattern.compile("(\"?)source\\1,(\"?)index\\2,");

    private final LineReader lines;
    private final RecordFormat format;
    private List<String> columns = List.of();
    private byte[] header = {};
    private byte @Nullable [] bytes;
    private @Nullable SavedRecord record;

    /** Opens UTF-8 text at its first record. */
    public RecordReader(String name, InputStream in) throws IOException {
        lines = new LineReader(name, in);
        try {
            format = lines.peek() == '{' ? RecordFormat.JSONL : RecordFormat.CSV;
            readRow();
            if (format == RecordFormat.CSV && bytes != null) {
                header = bytes;
                columns = cells(text(header));
                advance();
            }
        } catch (IOException | RuntimeException e) {
            lines.close();
            throw e;
        }
    }

    public static RecordReader open(Path path) throws IOException {
        return new RecordReader(path.toString(), Files.newInputStream(path));
    }

    public RecordFormat format() {
        return format;
    }

    /** The first line of CSV as it stands in the file. */
    public byte[] header() {
        return header;
    }

    /** The keys in the header of CSV. */
    public List<String> columns() {
        return columns;
    }

    public boolean hasRecord() {
        return bytes != null;
    }

    /** Files that were joined end to end have a header each. */
    public void advance() throws IOException {
        for (readRow(); format == RecordFormat.CSV && bytes != null && isHeader(bytes); readRow()) {
            columns = cells(text(bytes));
        }
    }

    private static boolean isHeader(byte[] row) {
        return (row[0] == 's' || row[0] == '"') && HEADER.matcher(text(row)).lookingAt();
    }

    /** Passes over blank lines. */
    private void readRow() throws IOException {
        record = null;
        do {
            bytes = lines.next();
        } while (bytes != null && bytes[0] <= ' ' && text(bytes).isEmpty());
        if (bytes != null && format == RecordFormat.CSV && togglesQuoting(bytes)) {
            ByteArrayOutputStream joined = new ByteArrayOutputStream();
            joined.writeBytes(bytes);
            for (byte[] more; (more = lines.next()) != null; ) {
                joined.writeBytes(more);
                if (togglesQuoting(more)) {
                    break;
                }
            }
            bytes = joined.toByteArray();
        }
    }

    private static boolean togglesQuoting(byte[] line) {
        boolean odd = false;
        for (byte b : line) {
            odd ^= b == '"';
        }
        return odd;
    }

    /** The record as it stands in the file, with its line end unless it was cut off. */
    public byte[] bytes() {
        return Objects.requireNonNull(bytes);
    }

    /**
     * Parses the record.
     *
     * @throws IllegalArgumentException if it is none, with the cause but not the {@link #place}
     */
    public SavedRecord record() {
        if (record == null) {
            try {
                record = format == RecordFormat.CSV
                        ? SavedRecord.ofCsv(columns, cells(text(bytes())))
                        : SavedRecord.ofJson(text(bytes()));
            } catch (IOException e) {
                throw new IllegalArgumentException("not a whole JSON record", e);
            }
        }
        return record;
    }

    private static List<String> cells(String row) {
        if (row.indexOf('"') < 0) {
            return Arrays.asList(row.split(",", -1));
        }
        try (CSVParser parser = CSVParser.parse(row, CSVFormat.RFC4180)) {
            return parser.iterator().next().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new IllegalArgumentException("not a whole CSV record", e);
        }
    }

    /** A record starts with a file's name, which may start with a space. */
    private static String text(byte[] line) {
        return new String(line, StandardCharsets.UTF_8).stripTrailing();
    }

    /** The file, and the line on which the record ends. */
    public String place() {
        return lines.place();
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
