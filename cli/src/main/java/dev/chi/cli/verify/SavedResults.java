package dev.chi.cli.verify;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.text.Quoting;
import dev.chi.format.Source;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/** Reads back what {@code chi solve} or {@code chi color} printed as CSV or JSON Lines. A field's value is a string or a list of strings. */
final class SavedResults implements Closeable {
    private static final JsonFactory JSON = new JsonFactory();
    private static final Set<String> LISTS = Set.of(
            "coloring labels clique edges explanation explanation_labels sizes clash constrained".split(" ", -1));

    private final String name;
    private final BufferedReader text;
    private final @Nullable CSVParser csv;
    private List<String> header = List.of();
    private long line;
    private boolean ended;

    /** One record is unreadable; later ones may still be read. */
    static final class UnreadableRecord extends Exception {
        private static final long serialVersionUID = 1;

        UnreadableRecord(String message) {
            super(message);
        }
    }

    private SavedResults(String name, BufferedReader text) throws IOException {
        this.name = name;
        this.text = text;
        text.mark(1);
        int first = text.read();
        text.reset();
        this.csv = first == '{' || first < 0 ? null : CSVFormat.DEFAULT.parse(text);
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
        return new SavedResults(name, new BufferedReader(new InputStreamReader(bytes, charset)));
    }

    /** The next record, or null at the end. */
    @Nullable
    SavedRecord next() throws IOException, UnreadableRecord {
        Map<String, Object> fields = ended ? null : csv == null ? nextJson() : nextCsv(csv);
        if (fields == null) {
            return null;
        }
        String source = required(fields, "source");
        long index = number(fields, "index");
        String status = required(fields, "status");
        if (index < 1) {
            throw unreadable("expected an index from 1");
        }
        return switch (status) {
            case "error" -> new SavedRecord.Failure(source, index);
            case "optimal", "bounded" ->
                new Claim(
                        source,
                        index,
                        status,
                        shape(fields),
                        optional(fields, "chi"),
                        number(fields, "lower"),
                        number(fields, "upper"),
                        fields.containsKey("lower_by") ? required(fields, "lower_by") : null,
                        numbers(fields, "coloring"),
                        numbers(fields, "clique"),
                        optional(fields, "max_degree"),
                        numbers(fields, "edges"),
                        optional(fields, "certified"),
                        numbers(fields, "explanation"),
                        list(fields, "explanation_labels"));
            case "colored", "impossible", "unknown" ->
                new ColorClaim(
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
                        fields.containsKey("minimal")
                                && !required(fields, "minimal").equalsIgnoreCase("false"));
            default -> throw unreadable("expected a status of solve or color, found \"" + Quoting.plain(status) + "\"");
        };
    }

    private Shape shape(Map<String, Object> fields) throws UnreadableRecord {
        return new Shape(number(fields, "n"), number(fields, "m"), list(fields, "labels"));
    }

    private @Nullable Map<String, Object> nextJson() throws IOException, UnreadableRecord {
        String json;
        do {
            json = text.readLine();
            line++;
        } while (json != null && json.isBlank());
        return json == null ? null : parseObject(json);
    }

    private Map<String, Object> parseObject(String json) throws IOException, UnreadableRecord {
        Map<String, Object> fields = new HashMap<>();
        try (JsonParser parser = JSON.createParser(json)) {
            parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            boolean object = parser.nextToken() == JsonToken.START_OBJECT;
            while (object && parser.nextToken() == JsonToken.FIELD_NAME) {
                String field = parser.currentName();
                JsonToken token = parser.nextToken();
                if (token != JsonToken.VALUE_NULL) {
                    fields.put(field, token == JsonToken.START_ARRAY ? parseArray(parser) : parser.getText());
                    parser.skipChildren();
                }
            }
            if (!object || parser.nextToken() != null) {
                throw unreadable("expected one JSON object");
            }
        } catch (JsonProcessingException e) {
            throw unreadable("not a whole JSON record");
        }
        return fields;
    }

    /** Arrays within the array are flattened. */
    private static List<String> parseArray(JsonParser parser) throws IOException {
        List<String> items = new ArrayList<>();
        for (int depth = 1; depth > 0; ) {
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
                depth += token == JsonToken.START_ARRAY ? 1 : -1;
            } else {
                items.add(parser.getText());
                parser.skipChildren();
            }
        }
        return items;
    }

    private @Nullable Map<String, Object> nextCsv(CSVParser parser) throws IOException, UnreadableRecord {
        List<String> row = nextRow(parser);
        // Files that were joined end to end have a header each.
        while (row != null && (header.isEmpty() || row.containsAll(List.of("source", "index", "status")))) {
            header = row;
            if (!header.containsAll(
                    List.of("source", "index", "status", "lower", header.contains("colors") ? "clash" : "upper"))) {
                throw new IOException(name + ":" + line + ": not the output of 'chi solve --format csv' or 'jsonl'");
            }
            row = nextRow(parser);
        }
        if (row == null) {
            return null;
        } else if (row.size() != header.size()) {
            throw unreadable("expected " + header.size() + " cells, found " + row.size());
        }
        Map<String, Object> fields = new HashMap<>();
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            String field = header.get(column);
            if (LISTS.contains(field) && cell.startsWith("[")) {
                fields.putAll(parseObject("{\"" + field + "\":" + cell + "}"));
            } else if (!cell.isEmpty()) {
                fields.put(
                        field,
                        LISTS.contains(field) ? List.of(cell.replace(':', ' ').split(" ", -1)) : cell);
            }
        }
        return fields;
    }

    private @Nullable List<String> nextRow(CSVParser parser) throws UnreadableRecord {
        line = parser.getCurrentLineNumber() + 1;
        try {
            Iterator<CSVRecord> rows = parser.iterator();
            return rows.hasNext() ? rows.next().toList() : null;
        } catch (UncheckedIOException e) {
            ended = true;
            throw unreadable("not a whole CSV record");
        }
    }

    private String required(Map<String, Object> fields, String field) throws UnreadableRecord {
        if (fields.get(field) instanceof String value) {
            return value;
        }
        throw unreadable("the record has no " + field);
    }

    private @Nullable List<String> list(Map<String, Object> fields, String field) throws UnreadableRecord {
        if (fields.get(field) instanceof List<?> items) {
            return items.stream().map(String::valueOf).toList();
        } else if (fields.containsKey(field)) {
            throw unreadable(field + " is not a list");
        }
        return null;
    }

    private @Nullable List<Long> numbers(Map<String, Object> fields, String field) throws UnreadableRecord {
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

    private @Nullable Long optional(Map<String, Object> fields, String field) throws UnreadableRecord {
        return fields.containsKey(field) ? number(fields, field) : null;
    }

    private long number(Map<String, Object> fields, String field) throws UnreadableRecord {
        return number(field, required(fields, field));
    }

    private long number(String field, String value) throws UnreadableRecord {
        try {
            return Long.parseLong(value);
        } catch (NumberFormatException e) {
            throw unreadable("expected a whole number in " + field + ", found \"" + Quoting.plain(value) + "\"");
        }
    }

    private UnreadableRecord unreadable(String cause) {
        return new UnreadableRecord(name + ":" + line + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
