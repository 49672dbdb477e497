package dev.chi.internal.durable;

import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Mark;
import dev.chi.internal.pipeline.SafeFile;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.record.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The contents of {@code FILE.resume}.
 *
 * @param version 1 knows the input files by their contents, and has neither other extents than the output nor an ending. 3 has
 *     the synced point and the lengths of the header and the body, and leaves the limits out of the command
 * @param certificates {@link RunFiles#wayToCertificates}, or empty if that is not known
 * @param header the length of the output's header, or -1 if that is not known
 * @param latest how far the run got
 * @param synced how far its files are sure to have survived a power cut
 * @param ending null until the run is complete. It can lie past the latest point, which never follows a pipe's bad last record
 */
public record ResumeState(
        int version,
        RunIdentity identity,
        String certificates,
        long header,
        Point latest,
        Point synced,
        @Nullable Completion ending) {
    /** Rises when this file, or the layout of any file that a resumed run takes over, changes. */
    private static final int VERSION = 3;

    private static final String CHI = "graphs.chi.";
    private static final String BYTES = ".bytes";
    private static final String SYNCED = "synced.";
    private static final String END = "end.";

    /** A mark, and for FILE and each file that grows with it, the part that belongs to the records before the mark. */
    public record Point(Mark mark, Map<String, Extent> extents) {

        public Extent output() {
            return Objects.requireNonNull(extents.get(RunFiles.OUTPUT));
        }

        long bytes(String name) {
            return extents.getOrDefault(name, Extent.EMPTY).bytes();
        }
    }

    /**
     * All records of a complete run, and the whole of its files.
     *
     * @param body the length of the output without its footer, or -1 if that is not known
     */
    public record Completion(Tally tally, Map<String, Extent> extents, long body) {}

    ResumeState(
            RunIdentity identity,
            RunFiles names,
            long header,
            Point latest,
            Point synced,
            @Nullable Completion ending) {
        this(VERSION, identity, names.wayToCertificates(), header, latest, synced, ending);
    }

    boolean isCurrent() {
        return version == VERSION;
    }

    public static ResumeState load(Path path) throws IOException {
        return load(path, Refusal::new);
    }

    /** A file that cannot be used is refused, by what {@code refusal} makes of the reason. */
    static ResumeState load(Path path, Function<String, Refusal> refusal) throws IOException {
        Properties fields = new Properties();
        try (InputStream in = Files.newInputStream(path)) {
            fields.load(in);
            int version = Integer.parseInt(text(fields, "version"));
            if (version < 1 || version > VERSION) {
                throw refusal.apply(path + " has version " + version + ", and this Chi reads versions 1 to " + VERSION);
            }
            return parse(version, fields);
        } catch (NoSuchFileException e) {
            throw refusal.apply(path + " is missing");
        } catch (IllegalArgumentException e) {
            throw refusal.apply(path + " is damaged");
        }
    }

    void save(Path path) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        fields().store(text, "Lets 'chi --resume' go on, and 'chi merge' check a shard.");
        try {
            SafeFile.replace(path, text.toByteArray());
        } catch (IOException e) {
            throw new WriteFailure(path, e);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private Properties fields() {
        Properties fields = new Properties();
        fields.setProperty("version", Integer.toString(version));
        fields.setProperty("command", identity.command());
        fields.setProperty("input.files", identity.files());
        fields.setProperty("certificates", certificates);
        fields.setProperty("header", Long.toString(header));
        put(fields, "", latest);
        if (synced != latest) {
            put(fields, SYNCED, synced);
        }
        if (ending != null) {
            put(fields, END, ending.tally, ending.extents);
            fields.setProperty(END + "body", Long.toString(ending.body));
        }
        fields.setProperty("seal", seal(fields));
        return fields;
    }

    private static void put(Properties fields, String prefix, Point point) {
        fields.setProperty(prefix + "input.records", Long.toString(point.mark.position()));
        fields.setProperty(prefix + "input.crc", Long.toString(point.mark.digest()));
        put(fields, prefix, point.mark.tally(), point.extents);
    }

    private static void put(Properties fields, String prefix, Tally tally, Map<String, Extent> extents) {
        extents.forEach((name, extent) -> {
            fields.setProperty(prefix + name + BYTES, Long.toString(extent.bytes()));
            fields.setProperty(prefix + name + ".crc", Long.toString(extent.crc()));
        });
        tally.chis().forEach((chi, graphs) -> fields.setProperty(prefix + CHI + chi, graphs.toString()));
        for (Ending ending : Ending.values()) {
            fields.setProperty(prefix + key(ending), Long.toString(tally.of(ending)));
        }
    }

    private static String key(Ending ending) {
        boolean noun = ending == Ending.ERROR || ending == Ending.FAULT;
        return "graphs." + ending.name().toLowerCase(Locale.ROOT) + (noun ? "s" : "");
    }

    private static ResumeState parse(int version, Properties fields) {
        Object seal = fields.remove("seal");
        if (!seal(fields).equals(seal)) {
            throw new IllegalArgumentException("the fields do not match their seal");
        }
        Point latest = point(fields, "");
        return new ResumeState(
                version,
                new RunIdentity(text(fields, "command"), text(fields, "input.files")),
                fields.getProperty("certificates", ""),
                Long.parseLong(fields.getProperty("header", "-1")),
                latest,
                fields.containsKey(SYNCED + RunFiles.OUTPUT + BYTES) ? point(fields, SYNCED) : latest,
                fields.containsKey(END + RunFiles.OUTPUT + BYTES)
                        ? new Completion(
                                tally(fields, END),
                                extents(fields, END),
                                Long.parseLong(fields.getProperty(END + "body", "-1")))
                        : null);
    }

    private static Point point(Properties fields, String prefix) {
        Mark mark = new Mark(
                number(fields, prefix + "input.records"), number(fields, prefix + "input.crc"), tally(fields, prefix));
        return new Point(mark, extents(fields, prefix));
    }

    private static Tally tally(Properties fields, String prefix) {
        Tally tally = new Tally();
        for (String key : fields.stringPropertyNames()) {
            if (key.startsWith(prefix + CHI)) {
                tally.addChi(Integer.parseInt(key.substring(prefix.length() + CHI.length())), number(fields, key));
            }
        }
        for (Ending ending : Ending.values()) {
            tally.add(ending, Long.parseLong(fields.getProperty(prefix + key(ending), "0")));
        }
        return tally;
    }

    private static Map<String, Extent> extents(Properties fields, String prefix) {
        Map<String, Extent> extents = new TreeMap<>();
        for (String key : fields.stringPropertyNames()) {
            if (key.startsWith(prefix)
                    && key.endsWith(BYTES)
                    && key.indexOf('.', prefix.length()) == key.lastIndexOf('.')) {
                String name = key.substring(prefix.length(), key.length() - BYTES.length());
                extents.put(name, new Extent(number(fields, key), number(fields, prefix + name + ".crc")));
            }
        }
        return extents;
    }

    /** A checksum of the other fields, so that a lost line cannot pass for a smaller count. */
    private static String seal(Properties fields) {
        return Integer.toHexString(new TreeMap<>(fields).toString().hashCode());
    }

    private static long number(Properties fields, String key) {
        return Long.parseLong(text(fields, key));
    }

    private static String text(Properties fields, String key) {
        String value = fields.getProperty(key);
        if (value == null) {
            throw new IllegalArgumentException(key + " is missing");
        }
        return value;
    }
}
