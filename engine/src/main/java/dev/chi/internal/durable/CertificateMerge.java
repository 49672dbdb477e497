package dev.chi.internal.durable;

import dev.chi.cli.console.Refusal;
import dev.chi.internal.durable.Extent;
import dev.chi.internal.durable.ResumeState;
import dev.chi.internal.record.RecordField;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Puts the certificates of shards in the order of their records. A shard's state knows its certificates by their length
 * and checksum, so they are found under any name, among the files given or beside the shard's output.
 */
final class CertificateMerge {
    private static final byte[] START = "chi-certificate ".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] END = "end\n".getBytes(StandardCharsets.US_ASCII);

    /** By the paths of the shards' outputs. */
    private final Map<Path, Path> files = new LinkedHashMap<>();

    /** Refuses a shard whose certificates cannot be found. */
    CertificateMerge(ShardSet set, List<Path> given) throws IOException {
        for (ShardOutput shard : set.shards()) {
            ResumeState state = shard.state();
            if (state == null) {
                throw new Refusal("cannot merge certificates without " + ResumeState.pathFor(shard.path())
                        + "; 'chi verify' also takes them joined end to end, as by cat");
            }
            Extent extent =
                    state.ending() == null ? null : state.ending().extents().get(ResumeState.CERTIFICATES);
            if (extent == null) {
                throw new Refusal(shard.path() + " was not solved with --certificate FILE");
            }
            files.put(shard.path(), find(extent, shard.path(), given));
        }
    }

    /** Whether a file that was named among the shards is one of certificates. */
    static boolean holdsCertificates(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.exists(ResumeState.pathFor(file))) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(START.length), START);
        }
    }

    private static Path find(Extent extent, Path output, List<Path> given) throws IOException {
        try (Stream<Path> beside = Files.list(output.toAbsolutePath().resolveSibling(""))) {
            for (Path file : Stream.concat(given.stream(), beside).toList()) {
                if (Files.isRegularFile(file) && Files.size(file) == extent.bytes() && extent.starts(file)) {
                    return file;
                }
            }
        }
        throw new Refusal("the certificates of " + output
                + " are not beside it, or were changed; name their file among the shards");
    }

    List<Path> files() {
        return List.copyOf(files.values());
    }

    /** Without the order of the records, they go shard by shard. */
    void writeTo(OutputStream out, @Nullable RecordMerge records) throws IOException {
        if (records == null) {
            for (Path file : files.values()) {
                Files.copy(file, out);
            }
            return;
        }
        Map<Path, LineReader> readers = new HashMap<>();
        try {
            for (Map.Entry<Path, Path> file : files.entrySet()) {
                readers.put(file.getKey(), new LineReader(file.getValue()));
            }
            records.visitAll(at -> {
                if (!"error".equals(at.fields().get(RecordField.STATUS))) {
                    copyOne(Objects.requireNonNull(readers.get(at.path())), out);
                }
            });
        } finally {
            IOUtils.close(readers.values().toArray(new LineReader[0]));
        }
    }

    private static void copyOne(LineReader lines, OutputStream out) throws IOException {
        byte[] line;
        do {
            line = lines.next();
            if (line == null) {
                throw new Refusal(lines.place() + ": the shard has more records than certificates");
            }
            out.write(line);
        } while (!Arrays.equals(line, END));
    }
}
