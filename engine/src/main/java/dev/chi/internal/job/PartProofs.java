package dev.chi.internal.job;

import dev.chi.internal.pipeline.Attachment;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.record.Page;
import dev.chi.internal.split.PartResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.IOUtils;

/**
 * The files in which the proofs of a split graph's parts wait to be joined. Each proof follows a line such as {@code part 7
 * needs 14 bytes 2048}. The layout is part of the resume state.
 */
final class PartProofs {
    private static final String BYTES = " bytes ";

    private final Map<String, PartResult.Text> byName = new HashMap<>();

    /** Finds the proofs in files that have passed their checksums, without reading them. */
    PartProofs(List<Path> files) throws IOException {
        for (Path file : files) {
            try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
                for (String line; (line = in.readLine()) != null; ) {
                    String[] nameAndSize = line.split(BYTES, 2);
                    Stored proof = new Stored(file, in.getFilePointer(), Long.parseLong(nameAndSize[1]));
                    byName.put(nameAndSize[0], proof);
                    in.seek(proof.start + proof.size);
                }
            }
        }
    }

    /** The result with its proof, if that is in a file. */
    PartResult addTo(PartResult result) {
        return result.with(byName.get(name(result)));
    }

    /** What puts a proof into such a file, and then closes the scratch file that held it. */
    static Attachment attachment(PartResult result, PartResult.Text proof, Scratch scratch) {
        Attachment.Text text = out -> {
            out.write(Page.utf8(name(result) + BYTES + proof.size() + "\n"));
            proof.copyTo(out);
        };
        return Attachment.of(proof.size(), text, scratch::close);
    }

    private static String name(PartResult result) {
        return "part " + (result.part() + 1) + " needs " + result.lower();
    }

    private record Stored(Path file, long start, long size) implements PartResult.Text {
        @Override
        public void copyTo(OutputStream out) throws IOException {
            try (InputStream in = Files.newInputStream(file)) {
                in.skipNBytes(start);
                IOUtils.copyLarge(in, out, 0, size, new byte[1 << 16]);
            }
        }
    }
}
