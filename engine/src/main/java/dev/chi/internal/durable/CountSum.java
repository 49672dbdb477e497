package dev.chi.internal.durable;

import dev.chi.batch.Counts;
import dev.chi.cli.console.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds up how records ended. */
final class CountSum {
    private static final Pattern ROW = Pattern.compile(" *(\\d{1,9}|bounded|error)(?:,| +)(\\d{1,18})");
    private static final Pattern JSON_ROW = Pattern.compile(
            "\\{\"status\":\"(?:optimal\",\"chi\":)?(\\d{1,9}|bounded|error)(?:\",\"chi\":null)?,\"graphs\":(\\d{1,18})}");

    private final SortedMap<Integer, Long> byChi = new TreeMap<>();
    private long decided;
    private long bounded;
    private long errors;
    private long faults;

    /** The counts that {@code count} has printed to a file. */
    static Counts read(Path path, ShardLayout layout) throws IOException {
        CountSum sum = new CountSum();
        try (LineReader lines = new LineReader(path)) {
            if (layout.hasHeader()) {
                lines.next();
            }
            boolean rows = true;
            for (byte[] bytes; (bytes = lines.next()) != null; ) {
                String line = new String(bytes, StandardCharsets.UTF_8).stripTrailing();
                rows &= !(layout == ShardLayout.COUNT_TABLE && line.isEmpty());
                Matcher row = (layout == ShardLayout.COUNT_JSONL ? JSON_ROW : ROW).matcher(line);
                if (rows && !row.matches()) {
                    throw new Refusal(lines.place() + ": expected a chromatic number and a count");
                } else if (rows) {
                    sum.add(row.group(1), Long.parseLong(row.group(2)));
                } else if (line.contains("(interrupted)")) {
                    throw ShardSet.unfinished(path);
                }
            }
        }
        return sum.counts();
    }

    /** @param ending a chromatic number, {@code bounded} or {@code error} */
    void add(String ending, long graphs) {
        switch (ending) {
            case "bounded" -> bounded += graphs;
            case "error" -> errors += graphs;
            default -> byChi.merge(Integer.valueOf(ending), graphs, Long::sum);
        }
    }

    void add(Counts counts) {
        counts.byChi().forEach((chi, graphs) -> byChi.merge(chi, graphs, Long::sum));
        decided += counts.decided();
        bounded += counts.bounded();
        errors += counts.errors();
        faults += counts.faults();
    }

    Counts counts() {
        return new Counts(byChi, decided, bounded, errors, faults);
    }
}
