package dev.chi.cli;

import static dev.chi.cli.Samples.GROETZSCH;
import static dev.chi.cli.Samples.HOPELESS;
import static dev.chi.cli.Samples.K4;
import static dev.chi.cli.Samples.PENTAGON;
import static dev.chi.cli.Samples.SQUARE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.graph.Families;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A hopeless graph holds up no other, and what is done behind it outlives the process. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX signals")
class HardGraphsTest {
    private static final String EASY = (SQUARE + PENTAGON + K4 + GROETZSCH).repeat(50);

    @TempDir
    Path directory;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void nothingIsSolvedAgainAfterAKill() throws Exception {
        Samples.write(directory, "g.g6", K4.repeat(5), HOPELESS, EASY);
        runUntil(() -> text("out.parts/behind-5").contains(",206,11,20,")
                        && text("out.resume").contains("input.records=5"))
                .destroyForcibly()
                .waitFor();
        String waiting = text("out.parts/behind-5");
        assertThat(records()).hasSize(5);

        assertThat(Chi.run(solve("--time-limit=1ms")).code()).isEqualTo(3);
        assertThat(records()).hasSize(206);
        assertThat(records().get(5)).contains(",bounded,");
        // Their times are in nanoseconds, so no record comes out the same twice.
        assertThat(waiting).contains(records().subList(6, 206));
        assertThat(directory.resolve("out.parts")).doesNotExist();
    }

    @Test
    void twoSignalsKeepAllRecordsAndTheBounds() throws Exception {
        Samples.write(directory, "g.g6", K4.repeat(5), HOPELESS, EASY);
        terminate(runUntil(() -> text("out.parts/behind-5").contains(",206,11,20,")));
        List<String> first = records();
        assertThat(first).hasSize(206);

        Path saved = directory.resolve("out.parts/aside-0-6.graph");
        Object before = Files.getLastModifiedTime(saved);
        terminate(runUntil(() -> !Files.getLastModifiedTime(saved).equals(before)));
        List<String> second = records();
        assertNoWorse(first, second);

        assertThat(Chi.run(solve("--time-limit=1ms")).code()).isEqualTo(3);
        assertNoWorse(second, records());
        assertThat(Chi.run("verify", "--time-limit=1ms", directory.resolve("out"), directory.resolve("g.g6"))
                        .out())
                .contains("206 records, 0 failed");
    }

    /** The hard graph is stopped as soon as it is begun, or at least before the writer's next tick. */
    @Test
    void anEarlySignalKeepsTheRecordsThatItWrites() throws Exception {
        Samples.write(directory, "g.g6", K4.repeat(5), HOPELESS, EASY);
        new Background(solve("--threads=4")).await(() -> records().size() == 5).stop();
        List<String> first = records();
        Chi.run(solve("--time-limit=1ms"));
        assertThat(records()).hasSize(206).containsAll(withoutSixth(first));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void hardGraphsTakeTurnsAndAreNamed(int threads) throws Exception {
        Samples.write(directory, "g.g6", HOPELESS.repeat(3), EASY);
        Chi run = new Background(solve("--threads=" + threads))
                .await(() -> text("out.parts/behind-0").contains(",203,11,20,")
                        && Stream.of(1, 2, 3)
                                .allMatch(n -> Files.exists(directory.resolve("out.parts/aside-0-" + n + ".graph"))))
                .stop();
        assertThat(records()).hasSize(203);
        assertThat(run.err()).contains("3 graphs left open");
        for (int index = 1; index <= 3; index++) {
            String record = records().get(index - 1);
            assertThat(run.err()).contains("g.g6 #" + index + " at " + cell(record, 6) + ".." + cell(record, 7));
        }
    }

    @Test
    void aGeneratorsPartIsKeptThoughItsHardGraphIsOpen() throws Exception {
        Samples.write(directory, "0.g6", K4, HOPELESS, EASY);
        Samples.write(directory, "1.g6", EASY);
        List<Object> args = new ArrayList<>(List.of("solve", "--format=csv", "-o", directory.resolve("out")));
        args.addAll(List.of("--generator=cd " + directory + "; echo {r} >>log; cat {r}.g6", "--parts=2", "--resume"));
        new Background(args.toArray())
                .await(() -> Files.exists(directory.resolve("out.parts/part-0"))
                        && Files.exists(directory.resolve("out.parts/part-1")))
                .stop();
        List<String> first = records();

        args.add("--time-limit=1ms");
        assertThat(Chi.run(args.toArray()).code()).isEqualTo(3);
        assertThat(records()).hasSize(402).endsWith(first.subList(2, 402).toArray(String[]::new));
        assertThat(text("log")).hasLineCount(2);
    }

    /** The generator gives its graphs, and then waits for a file. */
    @ParameterizedTest
    @CsvSource({"same, 2", "other, 3", "fewer, 3", "failing, 3"})
    void anUnfinishedPartKeepsItsRecordsIfItBeginsTheSame(String second, int starts) throws Exception {
        String medium = Samples.line(Families.random(70, 1208, 1));
        Samples.write(directory, "g.g6", K4, medium, K4);
        String generator = "cd " + directory + "; echo >>log; cat g.g6; until [ -e go ]; do sleep .02; done; cat go";
        List<Object> args = new ArrayList<>(List.of("solve", "--format=csv", "-o", directory.resolve("out")));
        args.addAll(List.of("--generator=" + generator, "--resume"));
        Background run = new Background(args.toArray()).await(() -> records().size() == 3);
        Snapshot killed = Snapshot.of(directory);
        run.stop();
        killed.restore();
        List<String> first = records();

        args.add("--time-limit=0");
        Samples.write(directory, "go", second.equals("fewer") ? "" : PENTAGON);
        switch (second) {
            case "other" -> Samples.write(directory, "g.g6", SQUARE, medium, K4);
            case "fewer" -> Samples.write(directory, "g.g6", SQUARE);
            case "failing" -> {
                Files.delete(directory.resolve("g.g6"));
                assertThat(Chi.run(args.toArray()).code()).isEqualTo(1);
                Samples.write(directory, "g.g6", K4, medium, K4);
            }
            default -> {}
        }
        Chi.run(args.toArray());
        assertThat(text("log")).hasLineCount(starts);
        assertThat(records()).hasSize(second.equals("fewer") ? 1 : 4);
        if (second.equals("same") || second.equals("failing")) {
            assertThat(records()).startsWith(first.toArray(String[]::new));
        } else {
            assertThat(records().get(0)).contains(",1,4,4,optimal,2,");
        }
    }

    @Test
    void aPartThatIsNotYetDueIsKeptUntilItBeginsOtherwise() throws Exception {
        Samples.write(directory, "g.g6", K4);
        String wait = "until [ -e go ]; do sleep .02; done";
        String generator = "cd " + directory + "; [ {r} = 0 ] || { cat g.g6; : >g.g6; }; " + wait;
        Object[] args = {
            "solve", "--parts=2", "--threads=2", "--generator=" + generator, "--resume", "-o", directory.resolve("out")
        };
        Path begun = directory.resolve("out.parts/part-1.begun");
        new Background(args).await(() -> Files.exists(begun)).stop();

        // The part starts over, and then gives nothing that could replace the file.
        Samples.write(directory, "g.g6", SQUARE);
        new Background(args).await(() -> !Files.exists(begun)).stop();
        Samples.write(directory, "go", "");
        assertThat(Chi.run(args).code()).isZero();
    }

    /** A kill comes between the state and the record that it names, or in the middle of that record. */
    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void aRecordThatWasHeldBackIsWrittenByTheNextRun(int written) throws Exception {
        Samples.write(directory, "g.g6", Samples.line(Families.random(70, 1208, 1)), HOPELESS);
        Background run =
                new Background(solve("--threads=1")).await(() -> records().size() == 1);
        Snapshot killed = Snapshot.of(directory);
        run.stop();
        killed.restore();
        String first = records().get(0);
        assertThat(text("out.resume")).contains("\ninput.records=1");
        Files.writeString(
                directory.resolve("out"), text("out").substring(0, text("out").indexOf(first) + written));

        assertThat(Chi.run(solve("--time-limit=0")).code()).isEqualTo(3);
        assertThat(records()).hasSize(2).startsWith(first);
    }

    private static void assertNoWorse(List<String> earlier, List<String> later) {
        assertThat(withoutSixth(later)).isEqualTo(withoutSixth(earlier));
        assertThat(cell(later.get(5), 6)).isGreaterThanOrEqualTo(cell(earlier.get(5), 6));
        assertThat(cell(later.get(5), 7)).isLessThanOrEqualTo(cell(earlier.get(5), 7));
    }

    private static List<String> withoutSixth(List<String> records) {
        return records.stream().filter(record -> cell(record, 1) != 6).toList();
    }

    private static int cell(String record, int column) {
        return Integer.parseInt(record.split(",", -1)[column]);
    }

    private Object[] solve(String... options) {
        Stream<Object> always = Stream.of(
                "solve", directory.resolve("g.g6"), "--format=csv", "--coloring", "-o", directory.resolve("out"));
        return Stream.concat(always, Stream.concat(Stream.of("--resume"), Stream.of(options)))
                .toArray();
    }

    private Process runUntil(Callable<Boolean> condition) throws Exception {
        Process process = Chi.process(solve()).start();
        started.add(process);
        while (!condition.call()) {
            assertThat(process.isAlive()).as("the process is still running").isTrue();
            Thread.sleep(10);
        }
        return process;
    }

    private static void terminate(Process process) throws InterruptedException {
        process.destroy();
        assertThat(process.waitFor()).isEqualTo(143);
    }

    private List<String> records() throws IOException {
        return text("out").lines().skip(1).toList();
    }

    private String text(String name) throws IOException {
        try {
            return Files.readString(directory.resolve(name), ISO_8859_1);
        } catch (NoSuchFileException e) {
            return "";
        }
    }
}
