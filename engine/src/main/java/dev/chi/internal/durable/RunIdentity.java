package dev.chi.internal.durable;

import dev.chi.ChiRange;
import dev.chi.format.Source;
import dev.chi.internal.record.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * What a resumed run must share with the first.
 *
 * @param command the subcommand, and in alphabetical order each option that can affect results and differs from its default.
 *     The file of certificates is known by its contents, so its name is left out.
 * @param files the number of inputs, their total size, and a checksum of their names and sizes; or a generator's number of
 *     parts. The records already done are checked as they are read again.
 */
public record RunIdentity(String command, String files) {
    private static final String PARTS = "parts ";

    // The options are sorted, so a generator's text can hide neither the first --format nor the last --shard.
    private static final String FORMAT = "(?s)^((?:(?! --generator ).)*?) --format (\\S+)";
    private static final String SHARD = "(?s) --shard (\\d+)/(\\d+)(?!.* --shard )";

    public static RunIdentity of(String command, List<Source> sources) {
        return new RunIdentity(command, describe(sources, false));
    }

    public static RunIdentity of(String command, int parts) {
        return new RunIdentity(command, PARTS + parts);
    }

    /** Spells a command from the values of its options, by their names without the dashes. A flag that is false is left out. */
    public static String spell(String job, Map<String, Object> options) {
        SortedSet<String> words = new TreeSet<>();
        options.forEach((name, value) -> {
            if (!value.equals(false)) {
                words.add(" --" + name + (value.equals(true) ? "" : " " + spell(value)));
            }
        });
        return job + String.join("", words);
    }

    private static String spell(Object value) {
        if (value instanceof ChiRange range) {
            return range.min() + ":" + (range.max() == Integer.MAX_VALUE ? "" : range.max());
        }
        return value instanceof Enum<?> constant ? Spelling.of(constant) : value.toString();
    }

    /** This run as version 1 of the resume state knows it, for which every file must be read. */
    RunIdentity byContent(List<Source> sources) {
        return new RunIdentity(command, describe(sources, true));
    }

    /** A checksum of the names and contents of files. */
    public static String contentsOf(List<Source> sources) {
        return describe(sources, true).replace(' ', '-');
    }

    /** What all versions spell alike. 1 and 2 name the limits, which are free to change, and leave out {@code --no-header}. */
    RunIdentity inAnyVersion() {
        return new RunIdentity(command.replaceAll(" --time-limit \\d+ms| --memory-limit \\d+| --no-header", ""), files);
    }

    boolean hasGenerator() {
        return files.startsWith(PARTS);
    }

    /** The subcommand. */
    public String job() {
        return command.split(" ", 2)[0];
    }

    /** Whether the command has an option. A generator's text may look like options, so none from there on is seen. */
    public boolean has(String option) {
        return words().contains(option);
    }

    /** The value of an option that it {@link #has}, if that is one word. */
    public String valueOf(String option, String otherwise) {
        return has(option) ? words().get(words().indexOf(option) + 1) : otherwise;
    }

    private List<String> words() {
        return List.of(command.split(" --generator ", 2)[0].split(" ", -1));
    }

    /** Whether a condition may have left graphs without a record. */
    boolean mayExclude() {
        return command.contains(" --where ");
    }

    public String format() {
        return valueOf("--format", "table");
    }

    /** Which shard it is, from 1. */
    int shard() {
        Matcher shard = Pattern.compile(SHARD).matcher(command);
        return shard.find() ? Integer.parseInt(shard.group(1)) : 1;
    }

    int shards() {
        Matcher shard = Pattern.compile(SHARD).matcher(command);
        return shard.find() ? Integer.parseInt(shard.group(2)) : 1;
    }

    /** The command without what may differ among the shards of one run. */
    String shared(boolean anyFormat) {
        String rest = inAnyVersion().command.replaceFirst(SHARD, "");
        return anyFormat ? rest.replaceFirst(FORMAT, "$1") : rest;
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
                    // The run will report this file; here it only has to differ from a readable one.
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
