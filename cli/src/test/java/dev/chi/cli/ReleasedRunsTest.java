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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs that the release began, and that a signal stopped, end with the output that the release would have given. */
@Timeout(120)
class ReleasedRunsTest {
    @TempDir
    Path directory;

    @BeforeEach
    void copyTheRuns() throws IOException {
        Released.copy("inputs", directory);
        Released.copy("interrupted", directory);
    }

    static List<String> runs() throws IOException {
        return Released.lines("runs.txt");
    }

    @ParameterizedTest
    @MethodSource("runs")
    void resumes(String run) throws Exception {
        String name = run.split(" ", -1)[0];
        Path output = directory.resolve("interrupted/" + name);
        Properties state = new Properties();
        try (InputStream in = Files.newInputStream(directory.resolve("interrupted/" + name + ".resume"))) {
            state.load(in);
        }
        String kept =
                new String(Files.readAllBytes(output), 0, Integer.parseInt(state.getProperty("output.bytes")), UTF_8);

        Chi resumed = resume(run);

        assertThat(Released.lines("finished/exit-codes.txt")).as(resumed.err()).contains(name + " " + resumed.code());
        assertThat(Files.readString(output))
                .as("what was done is kept, times included")
                .startsWith(kept);
        assertThat(withoutTimesAndMessages(output))
                .isEqualTo(withoutTimesAndMessages(Released.FILES.resolve("finished/" + name)));
    }

    @Test
    void refusesAnInputThatHasChangedSince() throws Exception {
        Path input = directory.resolve("inputs/first.g6");
        List<String> graphs = new ArrayList<>(Files.readAllLines(input));
        graphs.set(0, graphs.get(1));
        Files.write(input, graphs);
        for (String run : runs()) {
            String name = run.split(" ", -1)[0];
            if (name.equals("solve-plain.csv") || name.equals("filter-pipe.g6")) {
                Chi resumed = resume(run);
                assertThat(resumed.code()).as(resumed.err()).isEqualTo(2);
                assertThat(directory.resolve("interrupted/" + name))
                        .hasSameBinaryContentAs(Released.FILES.resolve("interrupted/" + name));
            }
        }
    }

    /** In a process of its own, because the state names its inputs relative to the working directory. */
    private Chi resume(String run) throws IOException, InterruptedException {
        List<String> words = List.of(run.split(" "));
        List<String> command = new ArrayList<>(words.subList(4, words.size()));
        command.addAll(List.of("--output", "interrupted/" + words.get(0), "--resume"));
        Process process = Chi.process(command.toArray())
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        try (OutputStream pipe = process.getOutputStream()) {
            if (!words.get(3).equals("-")) {
                Files.copy(directory.resolve(words.get(3)), pipe);
            }
        }
        String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Chi(process.waitFor(), "", messages);
    }

    private static List<String> withoutTimesAndMessages(Path output) throws IOException {
        return Files.readAllLines(output).stream()
                .map(line -> line.replaceAll("\\d+\\.\\d{9}", "TIME").replaceAll("(,error,.*?TIME,).+", "$1MESSAGE"))
                .toList();
    }
}
