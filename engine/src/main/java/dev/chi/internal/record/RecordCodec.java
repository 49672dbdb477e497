package dev.chi.internal.record;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.chi.cli.text.Quoting;
import dev.chi.internal.record.RecordField;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Turns a record of CSV or JSON Lines into its fields, with values as a CSV cell holds them, and back into either. */
final class RecordCodec {
    private static final JsonFactory JSON = new JsonFactory();
    private static final Pattern DEFUSED = Pattern.compile("'\\s*[=+@-].");
    private static final Pattern LITERAL = Pattern.compile("\\d+(\\.\\d+)?|true|false");

    private RecordCodec() {}

    static List<RecordField> columns(String header) {
        List<RecordField> columns = new ArrayList<>();
        for (String key : header.strip().split(",", -1)) {
            columns.add(field(key));
        }
        return columns;
    }

    private static RecordField field(String key) {
        try {
            return RecordField.valueOf(key.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("'" + Quoting.plain(key) + "' is not a field of chi solve", e);
        }
    }

    static Map<RecordField, String> fromCsv(String text, List<RecordField> columns) throws IOException {
        List<String> cells =
                text.indexOf('"') < 0 ? List.of(text.stripTrailing().split(",", -1)) : quotedCells(text);
        if (cells.size() != columns.size()) {
            throw new IllegalArgumentException("the row does not fit the header");
        }
        Map<RecordField, String> fields = new EnumMap<>(RecordField.class);
        for (int i = 0; i < cells.size(); i++) {
            String cell = cells.get(i);
            fields.put(
                    columns.get(i),
                    cell.startsWith("'") && DEFUSED.matcher(cell).lookingAt() ? cell.substring(1) : cell);
        }
        return fields;
    }

    private static List<String> quotedCells(String text) throws IOException {
        try (CSVParser parser = CSVParser.parse(text, CSVFormat.RFC4180)) {
            return parser.iterator().next().toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e);
        }
    }

    static Map<RecordField, String> fromJson(String text) throws IOException {
        Map<RecordField, String> fields = new EnumMap<>(RecordField.class);
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            for (String key; (key = parser.nextFieldName()) != null; ) {
                RecordField field = field(key);
                JsonToken token = parser.nextToken();
                if (token == JsonToken.START_ARRAY) {
                    List<String> items = items(parser);
                    fields.put(
                            field,
                            field == RecordField.LABELS || field == RecordField.EXPLANATION_LABELS
                                    ? Quoting.json(items)
                                    : String.join(" ", items));
                } else {
                    fields.put(field, token == JsonToken.VALUE_NULL ? "" : parser.getText());
                }
            }
        }
        return fields;
    }

    /** The items of the array just opened. A nested array is an edge. */
    private static List<String> items(JsonParser parser) throws IOException {
        List<String> items = new ArrayList<>();
        for (JsonToken token; (token = parser.nextToken()) != JsonToken.END_ARRAY; ) {
            items.add(token == JsonToken.START_ARRAY ? String.join(":", items(parser)) : parser.getText());
        }
        return items;
    }

    static String toCsv(Map<RecordField, String> fields, Collection<RecordField> columns) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        for (RecordField column : columns) {
            String value = fields.getOrDefault(column, "");
            row.add(column == RecordField.MESSAGE ? Quoting.csvMessage(value) : Quoting.csv(value));
        }
        return row.toString();
    }

    static String toJson(Map<RecordField, String> fields) {
        boolean error = "error".equals(fields.get(RecordField.STATUS));
        StringJoiner object = new StringJoiner(",", "{", "}\n");
        fields.forEach((field, value) -> {
            boolean emptyList = !error
                    && (field == RecordField.COLORING
                            || field == RecordField.EDGES
                            || field == RecordField.EXPLANATION);
            if (!value.isEmpty() || emptyList || field.compareTo(RecordField.SECONDS) <= 0) {
                object.add("\"" + field.key() + "\":" + json(field, value));
            }
        });
        return object.toString();
    }

    private static String json(RecordField field, String value) {
        return switch (field) {
            case CLIQUE, COLORING, EXPLANATION -> "[" + value.replace(' ', ',') + "]";
            case EDGES ->
                value.isEmpty() ? "[]" : "[[" + value.replace(" ", "],[").replace(':', ',') + "]]";
            case LABELS, EXPLANATION_LABELS -> value;
            case SOURCE, MESSAGE -> Quoting.json(value);
            default -> value.isEmpty() ? "null" : LITERAL.matcher(value).matches() ? value : Quoting.json(value);
        };
    }
}
