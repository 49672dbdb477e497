package dev.chi.internal.durable;

import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.record.Page;
import dev.chi.internal.record.RecordReader;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.record.SavedRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The output file of one shard, and what its resume state says of it.
 *
 * @param layout null for an empty file without a state
 */
record ShardOutput(
        Path path, @Nullable ShardLayout layout, @Nullable ResumeState state) {
    static ShardOutput open(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new NoSuchFileException(path.toString());
        }
        if (!Files.isRegularFile(path)) {
            throw new Refusal(path + " is not a regular file; name the --output file of each shard");
        }
        RunFiles names = new RunFiles(path, null);
        if (Splice.isCommitted(names)) {
            throw ShardSet.unfinished(path);
        } else if (Files.exists(names.state())) {
            ResumeState state =
                    ResumeState.load(names.state(), reason -> new Refusal("cannot check " + path + ": " + reason));
            return new ShardOutput(path, ShardLayout.of(state.identity()), state);
        }
        String line = firstLine(path);
        ShardLayout layout = line.isEmpty() ? null : ShardLayout.ofFirstLine(line.strip());
        if (layout == null && !line.isEmpty()) {
            throw new Refusal("cannot merge " + path + " without " + names.state()
                    + "; only plain CSV, JSON Lines and graphs can do without it");
        }
        return new ShardOutput(path, layout, null);
    }

    /** With its line end, and of a very long one only the start. */
    private static String firstLine(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            String start = new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8);
            return start.contains("\n") ? start.substring(0, start.indexOf('\n') + 1) : start;
        }
    }

    ResumeState known() {
        return Objects.requireNonNull(state);
    }

    /** The value of {@code --format} with which it was written. */
    String format() throws IOException {
        if (state != null) {
            return state.identity().format();
        }
        return layout == ShardLayout.TEXT ? "" : firstLine(path).contains("{\"") || layout == null ? "jsonl" : "csv";
    }

    /** The length of its header. Where the state does not say, only a filter's output has none, and any other has one line. */
    long header() throws IOException {
        if (state != null && state.header() >= 0) {
            return state.header();
        }
        String line = firstLine(path);
        boolean has = state != null
                ? !state.identity().job().equals("filter") && layout != ShardLayout.JSONL
                : line.startsWith("\uFEFFvertex,");
        return has ? Page.utf8(line).length : 0;
    }

    /** Where its footer begins. Before version 3 only a table had one, which followed the last mark. */
    long bodyEnd() throws IOException {
        if (state != null && state.ending() != null && state.ending().body() >= 0) {
            return state.ending().body();
        }
        boolean table = state != null && state.identity().job().equals("solve") && format().equals("table");
        return table ? Math.max(header(), known().latest().output().bytes()) : Files.size(path);
    }

    /** Refuses a shard whose own state shows that it did not end, or that its output has changed since. */
    void checkWhole() throws IOException {
        ResumeState.Completion ending = known().ending();
        if (ending == null && known().version() > 1) {
            throw ShardSet.unfinished(path);
        }
        if (ending == null ? !known().latest().output().starts(path) : whole(RunFiles.OUTPUT) == null) {
            throw new Refusal(path + " was changed or cut since it was written");
        }
    }

    /** The extent of one of its files at the end of the run, if it had that file. */
    @Nullable
    Extent extent(String name) {
        return state == null || state.ending() == null
                ? null
                : state.ending().extents().get(name);
    }

    /** One of the files beside it, if that is as the run left it. */
    @Nullable
    Path whole(String name) throws IOException {
        Extent extent = extent(name);
        Path file = new RunFiles(path, null).of(name);
        return extent != null && extent.starts(file) && Files.size(file) == extent.bytes() ? file : null;
    }

    /** How its records ended, as far as that can be known. */
    Tally tally() throws IOException {
        if (state != null && state.ending() != null) {
            return state.ending().tally();
        }
        boolean table = state != null
                && format().equals("table")
                && !state.identity().job().equals("filter");
        if (table ? tableWasCutShort() : Files.size(path) == 0 && format().equals("csv")) {
            throw ShardSet.unfinished(path);
        } else if (table || layout == ShardLayout.TEXT) {
            return state == null ? new Tally() : state.latest().mark().tally();
        }
        Tally tally = new Tally();
        try (RecordReader reader = RecordReader.open(path)) {
            for (; reader.hasRecord(); reader.advance()) {
                RecordMerge.read(reader, record -> count(record, tally));
            }
        }
        return tally;
    }

    /** The state of version 1 does not say whether the run ended, but the summary that it then wrote does. */
    private boolean tableWasCutShort() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            in.skipNBytes(Math.max(0, Files.size(path) - 512));
            String end = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return !end.endsWith("graphs/s\n") || end.contains("(interrupted)");
        }
    }

    /** Takes a record of any job, or a row of counts, whose CSV has the status in place of a chromatic number. */
    private static Tally count(SavedRecord record, Tally tally) {
        long graphs = record.keys().contains("graphs") ? record.count("graphs") : 1;
        switch (record.text(record.keys().contains("status") ? "status" : "chi")) {
            case "error" -> tally.add(Ending.ERROR, graphs);
            case "bounded", "unknown", "unfinished" -> tally.add(Ending.BOUNDED, graphs);
            case "impossible" -> tally.add(Ending.IMPOSSIBLE, graphs);
            case "colored", "exact" -> tally.add(Ending.DECIDED, graphs);
            default -> {
                long chi = record.count("chi");
                if (chi < 0 || chi > Limits.STANDARD.vertices() || graphs < 0) {
                    throw new IllegalArgumentException("expected a chromatic number");
                }
                tally.addChi((int) chi, graphs);
            }
        }
        return tally;
    }
}
