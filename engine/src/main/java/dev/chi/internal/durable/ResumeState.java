package dev.chi.internal.durable;

import dev.chi.batch.Checkpoint;
import dev.chi.batch.Counts;
import dev.chi.internal.durable.WriteFailure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The contents of {@code FILE.resume}.
 *
 * @param version 1 knows the input files by their contents, and has neither other extents than the output nor an ending
 * @param extents for FILE, and each file that grows with it, the part that belongs to the records before the checkpoint
 * @param ending null until the run is complete. It can lie past the checkpoint, which never follows a pipe's bad last record.
 */
public record ResumeState(
        int version,
        RunIdentity identity,
        Checkpoint checkpoint,
        Map<String, Extent> extents,
        @Nullable Ending ending) {
    public static final String OUTPUT = "output";
    public static final String ORDER = "order";
    public static final String CERTIFICATES = "certificates";

    /** Rises when this file, or the layout of any file that a resumed run takes over, changes. */
    private static final int VERSION = 2;

    private static final String CHI = "graphs.chi.";
    private static final String BYTES = ".bytes";
    private static final String ENDING = "end.";

    /** All records of a complete run, and the whole of its files. */
    public record Ending(Counts counts, Map<String, Extent> extents) {}

    /** The file cannot be used, for the reason in the message. */
    public static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        Unreadable(String reason) {
            super(reason);
        }
    }

    static ResumeState start(RunIdentity identity) {
        return new ResumeState(VERSION, identity, Checkpoint.START, Map.of(OUTPUT, Extent.EMPTY), null);
    }

    /** This state in the present version, for a run that has been found to be the same. */
    ResumeState goingOnAs(RunIdentity same) {
        return new ResumeState(VERSION, same, checkpoint, extents, null);
    }

    ResumeState at(Checkpoint later, Map<String, Extent> written) {
        return new ResumeState(version, identity, later, written, null);
    }

    ResumeState endedWith(Ending end) {
        return new ResumeState(version, identity, checkpoint, extents, end);
    }

    public Extent output() {
        return Objects.requireNonNull(extents.get(OUTPUT));
    }

    public static Path pathFor(Path output) {
        return output.resolveSibling(output.getFileName() + ".resume");
    }

    static Path draftFor(Path output) {
        return output.resolveSibling(output.getFileName() + ".resume.tmp");
    }

    public static ResumeState load(Path output) throws IOException, Unreadable {
        Path path = pathFor(output);
        Properties fields = new Properties();
        try (InputStream in = Files.newInputStream(path)) {
            fields.load(in);
            int version = Integer.parseInt(text(fields, "version"));
            if (version < 1 || version > VERSION) {
                throw new Unreadable(
                        path + " has version " + version + ", and this Chi reads versions 1 to " + VERSION);
            }
            return parse(version, fields);
        } catch (NoSuchFileException e) {
            throw new Unreadable(path + " is missing");
        } catch (IllegalArgumentException e) {
            throw new Unreadable(path + " is damaged");
        }
    }

    void save(Path output, boolean sync) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        fields().store(text, "Lets 'chi --resume' go on, and 'chi merge' check a shard.");
        Path draft = draftFor(output);
        try {
            Files.deleteIfExists(draft);
            try (FileChannel file = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer bytes = ByteBuffer.wrap(text.toByteArray());
                while (bytes.hasRemaining()) {
                    file.write(bytes);
                }
                if (sync) {
                    file.force(false);
                }
            }
            Files.move(draft, pathFor(output), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new WriteFailure(pathFor(output), e);
        }
    }

    private Properties fields() {
        Properties fields = new Properties();
        fields.setProperty("version", Integer.toString(version));
        fields.setProperty("command", identity.command());
        fields.setProperty("input.files", identity.files());
        fields.setProperty("input.records", Long.toString(checkpoint.position()));
        fields.setProperty("input.crc", Long.toString(checkpoint.digest()));
        put(fields, "", checkpoint.counts(), extents);
        if (ending != null) {
            put(fields, ENDING, ending.counts, ending.extents);
        }
        fields.setProperty("seal", seal(fields));
        return fields;
    }

    private static void put(Properties fields, String prefix, Counts counts, Map<String, Extent> extents) {
        extents.forEach((name, extent) -> {
            fields.setProperty(prefix + name + BYTES, Long.toString(extent.bytes()));
            fields.setProperty(prefix + name + ".crc", Long.toString(extent.crc()));
        });
        counts.byChi().forEach((chi, graphs) -> fields.setProperty(prefix + CHI + chi, graphs.toString()));
        fields.setProperty(prefix + "graphs.decided", Long.toString(counts.decided()));
        fields.setProperty(prefix + "graphs.bounded", Long.toString(counts.bounded()));
        fields.setProperty(prefix + "graphs.errors", Long.toString(counts.errors()));
        fields.setProperty(prefix + "graphs.faults", Long.toString(counts.faults()));
    }

    private static ResumeState parse(int version, Properties fields) {
        Object seal = fields.remove("seal");
        if (!seal(fields).equals(seal)) {
            throw new IllegalArgumentException("the fields do not match their seal");
        }
        boolean ended = fields.containsKey(ENDING + OUTPUT + BYTES);
        return new ResumeState(
                version,
                new RunIdentity(text(fields, "command"), text(fields, "input.files")),
                new Checkpoint(number(fields, "input.records"), number(fields, "input.crc"), counts(fields, "")),
                extents(fields, ""),
                ended ? new Ending(counts(fields, ENDING), extents(fields, ENDING)) : null);
    }

    private static Counts counts(Properties fields, String prefix) {
        SortedMap<Integer, Long> byChi = new TreeMap<>();
        for (String key : fields.stringPropertyNames()) {
            if (key.startsWith(prefix + CHI)) {
                byChi.put(Integer.valueOf(key.substring(prefix.length() + CHI.length())), number(fields, key));
            }
        }
        return new Counts(
                byChi,
                number(fields, prefix + "graphs.decided"),
                number(fields, prefix + "graphs.bounded"),
                number(fields, prefix + "graphs.errors"),
                number(fields, prefix + "graphs.faults"));
    }

    private static Map<String, Extent> extents(Properties fields, String prefix) {
        Map<String, Extent> extents = new TreeMap<>();
        for (String key : fields.stringPropertyNames()) {
            if (key.endsWith(BYTES) && key.startsWith(prefix) && !key.startsWith(ENDING, prefix.length())) {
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
