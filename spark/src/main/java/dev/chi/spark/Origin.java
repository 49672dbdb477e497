package dev.chi.spark;

import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How many records and lines of its file come before a split. */
record Origin(long records, long lines) implements Serializable {
    static final Origin START = new Origin(0, 0);

    Origin plus(Origin other) {
        return new Origin(records + other.records, lines + other.lines);
    }

    /** The engine's message about a split, with the line or the record that it starts with counted in the whole file. */
    String relocate(String message, String source) {
        Matcher place =
                Pattern.compile("(" + Pattern.quote(source) + "(:| #))(\\d+)").matcher(message);
        if (!place.lookingAt()) {
            return message;
        }
        long before = place.group(2).equals(":") ? lines : records;
        return place.group(1) + (before + Long.parseLong(place.group(3))) + message.substring(place.end());
    }
}
