package dev.chi.spark;

import static dev.chi.spark.LocalSpark.job;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.spark.LocalSpark.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash and awk")
class GeneratorJobTest {
    @TempDir
    Path directory;

    private String generator;

    @BeforeEach
    void dealOutAllGraphsOn7() throws IOException {
        generator = "awk 'NR % {n} == {r}' " + Files.write(directory.resolve("all.g6"), Samples.ALL_7);
    }

    @Test
    void aPartThatFailsOnceIsCountedOnce() {
        String once = "; test {r} != 1 || ! mkdir " + directory.resolve("failed") + " 2>/dev/null";
        Run run = job("count", "--generator", generator + once, "--parts", 3);
        assertThat(directory.resolve("failed")).exists();
        assertThat(run.out()).isEqualTo(Samples.ROW_7);
        assertThat(run.code()).isZero();
    }

    @Test
    void aPartThatKeepsFailingFailsTheJobByName() {
        String failing = generator + "; test {r} != 1";
        Path output = directory.resolve("out");
        for (Run run : List.of(
                job("count", "--generator", failing, "--parts", 2),
                job("solve", "--generator", failing, "--parts", 2, "--output", output, "--format", "csv"))) {
            assertThat(run.out()).isEmpty();
            assertThat(run.err())
                    .startsWith("chi: awk 'NR % 2 == 1' ")
                    .contains("test 1 != 1: the command failed with status 1")
                    .hasLineCount(1);
            assertThat(run.code()).isOne();
        }
        assertThat(output.resolve("_SUCCESS")).doesNotExist();
    }

    @Test
    void aRecordsSourceIsItsPartsCommand() {
        Path output = directory.resolve("out");
        Run run = job("solve", "--generator", "echo Bw; echo 'B{r}' # {n}", "--parts", 2, "--output", output);
        assertThat(run.code()).isOne();
        assertThat(LocalSpark.SESSION
                        .read()
                        .parquet(output.toString())
                        .select("source", "index", "status")
                        .collectAsList())
                .map(row -> row.mkString("|"))
                .containsExactlyInAnyOrder(
                        "echo Bw; echo 'B0' # 2|1|optimal",
                        "echo Bw; echo 'B0' # 2|2|error",
                        "echo Bw; echo 'B1' # 2|1|optimal",
                        "echo Bw; echo 'B1' # 2|2|error");
    }

    @Test
    void takesAGeneratorOrFilesButNotBoth() {
        assertThat(job("count").code()).isEqualTo(2);
        assertThat(job("count", "x.g6", "--generator", generator).code()).isEqualTo(2);
        assertThat(job("count", "x.g6", "--parts", 2).code()).isEqualTo(2);
        assertThat(job("count", "--generator", "geng 7", "--parts", 2).err()).contains("no {r}");
    }
}
