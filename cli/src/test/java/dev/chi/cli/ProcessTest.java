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

import dev.chi.graph.Families;
import dev.chi.internal.durable.ResumeState;
import dev.chi.internal.durable.RunFiles;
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
        await(first, () -> contents(new RunFiles(output, null).state()).contains("input.records=8000"));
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
        assertThat(ResumeState.load(new RunFiles(output, null).state())
                        .latest()
                        .mark()
                        .position())
                .isOne();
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

    @ParameterizedTest
    @ValueSource(strings = {"graph6", "dimacs"})
    void manyThreadsShareASmallHeapAmongLargeGraphs(String format) throws Exception {
        Path one = Samples.write(directory, "one.g6", Samples.line(Families.random(1500, 562_000, 1)));
        Path inputs = Files.createDirectory(directory.resolve("inputs"));
        Path first = inputs.resolve("0");
        assertThat(Chi.run("convert", one, "--to", format, "-o", first).code()).isZero();
        int graphs = format.equals("graph6") ? 128 : 32;
        for (int copy = 1; copy < graphs; copy++) {
            Files.createLink(inputs.resolve(Integer.toString(copy)), first);
        }
        Chi run = finish(start(Chi.process(
                "-Xmx256m", "-XX:ActiveProcessorCount=64", "solve", inputs, "--format=csv", "--time-limit=1ms")));
        assertThat(run.err()).startsWith("chi: " + graphs + " graphs left open").hasLineCount(1);
        assertThat(run.lines())
                .hasSize(1 + graphs)
                .filteredOn(line -> line.contains(",bounded,"))
                .hasSize(graphs);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p edge 2 1\ne 1 2\np edge 90000000 1\ne 1 2\np edge 3 0\n",
                "A_\n:~~?DVSi?\nB?\n",
                "A_\nLONG\nB?\n"
            })
    void aRecordTooLargeForTheHeapCostsNoLaterOne(String text) throws Exception {
        Path input = Samples.write(directory, "input", text.replace("LONG", "~".repeat(40 << 20)));
        for (ProcessBuilder builder : List.of(
                Chi.process("-Xmx32m", "solve", input, "--format=csv"),
                Chi.process("-Xmx32m", "solve", "--format=csv").redirectInput(input.toFile()))) {
            Chi run = finish(start(builder));
            assertThat(run.lines()).hasSize(4);
            assertThat(run.lines().get(1)).contains(",1,2,1,optimal,2,");
            assertThat(run.lines().get(2)).contains(",2,,,error,", "does not fit");
            assertThat(run.lines().get(3)).contains(",3,3,0,optimal,1,");
        }
    }

    @Test
    void coloringsBehindAHardGraphDoNotFillTheHeap() throws Exception {
        // Each of these few bytes has 50,000 vertices, and so a coloring of 100 kB.
        Path input = Samples.write(directory, "g.g6", HOPELESS, ":~KLO\n".repeat(600));
        Chi run = finish(start(
                Chi.process("-Xmx48m", "solve", input, "--format=csv", "--coloring", "--threads=2", "--time-limit=2s")
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)));
        assertThat(run.err()).matches("chi: 1 graph left open: .*g.g6 #1 at \\d+\\.\\.\\d+\n");
        assertThat(run.code()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve --format=csv", "count --format=csv", "filter --chi=3:"})
    void aKilledGeneratorLeavesNoChildAndRepeatsNoFinishedPart(String command) throws Exception {
        String[] words = command.split(" ", -1);
        Samples.write(directory, "four.g6", FOUR);
        String generator = "cd " + directory + "; echo {r} >>log; cat four.g6;"
                + " if [ {r} = 1 -a ! -e go ]; then echo $BASHPID >pid; exec sleep 600; fi";
        Path output = directory.resolve("out");
        Object[] args = {
            words[0], words[1], "--generator", generator, "--parts=5", "--threads=2", "-o", output, "--resume"
        };
        Process first = start(Chi.process(args));
        await(
                first,
                () -> Files.exists(directory.resolve("out.parts/part-4"))
                        && contents(directory.resolve("pid")).endsWith("\n")
                        && contents(new RunFiles(output, null).state()).contains("input.records=1"));
        first.destroyForcibly().waitFor();
        long child = Long.parseLong(contents(directory.resolve("pid")).strip());
        while (ProcessHandle.of(child).flatMap(alive -> alive.info().command()).isPresent()) {
            Thread.sleep(20);
        }

        Files.createFile(directory.resolve("go"));
        Files.delete(directory.resolve("log"));
        assertThat(Chi.run(args).code()).isZero();
        assertThat(directory.resolve("log")).hasContent("1");
        assertThat(directory.resolve("out.parts")).doesNotExist();
        assertThat(Samples.timeless(contents(output)))
                .isEqualTo(Samples.timeless(Chi.run(words[0], words[1], "--generator", generator, "--parts=5")
                        .out()));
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
