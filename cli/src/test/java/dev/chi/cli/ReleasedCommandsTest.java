package dev.chi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.chi.cli.console.Streams;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Scripts written for a release keep working: its commands, options, exit codes and fields, in their order. */
class ReleasedCommandsTest {
    /** One command of the transcript, with the first lines of its CSV or JSON Lines. */
    record Exchange(Path release, String command, List<String> output, int exitCode) {}

    static List<Path> releases() {
        return Released.ALL;
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyOptionIsStillTaken(Path release) throws IOException {
        var nowhere = OutputStream.nullOutputStream();
        CommandLine chi = Main.commandLine(new Streams(nowhere, nowhere, false), "");
        List<String> released = Released.lines(release, "options.txt");
        assertThat(released).isNotEmpty();
        for (String line : released) {
            List<String> words = List.of(line.split(",? "));
            assertThat(chi.getSubcommands()).containsKey(words.get(0));
            CommandSpec command = chi.getSubcommands().get(words.get(0)).getCommandSpec();
            for (String name : words.stream().filter(w -> w.startsWith("-")).toList()) {
                OptionSpec option = command.optionsMap()
                        .getOrDefault(name, command.negatedOptionsMap().get(name));
                assertThat(option).as("chi %s %s", words.get(0), name).isNotNull();
                assertThat(option.arity().contains(words.contains("VALUE") ? 1 : 0))
                        .as("the arguments of %s", line)
                        .isTrue();
            }
        }
    }

    static Stream<Named<Exchange>> transcripts() throws IOException {
        return Stream.concat(transcript(Released.FILES), transcript(Released.SECOND));
    }

    private static Stream<Named<Exchange>> transcript(Path release) throws IOException {
        List<Named<Exchange>> exchanges = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (String line : Released.lines(release, "transcript.txt")) {
            if (line.startsWith("exit ")) {
                String command = lines.remove(0).substring("$ chi ".length());
                int code = Integer.parseInt(line.substring("exit ".length()));
                exchanges.add(Named.of(command, new Exchange(release, command, List.copyOf(lines), code)));
                lines.clear();
            } else {
                lines.add(line);
            }
        }
        return exchanges.stream();
    }

    @ParameterizedTest
    @MethodSource("transcripts")
    void givesTheReleasedExitCodeAndFields(Exchange released) throws IOException {
        Chi now = run(released.release(), released.command());
        assertThat(now.code()).as("%s%n%s", released.command(), now.err()).isEqualTo(released.exitCode());
        assertThat(now.lines()).hasSizeGreaterThanOrEqualTo(released.output().size());
        for (int i = 0; i < released.output().size(); i++) {
            String before = released.output().get(i);
            if (before.startsWith("{")) {
                assertThat(keys(now.lines().get(i))).as(released.command()).startsWith(keys(before));
            } else if (i == 0) {
                assertThat(now.lines().get(0) + ",").as(released.command()).startsWith(before + ",");
            }
        }
    }

    @Test
    void verifyAcceptsTheReleasesResults() {
        for (String name : List.of("vertices", "edges", "colorings")) {
            for (String format : List.of("csv", "jsonl")) {
                String results = "results/" + name + "." + format;
                Chi verify =
                        run(Released.FILES, "verify " + results + " inputs/small.g6 inputs/exams.csv inputs/queen.col");
                assertThat(verify.code())
                        .as("%s: %s%s", results, verify.out(), verify.err())
                        .isZero();
            }
        }
    }

    private static Chi run(Path release, String command) {
        return Chi.run(Released.words(command).stream()
                .map(word -> word.matches("(inputs|results|shards|methods)/.*") ? release.resolve(word) : word)
                .toArray());
    }

    /** In order, with [] after those that hold an array. */
    private static String[] keys(String record) throws IOException {
        List<String> keys = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(record)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                JsonToken value = parser.nextToken();
                parser.skipChildren();
                keys.add(value == JsonToken.START_ARRAY ? key + "[]" : key);
            }
        }
        return keys.toArray(String[]::new);
    }
}
