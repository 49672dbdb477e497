package dev.chi.internal.durable;

import dev.chi.cli.text.ResultFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the output of a shard holds, and how its first line shows that. */
enum ShardLayout {
    COUNT_TABLE(ResultFormat.TABLE, " *chi +graphs$"),
    COUNT_CSV(ResultFormat.CSV, "chi,graphs$"),
    COUNT_JSONL(ResultFormat.JSONL, "\\{\"status\":"),
    RECORD_TABLE(ResultFormat.TABLE, "source +index +n +m +status"),
    RECORD_CSV(ResultFormat.CSV, "source,index,n,m,status"),
    RECORD_JSONL(ResultFormat.JSONL, "\\{\"source\":"),
    VERTEX_CSV(ResultFormat.CSV, "\uFEFFvertex,"),
    GRAPHS(ResultFormat.TABLE, "");

    private final ResultFormat format;
    private final Pattern start;

    ShardLayout(ResultFormat format, String start) {
        this.format = format;
        this.start = Pattern.compile(start);
    }

    static ShardLayout ofFirstLine(String line) {
        for (ShardLayout layout : values()) {
            if (layout.start.matcher(line).lookingAt()) {
                return layout;
            }
        }
        return GRAPHS;
    }

    /** The layout of a command such as {@code count --format csv}, as the resume state spells it. */
    static ShardLayout ofCommand(String name, @Nullable String format) {
        boolean counts = name.equals("count");
        if (name.equals("filter")) {
            return GRAPHS;
        }
        return switch (format == null ? "table" : format) {
            case "csv" -> counts ? COUNT_CSV : RECORD_CSV;
            case "jsonl" -> counts ? COUNT_JSONL : RECORD_JSONL;
            case "vertex-csv" -> VERTEX_CSV;
            default -> counts ? COUNT_TABLE : RECORD_TABLE;
        };
    }

    ResultFormat format() {
        return format;
    }

    boolean holdsCounts() {
        return this == COUNT_TABLE || this == COUNT_CSV || this == COUNT_JSONL;
    }

    boolean holdsRecords() {
        return this == RECORD_TABLE || this == RECORD_CSV || this == RECORD_JSONL;
    }

    boolean hasHeader() {
        return this != GRAPHS && format != ResultFormat.JSONL;
    }

    /** For messages. Shards can be merged if these are equal. */
    String contents() {
        if (holdsCounts()) {
            return "counts";
        } else if (holdsRecords()) {
            return this == RECORD_TABLE ? "a table of records" : this == RECORD_CSV ? "CSV records" : "JSON records";
        }
        return this == GRAPHS ? "graphs" : "a row for each vertex";
    }
}
