package dev.chi.cli.verify;

import dev.chi.cli.propose.Measurer;
import dev.chi.cli.text.Quoting;
import dev.chi.format.Source;
import dev.chi.internal.record.RecordReader;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.record.SavedRecord;
import dev.chi.internal.record.Spelling;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Reads back what {@code chi solve} or {@code chi color} printed as CSV or JSON Lines. */
final class SavedResults implements Closeable {
    /** The claims that only {@code solve} makes, besides the keys of {@code --with}. */
    private static final List<String> OF_SOLVE =
            List.of("chi", "upper", "clique", "max_degree", "edges", "explanation", "explanation_labels", "of");

    private static final List<String> OF_COLOR = List.of("colors", "sizes", "clash", "constrained", "minimal");

    private final RecordReader reader;
    private boolean begun;

    /** One record is unreadable; later ones may still be read. */
    static final class UnreadableRecord extends Exception {
        private static final long serialVersionUID = 1;

        UnreadableRecord(String message) {
            super(message);
        }
    }

    private SavedResults(RecordReader reader) {
        this.reader = reader;
    }

    static SavedResults open(String name) throws IOException {
        if (Files.isDirectory(Path.of(name))) {
            throw new Refusal(name + " is a directory; the file of results comes first: chi verify RESULTS INPUT...");
        }
        InputStream raw;
        try {
            raw = (name.equals("-") ? Source.standardInput() : Source.of(Path.of(name))).openDecompressed();
        } catch (IOException e) {
            throw new IOException(name + ": " + e.getMessage(), e);
        }
        // A shell's redirection may have saved the results as UTF-16.
        BOMInputStream bytes = BOMInputStream.builder()
                .setInputStream(raw)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        String charset = bytes.hasBOM() ? bytes.getBOMCharsetName() : StandardCharsets.UTF_8.name();
        InputStream utf8 = charset.equals(StandardCharsets.UTF_8.name())
                ? bytes
                : ReaderInputStream.builder()
                        .setReader(new InputStreamReader(bytes, charset))
                        .setCharset(StandardCharsets.UTF_8)
                        .get();
        try {
            RecordReader reader = new RecordReader(name, utf8);
            List<String> columns = reader.columns();
            List<String> needed =
                    List.of("source", "index", "status", "lower", columns.contains("colors") ? "clash" : "upper");
            if (columns.isEmpty() || (columns.containsAll(needed) && !repeatsAName(columns))) {
                return new SavedResults(reader);
            }
        } catch (IllegalArgumentException notCsv) {
            // It is refused below.
        }
        utf8.close();
        throw new IOException(name + ":1: not the output of 'chi solve --format csv' or 'jsonl'");
    }

    /** Only one of two such columns would be checked. A spreadsheet may add several without a name. */
    private static boolean repeatsAName(List<String> columns) {
        return columns.stream().anyMatch(name -> !name.isEmpty() && Collections.frequency(columns, name) > 1);
    }

    /** The next record, or null at the end. */
    @Nullable
    Statement next() throws IOException, UnreadableRecord {
        if (begun) {
            reader.advance();
        }
        begun = true;
        try {
            return reader.hasRecord() ? claim(reader.record()) : null;
        } catch (IllegalArgumentException e) {
            throw new UnreadableRecord(reader.place() + ": " + Quoting.plain(String.valueOf(e.getMessage())));
        }
    }

    private static Statement claim(SavedRecord fields) {
        String source = required(fields, "source");
        long index = number(fields, "index");
        String status = required(fields, "status");
        if (index < 1) {
            throw new IllegalArgumentException("expected an index from 1");
        }
        return switch (status) {
            case "error" -> new Statement.Failure(source, index);
            case "optimal", "bounded" -> ofSolve(source, index, status, fields);
            case "colored", "impossible", "unknown" -> ofColor(source, index, status, fields);
            default ->
                throw new IllegalArgumentException("expected a status of solve or color, found \"" + status + "\"");
        };
    }

    private static Claim ofSolve(String source, long index, String status, SavedRecord fields) {
        boolean edges = Measurer.isAboutEdges(fields);
        refuse(fields, OF_COLOR, "in a record of solve");
        if (!edges) {
            refuse(fields, List.of("edges"), "in a record about vertices");
        }
        if (fields.text("explanation").isEmpty()) {
            refuse(fields, List.of("explanation_labels"), "without an explanation");
        }
        return new Claim(
                source,
                index,
                status,
                shape(fields),
                optional(fields, "chi"),
                number(fields, "lower"),
                number(fields, "upper"),
                fields.text("lower_by").isEmpty() ? null : fields.text("lower_by"),
                numbers(fields, "coloring"),
                numbers(fields, "clique"),
                edges ? number(fields, "max_degree") : null,
                numbers(fields, "edges"),
                optional(fields, "certified"),
                numbers(fields, "explanation"),
                list(fields, "explanation_labels"),
                fields.text("of").isEmpty() ? null : Spelling.parse(DerivedGraph.values(), fields.text("of")),
                Measurer.valuesIn(fields));
    }

    private static ColorClaim ofColor(String source, long index, String status, SavedRecord fields) {
        refuse(fields, OF_SOLVE, "in a record of color");
        refuse(fields, Measurer.valuesIn(fields).keySet(), "in a record of color");
        return new ColorClaim(
                source,
                index,
                status,
                shape(fields),
                number(fields, "colors"),
                list(fields, "coloring"),
                numbers(fields, "sizes"),
                optional(fields, "lower"),
                optional(fields, "certified"),
                numbers(fields, "clash"),
                Objects.requireNonNullElse(numbers(fields, "constrained"), List.of()),
                !fields.text("minimal").isEmpty() && !fields.text("minimal").equalsIgnoreCase("false"));
    }

    /** Nothing would check these claims in this record, and its reader would take them as confirmed. */
    private static void refuse(SavedRecord fields, Collection<String> claims, String where) {
        for (String field : claims) {
            if (!fields.items(field).isEmpty()) {
                throw new IllegalArgumentException(field + " cannot be checked " + where);
            }
        }
    }

    private static Shape shape(SavedRecord fields) {
        return new Shape(number(fields, "n"), number(fields, "m"), list(fields, "labels"));
    }

    private static String required(SavedRecord fields, String field) {
        if (fields.text(field).isEmpty()) {
            throw new IllegalArgumentException("the record has no " + field);
        }
        return fields.text(field);
    }

    private static @Nullable List<String> list(SavedRecord fields, String field) {
        return fields.text(field).isEmpty() ? null : fields.items(field);
    }

    private static @Nullable List<Long> numbers(SavedRecord fields, String field) {
        List<String> items = list(fields, field);
        if (items == null) {
            return null;
        }
        List<Long> numbers = new ArrayList<>(items.size());
        for (String item : items) {
            numbers.add(number(field, item));
        }
        return numbers;
    }

    private static @Nullable Long optional(SavedRecord fields, String field) {
        return fields.text(field).isEmpty() ? null : number(fields, field);
    }

    private static long number(SavedRecord fields, String field) {
        return number(field, required(fields, field));
    }

    private static long number(String field, String value) {
        try {
            return Long.parseLong(value);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("expected a whole number in " + field + ", found \"" + value + "\"");
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
