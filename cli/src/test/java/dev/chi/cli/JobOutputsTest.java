package dev.chi.cli;

import static dev.chi.cli.Samples.GROETZSCH;
import static dev.chi.cli.Samples.HOPELESS;
import static dev.chi.cli.Samples.K4;
import static dev.chi.cli.Samples.PENTAGON;
import static dev.chi.cli.Samples.SQUARE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command's files are locked, hold whole records, and can be resumed and merged. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
class JobOutputsTest {
    private static final String FOUR = SQUARE + PENTAGON + K4 + GROETZSCH;

    @TempDir
    Path directory;

    @Test
    void aSecondRunIsKeptFromTheOutputAndTheCertificates() throws Exception {
        Path hard = Samples.write(directory, "hard.g6", K4, HOPELESS);
        Path easy = Samples.write(directory, "easy.g6", PENTAGON);
        Path output = directory.resolve("out.jsonl");
        Path proofs = directory.resolve("proofs");
        Process first = Chi.process("color", hard, "-o", output, "--certificate", proofs, "--threads=1")
                .start();
        try {
            while (!Files.exists(output) || Files.size(output) == 0) {
                assertThat(first.isAlive()).isTrue();
                Thread.sleep(10);
            }
            String before = Files.readString(output) + Files.readString(proofs);
            for (Chi second : List.of(
                    Chi.run("color", easy, "-o", output, "--force"),
                    Chi.run("color", easy, "--certificate", proofs, "--force"),
                    Chi.run("solve", easy, "--certificate", proofs, "--force"),
                    Chi.run("solve", easy, "--certificate", proofs, "-o", directory.resolve("other"), "--force"))) {
                assertThat(second.err()).contains("another run is writing");
                assertThat(second.code()).isEqualTo(2);
            }
            assertThat(Files.readString(output) + Files.readString(proofs)).isEqualTo(before);
        } finally {
            first.destroyForcibly().waitFor();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"color --format=jsonl", "convert --to=sparse6", "merge", "merge --format=jsonl"})
    void aFullDiskLeavesWholeRecords(String command) throws Exception {
        Path input = Samples.write(directory, "g.g6", FOUR.repeat(command.startsWith("convert") ? 20_000 : 1000));
        if (command.startsWith("merge")) {
            Path shard = directory.resolve("shard");
            Chi.run("solve", input, "--format=csv", "-o", shard);
            input = shard;
        }
        Path output = directory.resolve("out");
        List<String> whole = Samples.timeless(Chi.run(words(command, input)).out());
        ProcessBuilder limited = Chi.process(words(command, input, "-o", output));
        long blocks = (command.equals("merge --format=jsonl") ? Files.size(input) + 1024 : 200_000) / 1024;
        limited.command().addAll(0, List.of("bash", "-c", "ulimit -f " + blocks + "; exec \"$@\"", "bash"));
        Process process = limited.start();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).contains("cannot write " + output);
        assertThat(process.waitFor()).isEqualTo(1);

        String left = Files.readString(output);
        assertThat(left).matches("(?s)(.*\n)?");
        assertThat(Samples.timeless(left))
                .isEqualTo(whole.subList(0, (int) left.lines().count()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"color --colors=3 --format=csv", "color --format=vertex-csv", "polynomial --format=jsonl"})
    void aGeneratorGivesTheSameRecordsWholeResumedAndMerged(String command) throws Exception {
        Samples.write(directory, "g.g6", FOUR.repeat(5));
        Path go = Files.createFile(directory.resolve("go"));
        String generator = "--generator=cd " + directory
                + "; head -n $((20 - {r})) g.g6; while [ {r} = 2 -a ! -e go ]; do sleep 1; done";
        Chi whole = Chi.run(words(command, generator, "--parts=7"));
        assertThat(whole.lines()).hasSizeGreaterThanOrEqualTo(119);

        for (int shard = 1; shard <= 3; shard++) {
            Chi.run(words(command, generator, "--parts=7", "--shard=" + shard + "/3", "-o", shard(shard)));
        }
        Chi merged = Chi.run("merge", shard(3), shard(1), shard(2));
        assertThat(merged.code()).isEqualTo(whole.code());
        assertThat(Samples.timeless(merged.out())).isEqualTo(Samples.timeless(whole.out()));

        Files.delete(go);
        Path own = Files.createDirectory(directory.resolve("run"));
        Object[] args = words(command, generator, "--parts=7", "--threads=2", "-o", own.resolve("out"), "--resume");
        Background run = new Background(args).await(() -> Files.exists(own.resolve("out.parts/part-6")));
        Snapshot killed = Snapshot.of(own);
        run.stop();
        killed.restore();
        Files.createFile(go);
        assertThat(Chi.run(args).code()).isEqualTo(whole.code());
        assertThat(timeless(own.resolve("out"))).isEqualTo(Samples.timeless(whole.out()));
    }

    private static List<String> timeless(Path file) throws IOException {
        return Samples.timeless(Files.readString(file));
    }

    private Path shard(int number) {
        return directory.resolve("shard" + number);
    }

    private static Object[] words(String command, Object... more) {
        return Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(more)).toArray();
    }
}
