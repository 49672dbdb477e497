package dev.chi.spark;

import static dev.chi.spark.LocalSpark.job;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdOutputStream;
import dev.chi.spark.LocalSpark.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class CountJobTest {
    @TempDir
    Path directory;

    @Test
    void givesRow7() throws IOException {
        Path output = directory.resolve("out");
        Run run = job("count", write(Samples.ALL_7), "--output", output, "--format", "csv");
        assertThat(run.out()).isEqualTo(Samples.ROW_7);
        assertThat(run.code()).isZero();
        try (Stream<Path> files = Files.list(output)) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")))
                    .singleElement()
                    .satisfies(part -> assertThat(part).hasContent(Samples.ROW_7));
        }
    }

    @Test
    void readsCompressedFilesWholeAndSkipsHiddenOnes() throws IOException {
        Files.createDirectory(directory.resolve("deeper"));
        compress(new GZIPOutputStream(create("no-extension")), 0);
        compress(new BZip2CompressorOutputStream(create("b.g6.bz2")), 1);
        compress(new XZOutputStream(create("deeper/c.g6.xz"), new LZMA2Options(0)), 2);
        compress(new ZstdOutputStream(create("deeper/d.g6.zst")), 3);
        Files.writeString(directory.resolve("_SUCCESS"), "junk");
        Files.writeString(directory.resolve("empty.g6"), "");
        assertThat(job("count", directory, "--split-size", "64").out()).isEqualTo(Samples.ROW_7);
        assertThat(job("count", directory + "/*").out()).isEqualTo(Samples.ROW_7);
    }

    @Test
    void namesBadLinesAndUnprovenGraphsByTheirPlaceInTheFile() throws IOException {
        List<String> lines = new ArrayList<>(Samples.ALL_7);
        lines.add(0, "# a remark, which is a line but no record");
        lines.add(900, "F??");
        lines.add(Samples.HOPELESS);
        Path file = write(lines);
        Run run = job("count", file, "--first-limit", "10ms", "--time-limit", "50ms", "--split-size", "1k");
        assertThat(run.out()).isEqualTo(Samples.ROW_7 + "bounded,1\nerror,1\n");
        assertThat(run.err()).contains(file + ":901: graph6 for 7 vertices", file + " #1046: ");
        assertThat(run.code()).isEqualTo(1);
    }

    @Test
    void theSecondPassProvesWhatTheFirstLeft() throws IOException {
        Path file = write(List.of(Samples.NEEDS_SEARCH, Samples.TRIANGLE, Samples.NEEDS_SEARCH));
        Run both = job("count", file, "--first-limit", "0", "--engine", "corneil-graham");
        assertThat(both.out()).isEqualTo("chi,graphs\n3,1\n6,2\n");
        assertThat(both.err()).contains("2 left for the second");

        Run one = job("count", file, "--time-limit", "0", "--engine", "corneil-graham");
        assertThat(one.out()).isEqualTo("chi,graphs\n3,1\nbounded,2\n");
        assertThat(one.code()).isEqualTo(3);
    }

    @Test
    void aFailedReadIsTriedAgainAndNeverCounted() throws IOException {
        String path = "flaky://" + write(Samples.ALL_7);
        FlakyFileSystem.FAILURES_LEFT.set(1);
        assertThat(job("count", path, "--split-size", "1m").out()).isEqualTo(Samples.ROW_7);
        assertThat(FlakyFileSystem.FAILURES_LEFT.get()).isNegative();

        FlakyFileSystem.FAILURES_LEFT.set(2);
        Run run = job("count", path, "--split-size", "1m");
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("graphs.g6: the store is busy").hasLineCount(1);
        assertThat(run.code()).isEqualTo(1);
    }

    @Test
    void refusesWrongArguments() throws IOException {
        Path file = write(List.of(Samples.TRIANGLE));
        assertThat(job("count", file + "x")).isEqualTo(new Run(1, "", "chi: " + file + "x: no such file\n"));
        assertThat(job("solve", file, "--output", directory).err()).contains("already exists");
        assertThat(job("count", file, "--time-limit", "soon").err()).contains("expected a time such as");
        assertThat(job("count", file, "--split-size", "0").code()).isEqualTo(2);
        assertThat(job("solve", file).code()).isEqualTo(2);
        assertThat(job().code()).isEqualTo(2);
    }

    private Path write(List<String> lines) throws IOException {
        return Files.write(directory.resolve("graphs.g6"), lines);
    }

    private OutputStream create(String name) throws IOException {
        return Files.newOutputStream(directory.resolve(name));
    }

    private static void compress(OutputStream codec, int quarter) throws IOException {
        int size = Samples.ALL_7.size() / 4;
        try (codec) {
            codec.write(String.join("\n", Samples.ALL_7.subList(quarter * size, (quarter + 1) * size))
                    .getBytes(US_ASCII));
        }
    }
}
