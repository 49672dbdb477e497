package dev.chi.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.format.Entry;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A compressed file whose reader runs out of memory once, at its first warning, is read again from its start. */
class SourceReaderTest {
    private static final String LOOP_IN_THE_THIRD = "p edge 1 0\np edge 2 0\np edge 3 1\ne 1 1\np edge 4 0\n";

    @TempDir
    Path directory;

    @Test
    void noGraphIsLostOrRepeated() {
        assertThat(read(LOOP_IN_THE_THIRD, null)).containsExactly("1", "2", "3", "4");
    }

    @Test
    void noLineOfGraph6IsLostOrRepeated() {
        String lastLineUnended = "A_\nBw\n".repeat(60_000) + ":Fa@x^";
        assertThat(read(lastLineUnended, null)).hasSize(120_001).endsWith("2", "3", "7");
    }

    @Test
    void aFileThatHasChangedOnTheWayBackIsReported() {
        List<String> records = read(LOOP_IN_THE_THIRD, "p edge 9 0\n".repeat(5));
        assertThat(records).hasSize(3).last().asString().contains("changed while it was read");
    }

    /** The order of each graph, or its error. */
    private List<String> read(String text, String textAfterwards) {
        Path file = write(text);
        AtomicBoolean failed = new AtomicBoolean();
        ReadOptions options = ReadOptions.defaults().withWarnings(warning -> {
            if (!failed.getAndSet(true)) {
                throw new OutOfMemoryError();
            }
        });
        List<String> records = new ArrayList<>();
        try (SourceReader reader = new SourceReader(Source.of(file), options, Limits.STANDARD)) {
            for (Block block = next(reader, textAfterwards); block != null; block = next(reader, textAfterwards)) {
                for (int i = 0, at = 0; i < block.count(); i++, at = block.endOfRecord(at)) {
                    Entry entry = block.entry(i, at, block.endOfRecord(at));
                    records.add(
                            entry instanceof Entry.Parsed parsed
                                    ? "" + parsed.graph().order()
                                    : entry.toString());
                }
            }
        }
        assertThat(failed).isTrue();
        return records;
    }

    private Block next(SourceReader reader, String textAfterwards) {
        try {
            return reader.next(false);
        } catch (OutOfMemoryError e) {
            if (textAfterwards != null) {
                write(textAfterwards);
            }
            return reader.next();
        }
    }

    private Path write(String text) {
        Path file = directory.resolve("in.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }
}
