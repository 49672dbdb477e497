package dev.chi.cli.output;

import dev.chi.ChiRange;
import dev.chi.cli.console.Streams;
import dev.chi.cli.text.Spelling;
import dev.chi.format.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What a resumed run must share with the first.
 *
 * @param command the subcommand, and each option that can affect results and differs from its default
 * @param files the number of inputs, and the size and checksum of their names and of those that are regular files
 */
public record RunIdentity(String command, String files) {
    private static final Set<String> FREE_TO_CHANGE =
            Set.of("--output", "--force", "--resume", "--threads", "--sat-solver", "--hlog", "--report");

    public static RunIdentity of(CommandSpec command, List<Source> sources) {
        SortedSet<String> options = new TreeSet<>();
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            Object value = option.getValue();
            if (!FREE_TO_CHANGE.contains(option.longestName()) && !Objects.equals(value, option.initialValue())) {
                options.add(" " + option.longestName() + (value.equals(true) ? "" : " " + spell(value)));
            }
        }
        return new RunIdentity(command.name() + String.join("", options), describe(sources));
    }

    /** Why {@code later} is another run, or null if it is the same. */
    @Nullable
    String differenceFrom(RunIdentity later) {
        if (!command.equals(later.command)) {
            return "the options have changed: it was begun as '" + command + "', not '" + later.command + "'";
        }
        return files.equals(later.files) ? null : "the input has changed, in its file names or their contents";
    }

    private static String spell(Object value) {
        if (value instanceof Enum<?> constant) {
            return Spelling.of(constant);
        } else if (value instanceof ChiRange range) {
            return range.min() + ":" + (range.max() == Integer.MAX_VALUE ? "" : range.max());
        }
        return value instanceof Duration time ? time.toMillis() + "ms" : value.toString();
    }

    private static String describe(List<Source> sources) {
        CRC32C crc = new CRC32C();
        byte[] buffer = new byte[Streams.BUFFER_BYTES];
        long bytes = 0;
        for (Source source : sources) {
            crc.update((source.name() + "\n").getBytes(StandardCharsets.UTF_8));
            Path path = source.path().orElse(null);
            if (path != null && Files.isRegularFile(path)) {
                try (InputStream in = Files.newInputStream(path)) {
                    for (int read; (read = in.read(buffer)) >= 0; bytes += read) {
                        crc.update(buffer, 0, read);
                    }
                } catch (IOException e) {
                    // The batch will report this file; here it only has to differ from a readable one.
                    crc.update('!');
                }
            }
        }
        return sources.size() + " " + bytes + " " + crc.getValue();
    }
}
