package dev.chi.cli.output;

import static dev.chi.cli.Samples.K4;
import static dev.chi.cli.Samples.PENTAGON;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.Chi;
import dev.chi.cli.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path directory;

    private Path input;
    private Path output;
    private Path state;

    @BeforeEach
    void writeInput() throws IOException {
        input = Samples.write(directory, "g.g6", K4, PENTAGON);
        output = directory.resolve("out.csv");
        state = directory.resolve("out.csv.resume");
    }

    @Test
    void aDashIsStandardOutputForEveryCommand() {
        assertThat(Chi.run("generate", "cycle", 5, "-o", "-").out()).isEqualTo(PENTAGON);
        assertThat(Chi.run("convert", input, "--to", "g6", "-o", "-").out()).isEqualTo(K4 + PENTAGON);
        assertThat(Chi.run("filter", input, "--chi", 4, "-o", "-").out()).isEqualTo(K4);
        assertThat(Chi.run("draw", input, "-o", "-").out()).contains("<svg");
    }

    @Test
    void aTableInAFileNamedForDataGetsAWarning() {
        for (String command : new String[] {"solve", "count"}) {
            assertThat(Chi.run(command, input, "-o", output, "--force").err()).contains("gets a table", "--format csv");
            assertThat(Chi.run(command, input, "-o", output, "--force", "--format", "csv")
                            .err())
                    .isEmpty();
        }
    }

    @Test
    void neverOverwritesAnInput() throws IOException {
        Path link = Files.createSymbolicLink(directory.resolve("link"), input);
        assertRefused(Chi.run("solve", input, "--output", link, "--force"), "also an input");
        assertRefused(Chi.run("count", directory, "--output", input, "--force"), "also an input");
        assertRefused(Chi.run("solve", input, "--hlog", input), "also an input");
        assertRefused(Chi.run("compare", input, "--output", input, "--force"), "also an input");
        assertThat(input).hasContent(K4 + PENTAGON);
    }

    @Test
    void replacesResultsOnlyWithForce() throws IOException {
        Files.writeString(output, "precious\n".repeat(99));
        assertRefused(solve(), "--force");
        assertRefused(Chi.run("solve", input, "--hlog", output), "--force");
        assertRefused(solve("--resume"), "is missing");
        assertThat(output).content().startsWith("precious");
        assertThat(solve("--force").code()).isZero();
        assertThat(Files.readAllLines(output)).hasSize(3);
    }

    @Test
    void resumingStartsAnAbsentRunAndLeavesAFinishedOneAsItWas() throws IOException {
        assertThat(solve("--resume").code()).isZero();
        String finished = Files.readString(output);
        Files.writeString(output, "half a rec", APPEND);
        assertThat(solve("--resume", "--threads=3", "--seed=1", "--time-limit=1", "--memory-limit=1g")
                        .code())
                .isZero();
        assertThat(output).hasContent(finished);
    }

    @Test
    void resumesWhenTheOutputLiesInAnInputDirectory() {
        for (int run = 0; run < 2; run++) {
            assertThat(Chi.run("count", directory, "--format=csv", "-o", output, "--resume")
                            .code())
                    .isZero();
            assertThat(output).hasContent("chi,graphs\n3,1\n4,1\n");
        }
    }

    @Test
    void refusesToResumeAnythingThatChanged() throws IOException {
        solve();
        String finished = Files.readString(output);
        String saved = Files.readString(state);
        assertRefused(solve("--resume", "--coloring"), "options have changed");
        assertRefused(solve("--resume", "--shard=1/2"), "options have changed");

        Files.writeString(input, PENTAGON + K4);
        assertRefused(solve("--resume"), "input has changed");
        writeInput();

        Files.writeString(state, saved.replace("version=3", "version=4"));
        assertRefused(solve("--resume"), "version 4");
        Files.writeString(state, saved.replace("graphs.chi.4=1", ""));
        assertRefused(solve("--resume"), "damaged");
        Files.writeString(state, saved);
        assertThat(output).hasContent(finished);

        Files.writeString(output, finished.replace("optimal,4", "optimal,5"));
        assertRefused(solve("--resume"), "changed or cut");
        Files.writeString(output, finished.substring(0, 70));
        assertRefused(solve("--resume"), "changed or cut");
    }

    @Test
    void aMissingDirectoryIsReportedBeforeAnyWork() {
        Chi run = Chi.run("solve", input, "--hlog", directory.resolve("no/run.hlog"));
        assertThat(run.err()).contains("cannot write", "no such file or directory");
        assertThat(run.out()).isEmpty();
        assertThat(run.code()).isEqualTo(1);
    }

    private Chi solve(String... options) {
        Object[] args = new Object[options.length + 4];
        System.arraycopy(new Object[] {"solve", input, "--format=csv", "--output=" + output}, 0, args, 0, 4);
        System.arraycopy(options, 0, args, 4, options.length);
        return Chi.run(args);
    }

    private static void assertRefused(Chi run, String reason) {
        assertThat(run.err()).contains(reason);
        assertThat(run.code()).isEqualTo(2);
    }
}
