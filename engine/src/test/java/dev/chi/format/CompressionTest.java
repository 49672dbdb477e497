package dev.chi.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdOutputStream;
import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.BulkStream;
import dev.chi.internal.io.bytes.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class CompressionTest {
    /** Each part is compressed on its own, and the results are joined. */
    private static byte[] compress(String codec, String... parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String part : parts) {
            try (OutputStream out =
                    switch (codec) {
                        case "gzip" -> new GZIPOutputStream(bytes);
                        case "bzip2" -> new BZip2CompressorOutputStream(bytes, 1);
                        case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
                        default -> new ZstdOutputStream(bytes).setChecksum(true);
                    }) {
                out.write(part.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "bzip2", "xz", "zstd"})
    void joinedFilesAreReadToTheEndEvenFromASlowPipe(String codec) throws IOException {
        byte[] bytes = compress(codec, "Cx\n", "", "DQc\n");
        assertThat(Reading.of(bytes).sizes()).isEqualTo("4/4 5/4");
        assertThat(Reading.of(Source.of("in", Reading.trickle(bytes, 1)), ReadOptions.defaults())
                        .sizes())
                .isEqualTo("4/4 5/4");
        assertThat(Reading.of(compress(codec, "\uFEFFa,b\nb,c\n")).edges()).isEqualTo("a-b b-c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "bzip2", "xz", "zstd"})
    void everyCutIsReported(String codec) throws IOException {
        int boundary = compress(codec, "Cx\n").length;
        byte[] bytes = compress(codec, "Cx\n", ":Fa@x^\n");
        for (int length = 6; length < bytes.length; length++) {
            Reading reading = Reading.of(Arrays.copyOf(bytes, length));
            assertThat(reading.sizes())
                    .as("cut at %d", length)
                    .matches(length < boundary ? "(4/4 )?error" : length == boundary ? "4/4" : "4/4 (7/4 )?error");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "bzip2", "xz", "zstd"})
    void aCutKeepsTheRecordsBeforeIt(String codec) throws IOException {
        Random random = new Random(8);
        List<Graph> graphs = Stream.generate(() -> TestGraphs.random(20, 0.5, random))
                .limit(5000)
                .toList();
        byte[] bytes = compress(codec, graphs.stream().map(Sparse6::encode).collect(Collectors.joining("\n")));
        Reading reading = Reading.of(Arrays.copyOf(bytes, bytes.length * 3 / 4));
        int good = reading.entries().size() - 1;
        assertThat(good).isGreaterThan(2000);
        assertThat(new Reading(reading.entries().subList(0, good), List.of()).graphs())
                .isEqualTo(graphs.subList(0, good));
        assertThat(reading.errors()).startsWith("in:" + (good + 1) + ": the " + codec + " data is truncated");
    }

    @Test
    void aCutTableIsNoGraph() throws IOException {
        byte[] bytes = compress("gzip", "a,b\nb,c\n", "c,d\n");
        assertThat(Reading.of(Arrays.copyOf(bytes, bytes.length - 12)).errors()).contains("truncated");
        assertThat(Reading.of(Arrays.copyOf(bytes, 13)).errors()).contains("truncated");
        byte[] dimacs = compress("gzip", "c a remark\nc another\np edge 2 1\ne 1 2\n");
        for (int length = 4; length < dimacs.length; length++) {
            assertThat(Reading.of(Arrays.copyOf(dimacs, length)).errors()).contains("gzip data is truncated");
        }
    }

    @Test
    void aWrongChecksumIsReported() throws IOException {
        byte[] bytes = compress("gzip", "Cx\n");
        bytes[bytes.length - 6] ^= 1;
        assertThat(Reading.of(bytes).errors()).contains("damaged");
    }

    @Test
    void theLimitOnExpansionIsForOneRecord() throws IOException {
        ReadOptions options = ReadOptions.defaults();
        Limits limits = new Limits(100, 10_000_000, 1 << 17);
        assertThat(Reading.of(compress("gzip", "p edge 2 1\n" + "e 1 2\n".repeat(2_000_000)), options, limits)
                        .errors())
                .contains("decompresses past the limit");
        assertThat(Reading.of(compress("gzip", "Cx\n" + "\n".repeat(10_000_000)), options, limits)
                        .errors())
                .contains("decompresses past the limit");
        assertThat(Reading.of(compress("gzip", (" ".repeat(10_000) + "Cx\n").repeat(1000)), options, limits)
                        .graphs())
                .hasSize(1000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "xz", "zstd"})
    void aPipeDeliversWhatHasArrived(String codec) throws IOException {
        InputStream stalled = new BulkStream() {
            @Override
            public int read(byte[] into, int from, int length) {
                throw new AssertionError("the reader waits for more");
            }
        };
        InputStream pipe = new SequenceInputStream(new ByteArrayInputStream(compress(codec, "Cx\n")), stalled);
        try (GraphReader reader = GraphReader.open(Source.of("in", pipe), ReadOptions.defaults())) {
            assertThat(reader.next()).isInstanceOf(Entry.Parsed.class);
        }
    }
}
