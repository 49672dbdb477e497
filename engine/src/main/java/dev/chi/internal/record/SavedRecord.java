package dev.chi.internal.record;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A record that was read, with the same values whichever format it was in. A value that is not of the kind asked for is an
 * {@link IllegalArgumentException} that names its field.
 */
public final class SavedRecord {
    private static final JsonFactory JSON = new JsonFactory();

    /** Each as the contents of its CSV cell, which is empty where there is no value. */
    private final Map<String, String> cells;

    private SavedRecord(Map<String, String> cells) {
        this.cells = cells;
    }

    static SavedRecord ofCsv(List<String> keys, List<String> row) {
        if (row.size() != keys.size()) {
            throw new IllegalArgumentException("expected " + keys.size() + " cells, found " + row.size());
        }
        Map<String, String> cells = new LinkedHashMap<>();
        for (int i = 0; i < row.size(); i++) {
            cells.put(keys.get(i), Cells.unguarded(row.get(i)));
        }
        return new SavedRecord(cells);
    }

    static SavedRecord ofJson(String line) throws IOException {
        Map<String, String> cells = new LinkedHashMap<>();
        try (JsonParser parser = JSON.createParser(line)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new IllegalArgumentException("expected one JSON object");
            }
            for (String key; (key = parser.nextFieldName()) != null; ) {
                if (cells.put(key, cell(parser.nextToken(), parser, " ")) != null) {
                    throw new IllegalArgumentException("\"" + key + "\" is given twice");
                }
            }
            if (parser.nextToken() != null) {
                throw new IllegalArgumentException("expected one JSON object");
            }
        }
        return new SavedRecord(cells);
    }

    /** An array within an array is an edge. */
    private static String cell(JsonToken token, JsonParser parser, String separator) throws IOException {
        if (token != JsonToken.START_ARRAY) {
            String text = token == JsonToken.VALUE_NULL ? "" : parser.getText();
            parser.skipChildren();
            return text;
        }
        List<String> items = new ArrayList<>();
        boolean names = false;
        for (JsonToken item; (item = parser.nextToken()) != JsonToken.END_ARRAY; ) {
            names |= item == JsonToken.VALUE_STRING;
            items.add(cell(item, parser, ":"));
        }
        return names ? Cells.json(items) : String.join(separator, items);
    }

    /** In their order, with or without a value. */
    public Set<String> keys() {
        return cells.keySet();
    }

    /** The empty string where there is no value. */
    public String text(String key) {
        return cells.getOrDefault(key, "");
    }

    /** A whole number that is not negative, or -1 where there is no value. */
    public long count(String key) {
        return text(key).isEmpty() ? -1 : parse(key, text(key));
    }

    long nanos(String key) {
        return text(key).isEmpty()
                ? -1
                : new BigDecimal(text(key)).movePointRight(9).longValue();
    }

    private int[] numbers(String key) {
        return items(key).stream()
                .mapToInt(word -> Math.toIntExact(parse(key, word)))
                .toArray();
    }

    /** The items of a list of names or of numbers, or both ends of each of its edges. */
    public List<String> items(String key) {
        String text = text(key).strip();
        if (!text.startsWith("[")) {
            return text.isEmpty() ? List.of() : List.of(text.replace(':', ' ').split(" ", -1));
        }
        List<String> names = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            for (JsonToken item; (item = parser.nextToken()) != JsonToken.END_ARRAY; ) {
                names.add(cell(item, parser, ":"));
            }
        } catch (IOException e) {
            throw new IllegalArgumentException(key + " is not a list of names", e);
        }
        return names;
    }

    /** As {@link Field#valueOf} gave it, but that a flag or a big number stays text. */
    @Nullable
    Object valueOf(Field<?> field) {
        String key = field.key();
        boolean emptyList = field.emptyIn() != null && field.emptyIn().test(this);
        if (text(key).isEmpty() && !emptyList) {
            return null;
        }
        return switch (field.type()) {
            case LIST -> text(key).startsWith("[") ? items(key) : numbers(key);
            case EDGES -> numbers(key);
            case BIGS -> items(key);
            default -> text(key);
        };
    }

    private static long parse(String key, String word) {
        try {
            long number = Long.parseLong(word);
            if (number >= 0) {
                return number;
            }
        } catch (NumberFormatException refused) {
            // The message below says more.
        }
        throw new IllegalArgumentException(key + " should hold whole numbers, not '" + word + "'");
    }
}
