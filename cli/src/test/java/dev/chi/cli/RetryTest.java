package dev.chi.cli;

import static dev.chi.cli.Samples.HOPELESS;
import static dev.chi.cli.Samples.K4;
import static dev.chi.cli.Samples.PENTAGON;
import static dev.chi.cli.Samples.SQUARE;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.format.Entry;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.pipeline.Bounds;
import dev.chi.internal.pipeline.OpenGraph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.LowerBound;
import java.io.ByteArrayInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
class RetryTest {
    /** Its search takes a hundred times as long as {@link #BRIEFLY} allows. */
    private static final Graph MEDIUM = Families.random(70, 1208, 1);

    private static final String BRIEFLY = "--time-limit=1ms";
    private static final String CERTIFIED = "solve --format=csv --coloring --certificate=@proofs";

    private final InputStream standardInput = System.in;

    @TempDir
    Path directory;

    private Path input;
    private Path output;

    @BeforeEach
    void writeInput() throws IOException {
        input = Samples.write(directory, "g.g6", K4, SQUARE, Samples.line(MEDIUM), PENTAGON, K4);
        output = directory.resolve("out");
    }

    @AfterEach
    void restoreInput() {
        System.setIn(standardInput);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve --format=jsonl",
                "count --format=csv",
                "filter --chi=4:11",
                "filter --chi=12:",
                "color --colors=10 --format=csv"
            })
    void retriedShardsOfAGeneratorMergeAndNoPartIsMadeAgain(String command) throws IOException {
        String generator = "--generator=cd " + directory + "; echo >>log; head -n $((2 + {r} / 2 * 3)) g.g6";
        Chi clean = run(command, generator, "--parts=3");
        Files.delete(directory.resolve("log"));
        assertThat(run(command, generator, "--parts=3", "--shard=2/2", "-o", "@two")
                        .err())
                .isEmpty();
        Chi brief = run(command, generator, "--parts=3", "--shard=1/2", "-o", "@one", BRIEFLY);
        assertThat(brief.err()).contains("1 graph left open", "--retry");
        Chi early = run("merge @one @two");
        assertThat(early.code()).isEqualTo(3);
        assertThat(early.err()).contains("1 graph left open", "--retry");

        run(command, generator, "--parts=3", "--shard=1/2", "-o", "@one", "--resume", "--retry");
        Chi merged = run("merge @one @two");
        assertThat(merged.err()).isEmpty();
        assertThat(merged.code()).isEqualTo(clean.code());
        assertThat(verdicts(merged.out())).isEqualTo(verdicts(clean.out()));
        assertThat(directory.resolve("log")).content().hasLineCount(3);
    }

    /** Up to the time of each record, since what follows may differ from run to run. */
    private static List<String> verdicts(String records) {
        return records.replaceAll("\\d+\\.\\d{9}.*", "").lines().toList();
    }

    @Test
    void onlyARetryReopensARecord() throws IOException {
        assertThat(saved(CERTIFIED, BRIEFLY).code()).isEqualTo(3);
        List<String> before = Files.readAllLines(output);
        Files.setPosixFilePermissions(output, PosixFilePermissions.fromString("rw-------"));
        assertThat(saved(CERTIFIED, "--time-limit=1h").code()).isEqualTo(3);
        assertThat(Files.readAllLines(output)).isEqualTo(before);

        assertThat(saved(CERTIFIED, "--retry").code()).isZero();
        before.removeIf(record -> !record.matches(".*,optimal,(\\d+),.*,\\1"));
        assertThat(Files.readAllLines(output)).hasSize(6).containsSubsequence(before);
        assertThat(Files.getPosixFilePermissions(output)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertProven();
    }

    @Test
    void aRetryWithOtherLimitsReopensWhatAnUnfinishedOneLeftOpen() throws Exception {
        saved(CERTIFIED, BRIEFLY);
        failAt("out.retried", CERTIFIED, BRIEFLY);
        assertThat(saved(CERTIFIED, "--retry").code()).isZero();
        assertProven();
    }

    @Test
    void anInterruptedRetryLeavesTheRecordsAndKeepsItsBounds() throws Exception {
        Files.writeString(input, K4 + HOPELESS);
        saved("solve --format=csv", BRIEFLY);
        String before = Files.readString(output);
        new Background(words("solve --format=csv", input, "-o", output, "--resume", "--retry"))
                .await(() -> Files.exists(directory.resolve("out.parts/retry.parts/aside-0-2.graph")))
                .stop();
        assertThat(output).hasContent(before);
        assertThat(run("merge @out").err()).contains("unfinished");
        assertThat(saved("solve --format=csv", BRIEFLY).code()).isEqualTo(3);
        assertThat(Snapshot.of(directory).names()).containsOnly("g.g6", "out", "out.open", "out.resume");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.retried", "proofs.retried", "out.open.retried", "out.resume.retried.tmp"})
    void aRetryThatFailsBeforeItsCommitChangesNothingAndIsNotRepeated(String draft) throws IOException {
        saved(CERTIFIED, BRIEFLY);
        String before = Files.readString(output);
        failAt(draft, CERTIFIED, "--time-limit=1h");
        assertThat(output).hasContent(before);
        assertThat(saved(CERTIFIED, BRIEFLY).code()).isZero();
        assertProven();
    }

    /** Has a retry end where it would write a file. */
    private void failAt(String name, String command, String limit) throws IOException {
        Path obstacle = Files.createDirectories(directory.resolve(name).resolve("obstacle"));
        assertThat(saved(command, "--retry", limit).err()).contains("cannot write");
        Files.delete(obstacle);
        Files.delete(obstacle.getParent());
    }

    @Test
    void aCommitIsCompletedWhicheverFilesWereRenamed() throws IOException {
        String command = "solve --format=vertex-csv --shard=1/2 --certificate=@proofs";
        saved(command, BRIEFLY);
        Map<Path, byte[]> before = Snapshot.of(directory).files();
        assertThat(saved(command, "--retry").code()).isZero();
        Snapshot after = Snapshot.of(directory);
        List<String> names = List.of("out", "out.order", "proofs");
        for (int renamed = 0; renamed < 1 << names.size(); renamed++) {
            Map<Path, byte[]> files = new TreeMap<>(before);
            files.put(directory.resolve("out.resume.retried"), after.files().get(directory.resolve("out.resume")));
            for (int i = 0; i < names.size(); i++) {
                String name = names.get(i) + ((renamed >> i & 1) == 0 ? ".retried" : "");
                files.put(directory.resolve(name), after.files().get(directory.resolve(names.get(i))));
            }
            new Snapshot(directory, files).restore();
            assertThat(run("merge @out").err()).contains("unfinished");
            assertThat(saved(command.replace(" --certificate=@proofs", "")).code())
                    .isEqualTo(2);
            assertThat(saved(command, BRIEFLY).code()).isZero();
            assertThat(Snapshot.of(directory).names()).isEqualTo(after.names());
            for (String name : names) {
                assertThat(directory.resolve(name))
                        .hasBinaryContent(after.files().get(directory.resolve(name)));
            }
        }
    }

    @Test
    void aRunThatIsBegunAgainTakesNoDraftOfAnOldRetry() throws IOException {
        saved(CERTIFIED, BRIEFLY);
        failAt("out.resume.retried.tmp", CERTIFIED, BRIEFLY);
        assertThat(run(CERTIFIED, input, "-o", output, "--force").code()).isZero();
        assertProven();
    }

    @ParameterizedTest
    @ValueSource(strings = {CERTIFIED, "color --format=csv --certificate=@proofs"})
    void aProofThatWasCutShortIsNoSuccessUntilARetryCompletesIt(String command) throws IOException {
        assertThat(piped(K4, command).code()).isZero();
        saveAnswerWithoutProof(directory.resolve("out.parts/aside-0-2.graph"));
        String both = K4 + Samples.line(MEDIUM);
        Chi cut = piped(both, command, BRIEFLY);
        assertThat(cut.err()).contains("a limit stopped the proof");
        assertThat(output).content().doesNotContain("bounded", "unknown");
        assertThat(cut.code()).isEqualTo(3);
        assertThat(piped(both, command).code()).isEqualTo(3);
        assertThat(run("merge @out --certificate=@merged").code()).isEqualTo(3);

        assertThat(piped(both, command, "--retry").code()).isZero();
        assertThat(run("merge @out").code()).isZero();
        System.setIn(new ByteArrayInputStream(both.getBytes(US_ASCII)));
        assertThat(run("verify --strict @out - --certificate=@proofs").code()).isZero();
    }

    @Test
    void aRetryMakesAPipesBadLastLineFinalOnlyIfItComesTwice() {
        String begun = Samples.line(MEDIUM) + K4;
        piped(begun, "count --format=csv", BRIEFLY);
        assertThat(piped(begun + "D", "count --format=csv", "--retry").err()).contains("nothing was retried");
        String whole = begun + PENTAGON + Samples.BAD;
        assertThat(piped(whole, "count --format=csv", BRIEFLY).err()).contains("left open");
        assertThat(piped(whole, "count --format=csv", "--retry").err()).doesNotContain("left open");
        assertThat(output).content().contains("3,1\n4,1\n", "error,1").doesNotContain("bounded");
    }

    /** What a run leaves that is killed between finding the answer and proving it. */
    private static void saveAnswerWithoutProof(Path file) throws IOException {
        Result result;
        try (Solver solver = new Solver()) {
            result = solver.solve(MEDIUM);
        }
        int[] colors = Arrays.stream(result.coloring()).map(color -> color - 1).toArray();
        Bounds bounds = new Bounds(LowerBound.of(result.lower(), result.lowerBy()), new Coloring(colors, "dsatur"));
        Files.createDirectories(file.getParent());
        CRC32C crc = new CRC32C();
        try (DataOutputStream out = new DataOutputStream(new CheckedOutputStream(Files.newOutputStream(file), crc))) {
            new OpenGraph("-", 0, 2, new Entry.Parsed(2, MEDIUM, null, null), List.of(), bounds).writeTo(out);
            out.writeInt((int) crc.getValue());
        }
    }

    private void assertProven() throws IOException {
        Chi verified = run("verify --strict @out @g.g6 --certificate=@proofs");
        assertThat(verified.out()).contains("5 chromatic numbers confirmed");
        assertThat(verified.code()).isZero();
        assertThat(Snapshot.of(directory).names()).containsOnly("g.g6", "out", "out.resume", "proofs");
    }

    private Chi piped(String graphs, String command, String... options) {
        System.setIn(new ByteArrayInputStream(graphs.getBytes(US_ASCII)));
        return run(command + " -o @out --resume", (Object[]) options);
    }

    private Chi saved(String command, String... options) {
        return run(command + " @g.g6 -o @out --resume", (Object[]) options);
    }

    private Chi run(String command, Object... more) {
        return Chi.run(words(command, more));
    }

    /** An @ stands for the test's directory. */
    private Object[] words(String command, Object... more) {
        List<Object> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.addAll(List.of(more));
        return words.stream()
                .map(word -> word.toString().replace("@", directory + "/"))
                .toArray();
    }
}
