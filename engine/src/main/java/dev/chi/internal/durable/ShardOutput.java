package dev.chi.internal.durable;

import dev.chi.batch.Counts;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.options.Shard;
import dev.chi.internal.durable.Extent;
import dev.chi.internal.durable.OrderLog;
import dev.chi.internal.durable.ResumeState;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The output file of one shard, and what its resume state says of it.
 *
 * @param layout null for an empty file without a state
 */
record ShardOutput(
        Path path, @Nullable ShardLayout layout, @Nullable ResumeState state) {
    // The options of a command are sorted, so a generator's text can hide neither the first --format nor the last
    // --shard.
    private static final Pattern FORMAT =
            Pattern.compile("^(?:(?! --generator ).)*?( --format (\\S+))", Pattern.DOTALL);
    private static final Pattern SHARD = Pattern.compile("( --shard (\\d+)/(\\d+))(?!.* --shard )", Pattern.DOTALL);

    static ShardOutput open(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new NoSuchFileException(path.toString());
        }
        if (!Files.isRegularFile(path)) {
            throw new Refusal(path + " is not a regular file; name the --output file of each shard");
        }
        if (!Files.exists(ResumeState.pathFor(path))) {
            try (InputStream in = Files.newInputStream(path)) {
                String start = new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8);
                return new ShardOutput(
                        path,
                        start.lines().findFirst().map(ShardLayout::ofFirstLine).orElse(null),
                        null);
            }
        }
        try {
            ResumeState state = ResumeState.load(path);
            String command = state.identity().command();
            Matcher format = FORMAT.matcher(command);
            return new ShardOutput(
                    path,
                    ShardLayout.ofCommand(command.split(" ", 2)[0], format.find() ? format.group(2) : null),
                    state);
        } catch (ResumeState.Unreadable e) {
            throw new Refusal("cannot check " + path + ": " + e.getMessage());
        }
    }

    /** Which shard it is; 1/1 if that is not known. */
    Shard shard() {
        Matcher shard = SHARD.matcher(state == null ? "" : state.identity().command());
        return shard.find()
                ? new Shard(Integer.parseInt(shard.group(2)), Integer.parseInt(shard.group(3)))
                : new Shard(1, 1);
    }

    /** The command without what may differ among the shards of one run. */
    String run() {
        String command =
                SHARD.matcher(state == null ? "" : state.identity().command()).replaceFirst("");
        Matcher format = FORMAT.matcher(command);
        return layout != null && layout.holdsCounts() && format.find()
                ? command.substring(0, format.start(1)) + command.substring(format.end(1))
                : command;
    }

    /** Refuses a shard whose own state shows that it did not end, or that its output has changed since. */
    void checkWhole() throws IOException {
        if (state == null) {
            return;
        }
        ResumeState.Ending ending = state.ending();
        if (ending == null && state.version() > 1) {
            throw ShardSet.unfinished(path);
        }
        if (ending == null ? !state.output().starts(path) : !isAll(ending.extents(), ResumeState.OUTPUT, path)) {
            throw new Refusal(path + " was changed or cut since it was written");
        }
    }

    boolean hasOrder() throws IOException {
        return state != null
                && state.ending() != null
                && isAll(state.ending().extents(), ResumeState.ORDER, OrderLog.pathFor(path));
    }

    private static boolean isAll(Map<String, Extent> extents, String name, Path file) throws IOException {
        Extent extent = extents.get(name);
        return extent != null && extent.starts(file) && Files.size(file) == extent.bytes();
    }

    /** How its records ended, as far as that can be known. */
    Counts counts() throws IOException {
        if (state != null && state.ending() != null) {
            return state.ending().counts();
        }
        if (layout != null && layout.hasHeader() && Files.size(path) == 0) {
            throw ShardSet.unfinished(path);
        }
        if (layout != null && (layout.holdsCounts() || layout.holdsRecords())) {
            return layout.holdsCounts() ? CountSum.read(path, layout) : RecordReader.count(path, layout);
        }
        return state == null ? Counts.NONE : state.checkpoint().counts();
    }
}
