package dev.chi.internal.durable;

import dev.chi.internal.proof.text.Headings;
import dev.chi.internal.record.LineReader;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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
            if (shard.state() == null) {
                throw new Refusal("cannot merge certificates without " + new RunFiles(shard.path(), null).state()
                        + "; 'chi verify' also takes them joined end to end, as by cat");
            }
            Extent extent = shard.extent(RunFiles.CERTIFICATES);
            if (extent == null) {
                throw new Refusal(shard.path() + " was not solved with --certificate FILE");
            }
            files.put(shard.path(), find(extent, shard.path(), given));
        }
    }

    /** Whether a file that was named among the shards is one of certificates. */
    static boolean holdsCertificates(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.exists(new RunFiles(file, null).state())) {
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
    void writeTo(Output out, @Nullable RecordMerge records) throws IOException {
        if (records == null) {
            for (Path file : files.values()) {
                Files.copy(file, out);
                out.endRecord();
            }
            return;
        }
        Map<Path, Certificates> readers = new LinkedHashMap<>();
        try {
            for (Map.Entry<Path, Path> file : files.entrySet()) {
                readers.put(file.getKey(), new Certificates(file.getValue()));
            }
            records.visitAll((shard, at) -> Objects.requireNonNull(readers.get(shard.path()))
                    .copyIfFor(RecordMerge.source(at), RecordMerge.index(at), out));
            // A name that CSV does not give back as it was may leave some. They are as good in any order.
            for (Certificates reader : readers.values()) {
                while (reader.heading != null) {
                    reader.copy(reader.heading, out);
                }
            }
        } finally {
            for (Certificates reader : readers.values()) {
                reader.lines.close();
            }
        }
    }

    /** Stands at one certificate after another of a file. */
    private static final class Certificates {
        private final LineReader lines;
        private byte @Nullable [] heading;

        Certificates(Path file) throws IOException {
            lines = new LineReader(file.toString(), Files.newInputStream(file));
            heading = lines.next();
        }

        /** Not every record has a certificate. */
        void copyIfFor(String source, long index, Output out) throws IOException {
            if (heading != null
                    && new String(heading, StandardCharsets.US_ASCII).startsWith(Headings.of(source, index) + " ")) {
                copy(heading, out);
            }
        }

        void copy(byte[] first, Output out) throws IOException {
            out.write(first);
            for (byte[] line = first; !Arrays.equals(line, END) && (line = lines.next()) != null; ) {
                out.write(line);
            }
            out.endRecord();
            heading = lines.next();
        }
    }
}
