package dev.chi.cli.text;

import dev.chi.internal.record.Cells;
import dev.chi.internal.record.RecordFormat;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The values of {@code --format} for the commands that print results, not graphs. */
public enum ResultFormat {
    TABLE,
    CSV,
    JSONL;

    /** Null for a table. */
    public @Nullable RecordFormat records() {
        return this == TABLE ? null : this == CSV ? RecordFormat.CSV : RecordFormat.JSONL;
    }

    /** The line above the {@link #row rows}, which only CSV has. */
    public String header(List<String> keys) {
        return this == CSV ? String.join(",", keys) + "\n" : "";
    }

    /** A line of CSV or JSON Lines. The values are written as in JSON, and are numbers, {@code null} or plain words. */
    public String row(List<String> keys, List<String> values) {
        StringJoiner line = this == CSV ? new StringJoiner(",", "", "\n") : new StringJoiner(",", "{", "}\n");
        for (int i = 0; i < keys.size(); i++) {
            String value = values.get(i);
            line.add(this == CSV ? value.replaceAll("^null$|\"", "") : Cells.json(keys.get(i)) + ":" + value);
        }
        return line.toString();
    }
}
