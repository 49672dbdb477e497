package dev.chi.internal.durable;

import dev.chi.ChiRange;
import dev.chi.batch.Generator;
import dev.chi.cli.text.Spelling;
import dev.chi.format.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What a resumed run must share with the first.
 *
 * @param command the subcommand, and each option that can affect results and differs from its default. The file
 *     of certificates is known by its contents, so its name is left out.
 * @param files the number of inputs, their total size, and a checksum of their names and sizes; or a generator's number of
 *     parts. The records already done are checked as they are read again.
 */
public record RunIdentity(String command, String files) {
    private static final Set<String> FREE_TO_CHANGE =
            Set.of("--output", "--force", "--resume", "--threads", "--sat-solver", "--hlog", "--report");

    private static final String PARTS = "parts ";

    public static RunIdentity of(CommandSpec command, List<Source> sources) {
        return new RunIdentity(spell(command), describe(sources, false));
    }

    public static RunIdentity of(CommandSpec command, Generator generator) {
        return new RunIdentity(spell(command), PARTS + generator.parts());
    }

    /** This run as version 1 of the resume state knows it, for which every file must be read. */
    RunIdentity byContent(List<Source> sources) {
        return new RunIdentity(command, describe(sources, true));
    }

    public boolean hasGenerator() {
        return files.startsWith(PARTS);
    }

    private static String spell(CommandSpec command) {
        SortedSet<String> options = new TreeSet<>();
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            Object value = option.getValue();
            String name = option.longestName();
            if (!FREE_TO_CHANGE.contains(name)
                    && !name.equals("--parts")
                    && !Objects.equals(value, option.initialValue())) {
                options.add(" " + name
                        + (value.equals(true) || name.equals("--certificate") ? "" : " " + spellValue(value)));
            }
        }
        return command.name() + String.join("", options);
    }

    /** Why {@code later} is another run, or null if it is the same. */
    @Nullable
    String differenceFrom(RunIdentity later) {
        if (!command.equals(later.command)) {
            return "the options have changed: it was begun as '" + command + "', not '" + later.command + "'";
        }
        if (files.equals(later.files)) {
            return null;
        }
        return hasGenerator()
                ? "it was begun with --" + files + ", not --" + later.files
                : "the input has changed, in its file names or their contents";
    }

    private static String spellValue(Object value) {
        if (value instanceof Enum<?> constant) {
            return Spelling.of(constant);
        } else if (value instanceof ChiRange range) {
            return range.min() + ":" + (range.max() == Integer.MAX_VALUE ? "" : range.max());
        }
        return value instanceof Duration time ? time.toMillis() + "ms" : value.toString();
    }

    private static String describe(List<Source> sources, boolean byContent) {
        CRC32C crc = new CRC32C();
        long bytes = 0;
        for (Source source : sources) {
            crc.update((source.name() + "\n").getBytes(StandardCharsets.UTF_8));
            Path path = source.path().orElse(null);
            if (path != null && Files.isRegularFile(path)) {
                try {
                    bytes += byContent ? addContent(path, crc) : addSize(path, crc);
                } catch (IOException e) {
                    // The batch will report this file; here it only has to differ from a readable one.
                    crc.update('!');
                }
            }
        }
        return sources.size() + " " + bytes + " " + crc.getValue();
    }

    private static long addSize(Path path, CRC32C crc) throws IOException {
        long size = Files.size(path);
        crc.update((size + "\n").getBytes(StandardCharsets.UTF_8));
        return size;
    }

    private static long addContent(Path path, CRC32C crc) throws IOException {
        try (InputStream in = new CheckedInputStream(Files.newInputStream(path), crc)) {
            return in.transferTo(OutputStream.nullOutputStream());
        }
    }
}
