package dev.chi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs that a release began end with the output that it would have given, and its shards merge as they did. */
class ReleasedRunsTest {
    /** A line of runs.txt. */
    record Run(Path release, String name, String piped, List<String> command) {}

    @TempDir
    Path directory;

    static List<Run> runs() throws IOException {
        List<Run> runs = new ArrayList<>();
        for (Path release : Released.ALL) {
            for (String line : Released.lines(release, "runs.txt")) {
                List<String> words = Released.words(line);
                runs.add(new Run(release, words.get(0), words.get(3), words.subList(4, words.size())));
            }
        }
        return runs;
    }

    static List<String> shards() throws IOException {
        return Released.lines(Released.SECOND, "shards.txt");
    }

    @ParameterizedTest
    @MethodSource("runs")
    void resumes(Run run) throws Exception {
        Released.copy(run.release(), "inputs", directory);
        Released.copy(run.release(), "interrupted", directory);
        Path output = directory.resolve("interrupted/" + run.name());
        Properties state = new Properties();
        try (InputStream in = Files.newInputStream(Path.of(output + ".resume"))) {
            state.load(in);
        }
        String kept =
                new String(Files.readAllBytes(output), 0, Integer.parseInt(state.getProperty("output.bytes")), UTF_8);

        Chi resumed = resume(run);

        assertThat(Released.lines(run.release(), "finished/exit-codes.txt"))
                .as(resumed.err())
                .contains(run.name() + " " + resumed.code());
        assertThat(Files.readString(output))
                .as("what was done is kept, times included")
                .startsWith(kept);
        assertThat(essence(output)).isEqualTo(essence(run.release().resolve("finished/" + run.name())));
        if (run.command().contains("--certificate")) {
            verifiesStrictly(output, run.command());
        }
        Path otherShard = output.resolveSibling("other-" + run.name());
        if (Files.exists(otherShard)) {
            Path merged = directory.resolve("merged-" + run.name());
            Chi merge = Chi.run("merge", output, otherShard, "--output", merged);
            assertThat(merge.code()).as(merge.err()).isZero();
            assertThat(essence(merged)).isEqualTo(essence(run.release().resolve("finished/merged-" + run.name())));
        }
    }

    @Test
    void refusesAnInputThatHasChangedSince() throws Exception {
        for (Run run : runs()) {
            if (List.of("solve-plain.csv", "filter-pipe.g6", "filter-shard.g6").contains(run.name())) {
                directory = Files.createDirectory(directory.resolve(run.name()));
                Released.copy(run.release(), "inputs", directory);
                Released.copy(run.release(), "interrupted", directory);
                Path input = directory.resolve("inputs/first.g6");
                List<String> graphs = new ArrayList<>(Files.readAllLines(input));
                graphs.set(0, graphs.get(1));
                Files.write(input, graphs);
                Chi resumed = resume(run);
                assertThat(resumed.code()).as(resumed.err()).isEqualTo(2);
                assertThat(directory.resolve("interrupted/" + run.name()))
                        .hasSameBinaryContentAs(run.release().resolve("interrupted/" + run.name()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("shards")
    void mergesFinishedShards(String line) throws IOException {
        Released.copy(Released.SECOND, "shards", directory);
        String name = Released.words(line).get(0);
        Path shards = directory.resolve("shards");
        Path merged = directory.resolve(name);
        List<Object> command = new ArrayList<>(
                List.of("merge", shards.resolve("2-" + name), shards.resolve("1-" + name), "--output", merged));
        if (line.contains("--certificate")) {
            command.addAll(List.of("--certificate", merged + ".cert"));
        }
        Chi merge = Chi.run(command.toArray());
        assertThat(merge.code()).as(merge.err()).isZero();
        if (name.endsWith(".txt")) { // The layout of a table may change.
            assertThat(Files.readString(merged)).containsPattern("4 +10\\s+5 +2\\s");
        } else {
            assertThat(merged).hasSameBinaryContentAs(shards.resolve("merged-" + name));
        }
        if (line.contains("--certificate")) {
            assertThat(Path.of(merged + ".cert")).hasSameBinaryContentAs(shards.resolve("merged-" + name + ".cert"));
        }
    }

    private Chi resume(Run run) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(run.command());
        command.addAll(List.of("--output", "interrupted/" + run.name(), "--resume"));
        return inDirectory(command, run.piped());
    }

    private void verifiesStrictly(Path output, List<String> solve) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("verify", output.toString(), "--strict", "--certificate", output + ".cert"));
        command.addAll(solve.subList(1, solve.indexOf("--format")));
        Chi verify = inDirectory(command, "-");
        assertThat(verify.code()).as(verify.err()).isZero();
    }

    /** In a process of its own, because the state names its inputs relative to the working directory. */
    private Chi inDirectory(List<String> command, String piped) throws IOException, InterruptedException {
        Process process = Chi.process(command.toArray())
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        try (OutputStream pipe = process.getOutputStream()) {
            if (!piped.equals("-")) {
                Files.copy(directory.resolve(piped), pipe);
            }
        }
        String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Chi(process.waitFor(), "", messages);
    }

    /** Without times, wordings and witnesses, which may differ between two right answers. */
    private static List<String> essence(Path output) throws IOException {
        boolean rowPerVertex = output.getFileName().toString().contains("vertex");
        return Files.readAllLines(output).stream()
                .map(line -> line.replaceAll("\\d+\\.\\d{9}", "TIME")
                        .replaceAll("(,error,.*?TIME,).+", "$1MESSAGE")
                        .replaceAll("(\"(coloring|explanation|explanation_labels)\":)\\[.*?]", "$1WITNESS")
                        .replaceAll("(\"reason\":)\".*?\"", "$1REASON")
                        .replaceAll("TIME,\\d+( \\d+)+", "TIME,WITNESS"))
                .map(line -> rowPerVertex ? line.replaceFirst(",\\d+,", ",COLOR,") : line)
                .toList();
    }
}
