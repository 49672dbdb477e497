package dev.chi.cli;

import static dev.chi.cli.Samples.GROETZSCH;
import static dev.chi.cli.Samples.HOPELESS;
import static dev.chi.cli.Samples.K4;
import static dev.chi.cli.Samples.PENTAGON;
import static dev.chi.cli.Samples.SQUARE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.chi.cli.output.ResumeState;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: signals, pipes and full devices. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX signals")
class ProcessTest {
    private static final String FOUR = SQUARE + PENTAGON + K4 + GROETZSCH;

    @TempDir
    Path directory;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve --format=csv", "count --format=csv", "filter --chi=3:"})
    void aKilledRunResumesWithEveryRecordOnce(String command) throws Exception {
        String[] words = command.split(" ", -1);
        Path output = directory.resolve("out");
        Path whole = Samples.write(directory, "whole.g6", FOUR.repeat(5000));
        ProcessBuilder resuming = Chi.process(words[0], words[1], "--output", output, "--resume");

        Process first = start(resuming);
        send(first, FOUR.repeat(2000));
        await(first, () -> contents(ResumeState.pathFor(output)).contains("input.records=8000"));
        assertThat(Chi.run(words[0], words[1], whole, "--output", output, "--force")
                        .err())
                .contains("another run");
        send(first, FOUR.repeat(1000));
        first.destroyForcibly().waitFor();
        Files.writeString(output, "half a rec", APPEND);

        assertThat(finish(start(resuming.redirectInput(whole.toFile()))).code()).isZero();
        String expected = Chi.run(words[0], words[1], whole).out().replace(whole.toString(), "-");
        assertThat(Samples.timeless(contents(output))).isEqualTo(Samples.timeless(expected));
    }

    @Test
    void anotherStreamIsRefusedAndTheResultsAreKept() throws Exception {
        Path output = directory.resolve("out");
        ProcessBuilder resuming = Chi.process("count", "--format=csv", "--output", output, "--resume");
        finish(start(
                resuming.redirectInput(Samples.write(directory, "a", K4, K4).toFile())));
        Chi other = finish(start(resuming.redirectInput(
                Samples.write(directory, "b", K4, SQUARE, K4).toFile())));
        assertThat(other.err()).contains("input has changed");
        assertThat(other.code()).isEqualTo(2);
        assertThat(output).hasContent("chi,graphs\n4,2\n");
    }

    @Test
    void aSignalPrintsTheBoundsSoFarButDoesNotCheckpointThem() throws Exception {
        Path input = Samples.write(directory, "g.g6", K4, HOPELESS);
        Path output = directory.resolve("out.jsonl");
        Path err = directory.resolve("err");
        ProcessBuilder builder = Chi.process(
                "-Dchi.terminal=true", "solve", input, "--engine=corneil-graham", "--format=jsonl", "-o", output);
        builder.environment().remove("TERM");
        Process process = start(builder.redirectError(err.toFile()));
        await(process, () -> contents(err).matches("(?s).*chi \\d+\\.\\.\\d+ .*#2.*"));
        // SIGTERM: the JVM treats it as Ctrl-C, which a build started in the background would ignore.
        process.destroy();
        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(Files.readAllLines(output)).hasSize(2).last().asString().contains("\"bounded\"", "\"coloring\":[");
        assertThat(Chi.run("verify", output, input).out()).contains("0 failed", "1 upper bound confirmed");
        assertThat(ResumeState.load(output).checkpoint().position()).isOne();
        assertThat(contents(err)).contains("--resume");
    }

    @Test
    void aFileThatCannotGrowKeepsWholeRecordsAndResumes() throws Exception {
        Path input = Samples.write(directory, "g.g6", FOUR.repeat(10_000));
        Path output = directory.resolve("out.csv");
        ProcessBuilder limited = Chi.process("solve", input, "--format=csv", "--output", output);
        limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 1500; exec \"$@\"", "sh"));
        Chi full = finish(start(limited));
        assertThat(full.err()).contains("cannot write " + output);
        assertThat(full.code()).isEqualTo(1);
        assertThat(contents(output)).endsWith(",\n");

        assertThat(Chi.run("solve", input, "--format=csv", "--output", output, "--resume")
                        .code())
                .isZero();
        assertThat(Samples.timeless(contents(output)))
                .isEqualTo(
                        Samples.timeless(Chi.run("solve", input, "--format=csv").out()));
    }

    @Test
    void aFullDeviceIsNeverSuccess() throws Exception {
        File full = new File("/dev/full");
        assumeTrue(full.exists(), "skipped: there is no /dev/full");
        Path input = Samples.write(directory, "g.g6", FOUR);
        for (Chi run : List.of(
                finish(start(Chi.process("count", input).redirectOutput(full))),
                finish(start(Chi.process("--help").redirectOutput(full))),
                Chi.run("solve", input, "--output", full),
                Chi.run("solve", input, "--hlog", full))) {
            assertThat(run.err()).startsWith("chi: cannot write ").hasLineCount(1);
            assertThat(run.code()).isEqualTo(1);
        }
    }

    @Test
    void aClosedPipeEndsTheRunQuietlyThoughItsInputIsOpen() throws Exception {
        Process process = start(Chi.process("filter", "--chi", "4"));
        process.getInputStream().close();
        send(process, FOUR);
        assertThat(process.waitFor()).isEqualTo(141);
        assertThat(process.getErrorStream()).isEmpty();
    }

    @Test
    void aGraphTooLargeForTheHeapFailsAlone() throws Exception {
        Path large = Samples.write(directory, "large.col", "p edge 3000000 1\ne 1 2\n");
        Path small = Samples.write(directory, "small.g6", K4);
        Chi run = finish(start(Chi.process("-Xmx32m", "solve", large, small, "--format=csv", "--threads=1")));
        assertThat(run.lines()).hasSize(3);
        assertThat(run.lines().get(1)).containsPattern(",error,|,bounded,");
        assertThat(run.lines().get(2)).contains(",optimal,4,");
        assertThat(run.err()).doesNotContain("\tat ");
    }

    private Process start(ProcessBuilder builder) throws IOException {
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        started.add(process);
        return process;
    }

    private static void send(Process process, String text) throws IOException {
        OutputStream in = process.getOutputStream();
        in.write(text.getBytes(UTF_8));
        in.flush();
    }

    private static Chi finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Chi(process.waitFor(), out, err);
    }

    private static String contents(Path file) throws IOException {
        return Files.exists(file) ? Files.readString(file) : "";
    }

    private static void await(Process process, Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            assertThat(process.isAlive()).as("the process is still running").isTrue();
            Thread.sleep(20);
        }
    }
}
