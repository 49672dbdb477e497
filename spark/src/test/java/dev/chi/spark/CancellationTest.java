package dev.chi.spark;

import static dev.chi.spark.LocalSpark.SESSION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.spark.LocalSpark.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CancellationTest {
    /** The search has no limit in reach, so the test ends only if the kill stops it. */
    @ParameterizedTest
    @CsvSource({"count, 1d, Pass.read", "solve, 1d, Pass.read", "count, 0, Pass.retry"})
    void aKilledTaskStopsItsSearch(String command, String firstLimit, String pass, @TempDir Path directory)
            throws Exception {
        Path file = Files.write(directory.resolve("hard.g6"), List.of(Samples.HOPELESS));
        CompletableFuture<Run> run = CompletableFuture.supplyAsync(() -> LocalSpark.job(
                command, file, "--output", directory.resolve("out"), "--first-limit", firstLimit, "--split-size=1m"));
        while (!isRunning(pass) || !isRunning("GraphTask.answer")) {
            assertThat(run).isNotDone();
            Thread.sleep(20);
        }
        SESSION.sparkContext().cancelAllJobs();
        assertThat(run.get().code()).isEqualTo(1);
        assertThat(run.get().out()).isEmpty();
        while (isRunning("GraphTask.answer") || isRunning(pass) || isRunning("FileFormatWriter$")) {
            Thread.sleep(20);
        }
        assertThat(directory.resolve("out/_SUCCESS")).doesNotExist();
    }

    private static boolean isRunning(String method) {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> (frame.getClassName() + "." + frame.getMethodName()).contains("." + method));
    }
}
