package dev.chi.internal.durable;

import org.jspecify.annotations.Nullable;

/** What the output of a shard holds, which decides how shards are merged. */
public enum ShardLayout {
    /** A sum, which follows from the shards' tallies and folds. */
    SUM("counts"),
    /** A CSV record for each graph. */
    CSV("CSV records"),
    JSONL("JSON records"),
    /** Any other text for each graph, which only an order log can put in order. */
    TEXT("text");

    private final String contents;

    ShardLayout(String contents) {
        this.contents = contents;
    }

    static ShardLayout of(RunIdentity run) {
        if (run.job().equals("count") || run.has("--split")) {
            return SUM;
        } else if (run.job().equals("convert")) {
            return TEXT;
        }
        return run.format().equals("csv") ? CSV : run.format().equals("jsonl") ? JSONL : TEXT;
    }

    /** For a file without its state. Returns null for what cannot be merged without one: a table for people, or a document. */
    static @Nullable ShardLayout ofFirstLine(String line) {
        if (line.equals("chi,graphs") || line.matches("\\{\"status\":\"\\w+\",\"chi\":\\w+,\"graphs\":\\d+}")) {
            return SUM;
        } else if (line.startsWith("source,index,") || line.startsWith("{\"source\":")) {
            return line.startsWith("{") ? JSONL : CSV;
        }
        return line.matches("(\\{\"|<|source +index ).*|.*[ ,]graphs([ ,]+examples)?") ? null : TEXT;
    }

    @Override
    public String toString() {
        return contents;
    }
}
