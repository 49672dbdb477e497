package dev.chi.cli.output;

import dev.chi.batch.Checkpoint;
import dev.chi.batch.Counts;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.console.WriteFailure;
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
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;

/** The contents of {@code FILE.resume}: the first {@code outputBytes} of FILE are the output up to the checkpoint. */
public record ResumeState(RunIdentity identity, Checkpoint checkpoint, long outputBytes, long outputCrc) {
    /** Rises when this file, or the layout of any output that is appended to, changes. */
    private static final String VERSION = "1";

    private static final String CHI = "graphs.chi.";

    public static Path pathFor(Path output) {
        return output.resolveSibling(output.getFileName() + ".resume");
    }

    static Path draftFor(Path output) {
        return output.resolveSibling(output.getFileName() + ".resume.tmp");
    }

    static Refusal cannotResume(Path output, String reason) {
        return new Refusal(
                "cannot resume " + output + ": " + reason + "; use --force in place of --resume to start again");
    }

    public static ResumeState load(Path output) throws IOException {
        Path path = pathFor(output);
        Properties fields = new Properties();
        try (InputStream in = Files.newInputStream(path)) {
            fields.load(in);
            String version = text(fields, "version");
            if (!version.equals(VERSION)) {
                throw cannotResume(
                        output, path + " has version " + version + ", and this Chi reads version " + VERSION);
            }
            return parse(fields);
        } catch (NoSuchFileException e) {
            throw cannotResume(output, path + " is missing");
        } catch (IllegalArgumentException e) {
            throw cannotResume(output, path + " is damaged");
        }
    }

    void save(Path output, boolean sync) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        fields().store(text, "Lets 'chi --resume' go on. Delete it when the run is done.");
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
        Counts counts = checkpoint.counts();
        Properties fields = new Properties();
        fields.setProperty("version", VERSION);
        fields.setProperty("command", identity.command());
        fields.setProperty("input.files", identity.files());
        fields.setProperty("input.records", Long.toString(checkpoint.position()));
        fields.setProperty("input.crc", Long.toString(checkpoint.digest()));
        fields.setProperty("output.bytes", Long.toString(outputBytes));
        fields.setProperty("output.crc", Long.toString(outputCrc));
        counts.byChi().forEach((chi, graphs) -> fields.setProperty(CHI + chi, graphs.toString()));
        fields.setProperty("graphs.decided", Long.toString(counts.decided()));
        fields.setProperty("graphs.bounded", Long.toString(counts.bounded()));
        fields.setProperty("graphs.errors", Long.toString(counts.errors()));
        fields.setProperty("graphs.faults", Long.toString(counts.faults()));
        fields.setProperty("seal", seal(fields));
        return fields;
    }

    private static ResumeState parse(Properties fields) {
        Object seal = fields.remove("seal");
        if (!seal(fields).equals(seal)) {
            throw new IllegalArgumentException("the fields do not match their seal");
        }
        SortedMap<Integer, Long> byChi = new TreeMap<>();
        for (String key : fields.stringPropertyNames()) {
            if (key.startsWith(CHI)) {
                byChi.put(Integer.valueOf(key.substring(CHI.length())), number(fields, key));
            }
        }
        Counts counts = new Counts(
                byChi,
                number(fields, "graphs.decided"),
                number(fields, "graphs.bounded"),
                number(fields, "graphs.errors"),
                number(fields, "graphs.faults"));
        return new ResumeState(
                new RunIdentity(text(fields, "command"), text(fields, "input.files")),
                new Checkpoint(number(fields, "input.records"), number(fields, "input.crc"), counts),
                number(fields, "output.bytes"),
                number(fields, "output.crc"));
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
