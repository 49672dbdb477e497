package dev.chi.spark;

import java.io.Serializable;

/** How many records and lines of its file come before a split. */
record Origin(long records, long lines) implements Serializable {
    static final Origin START = new Origin(0, 0);

    Origin plus(Origin other) {
        return new Origin(records + other.records, lines + other.lines);
    }
}
