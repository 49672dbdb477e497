package dev.chi.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.chi.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class GeneratorTest {
    private static final Options TWO = Options.defaults().withThreads(2);

    /** Part r is r pentagons. */
    private static final String PENTAGONS = "for ((i = 0; i < {r}; i++)); do echo Dhc; done";

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9})
    void partsComeInOrderUnderTheirCommands(int threads) throws IOException {
        Generator generator = new Generator(PENTAGONS, 12);
        List<String> expected = new ArrayList<>();
        for (int part = 0; part < 12; part++) {
            for (int index = 1; index <= part; index++) {
                expected.add(generator.command(part) + " #" + index + ": chi = 3");
            }
        }
        List<String> found = new ArrayList<>();
        Batch.of(generator, TWO.withThreads(threads)).forEach(outcome -> found.add(outcome.toString()));
        assertThat(found).isEqualTo(expected);

        Lines spooled = new Lines();
        Batch.of(generator, TWO.withThreads(threads)).run(spooled);
        assertThat(spooled.text.toString().lines()).isEqualTo(expected);
    }

    @Test
    void aSuspendedPartGoesOn() {
        String suspends = "sleep 0.3; me=$(exec sh -c 'echo $PPID'); "
                + "(sleep 0.3; while kill -CONT $me && [ ! -e DONE ]; do sleep 0.1; done) & "
                + "kill -STOP $me; touch DONE; echo Dhc";
        Summary summary = Batch.of(
                        new Generator(suspends.replace("DONE", "'" + directory.resolve("done") + "'"), 1), TWO)
                .forEach(outcome -> {});
        assertThat(summary.counts().errors()).isZero();
        assertThat(summary.counts().byChi()).isEqualTo(Map.of(3, 1L));
    }

    @Test
    void aShardTakesWholeParts() {
        Summary summary = Batch.of(new Generator(PENTAGONS, 8), TWO)
                .counting()
                .shard(2, 3)
                .forEach(outcome -> {});
        assertThat(summary.counts().byChi()).isEqualTo(Map.of(3, 1L + 4 + 7));
    }

    @Test
    void laterPartsRunOnWhileTheFirstIsSilent() throws IOException {
        Generator generator = new Generator(
                "cd " + directory + "; case {r} in 0) until [ -e 11 ]; do sleep 0.02; done;; esac;"
                        + " yes Dhc | head -n 20000; touch {r}",
                12);
        Lines lines = new Lines();
        Summary summary = Batch.of(generator, TWO).run(lines);
        assertThat(summary.counts().byChi()).isEqualTo(Map.of(3, 240_000L));
        List<String> all = lines.text.toString().lines().toList();
        for (int i = 0; i < all.size(); i += 997) {
            assertThat(all.get(i)).isEqualTo(generator.command(i / 20_000) + " #" + (i % 20_000 + 1) + ": chi = 3");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exit 3",
                "printf Dh; kill -9 $BASHPID",
                "false | cat",
                "yes '#' | head -n 1 && echo Bw",
                "yes '#' | sh -c 'kill -PIPE $$'",
                "false | yes '#' | head -n 1"
            })
    void aPartThatFailsIsAnErrorThatNamesIt(String failure) {
        Generator generator = new Generator("echo Dhc; if [ {r} = 1 ]; then " + failure + "; fi", 3);
        List<String> errors = new ArrayList<>();
        Summary summary = Batch.of(generator, TWO)
                .counting()
                .forEach(outcome -> errors.add(outcome.error().orElseThrow()));
        assertThat(summary.counts().byChi()).isEqualTo(Map.of(3, 3L));
        assertThat(errors)
                .singleElement()
                .asString()
                .startsWith(generator.command(1))
                .contains("graphs are missing");
    }

    @Test
    void aFailureAfterWholeCompressedDataIsAnErrorToo() {
        Counts counts = Batch.of(Generator.of("echo Dhc | gzip; exit 3"), TWO)
                .forEach(outcome -> {})
                .counts();
        assertThat(counts.optimal()).isOne();
        assertThat(counts.errors()).isOne();
    }

    @Test
    void aPartEndsWithItsOutputAndNotWithItsShell() {
        Counts counts = Batch.of(Generator.of("echo Dhc; sh -c '(sleep 0.3; echo Dhc) &'"), TWO)
                .forEach(outcome -> {})
                .counts();
        assertThat(counts.byChi()).isEqualTo(Map.of(3, 2L));
    }

    @Test
    void aCommandThatNeverWorksIsGivenUp() {
        List<String> errors = new ArrayList<>();
        Batch.of(Generator.of("exit 7 # {r}/{n}"), TWO)
                .forEach(outcome -> errors.add(outcome.error().orElseThrow()));
        assertThat(errors).hasSizeLessThan(10).last().asString().contains("every part so far has failed");
    }

    @Test
    void aCommandThatHasWorkedIsNotGivenUpOnResuming() throws IOException {
        Generator generator = new Generator("case {r} in 1|3|5) exit 1;; esac; echo Dhc", 12);
        for (int run = 0; run < 2; run++) {
            Counts counts = Batch.of(generator, TWO.withThreads(1))
                    .saveTo(directory.resolve("out.csv"))
                    .counts();
            assertThat(List.of(counts.optimal(), counts.errors())).containsExactly(9L, 3L);
        }
    }

    @Test
    void aLaterRunGeneratesOnlyThePartThatFailed() throws IOException {
        Generator generator =
                new Generator("cd " + directory + "; echo {r} >>log; " + PENTAGONS + "; [ {r} != 2 -o -e mended ]", 7);
        List<Checkpoint> checkpoints = new ArrayList<>();
        Path kept = directory.resolve("parts");
        Batch.of(generator, TWO)
                .checkpoints(Checkpoint.START, checkpoints::add)
                .keepingPartsIn(kept)
                .run(new Lines());
        assertThat(checkpoints).extracting(Checkpoint::position).containsExactly(1L, 2L);

        Files.createFile(directory.resolve("mended"));
        Files.delete(directory.resolve("log"));
        byte[] damaged = Files.readAllBytes(kept.resolve("part-5"));
        damaged[damaged.length / 2] ^= 1;
        Files.write(kept.resolve("part-5"), damaged);
        Lines lines = new Lines();
        Summary summary = Batch.of(generator, TWO)
                .checkpoints(checkpoints.get(1), checkpoint -> {})
                .keepingPartsIn(kept)
                .run(lines);
        assertThat(Files.readAllLines(directory.resolve("log"))).containsExactlyInAnyOrder("2", "5");
        assertThat(summary.counts().total()).isEqualTo(21);
        assertThat(summary.counts().errors()).isZero();
        assertThat(lines.text.toString().lines()).hasSize(20);
        assertThat(kept).isEmptyDirectory();
    }

    @Test
    void cancellingEndsEveryChild() throws Exception {
        Path pids = directory.resolve("pids");
        Batch batch = Batch.of(new Generator("sleep 600 & echo $! >>" + pids + "; sleep 600 # {r}", 9), TWO);
        var running = CompletableFuture.supplyAsync(() -> batch.forEach(outcome -> {}));
        while (!Files.exists(pids) || Files.readAllLines(pids).size() < 2) {
            TimeUnit.MILLISECONDS.sleep(5);
        }
        batch.cancel();
        assertThat(running.get().cancelled()).isTrue();
        assertThat(running.get().counts()).isEqualTo(Counts.NONE);
        assertThat(Files.readAllLines(pids)).hasSize(2);
        for (String pid : Files.readAllLines(pids)) {
            // A killed process that nobody has reaped no longer has a command.
            while (ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(child -> child.info().command())
                    .isPresent()) {
                TimeUnit.MILLISECONDS.sleep(5);
            }
        }
    }

    @Test
    void partsThatWouldRepeatOrMissGraphsAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Generator("geng 9", 2));
        assertThatIllegalArgumentException().isThrownBy(() -> Generator.of("geng 9 0/{n}"));
        assertThatIllegalArgumentException().isThrownBy(() -> Generator.of("geng 9 {r}/8"));
        assertThat(Generator.of("geng 9").parts()).isEqualTo(1);
    }

    private static final class Lines implements SpoolingSink<StringBuilder> {
        final StringBuilder text = new StringBuilder();

        @Override
        public StringBuilder newPart() {
            return new StringBuilder();
        }

        @Override
        public void add(StringBuilder part, Outcome outcome) {
            part.append(outcome).append('\n');
        }

        @Override
        public void write(StringBuilder part) {
            text.append(part);
        }

        @Override
        public long size(StringBuilder part) {
            return part.capacity();
        }

        @Override
        public byte[] pack(StringBuilder part) {
            return part.toString().getBytes(UTF_8);
        }

        @Override
        public StringBuilder unpack(byte[] bytes) {
            return new StringBuilder(new String(bytes, UTF_8));
        }
    }
}
