package dev.chi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.console.Streams;
import dev.chi.cli.text.Quantities;
import dev.chi.internal.record.Units;
import java.io.OutputStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class UsageTest {
    private static final Streams SILENT =
            new Streams(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);

    @Test
    void everyHelpHasAnExample() {
        assertThat(Main.commandLine(SILENT, "").getSubcommands().keySet())
                .isNotEmpty()
                .allSatisfy(command -> {
                    Chi help = Chi.run(command, "--help");
                    assertThat(help.code()).isZero();
                    assertThat(help.out()).contains("Example", "chi " + command);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve --fromat csv             | Did you mean '--format'?
            solve --colouring              | Did you mean '--coloring'?
            cuont                          | Did you mean 'count'?
            solve --engine fast            | auto, corneil-graham, christofides
            stress --only job              | one of tuned, thesis, wide,
            count --with omega             | It is an option of solve.
            compare --generator geng       | It is an option of solve, count, filter,
            solve --threads 0              | threads must be from 1
            solve --time-limit soon        | such as 10s
            solve --time-limit -1          | such as 10s
            solve --memory-limit 2x        | such as 512m
            solve --shard 0/4              | from 1 to N
            solve --resume                 | needs --output
            solve --cluster greedy         | --preset thesis
            solve --sat-solver no/such     | no program 'no/such'
            filter                         | --chi
            filter --chi 5:3               | such as 4
            filter --chi :                 | such as 4
            compare --threads 1,0          | threads must be from 1
            compare --sweep --threads 2    | --sweep chooses
            compare --repeat 2 --measure-time 1s | --repeat fixes
            compare --repeat 0             | --repeat
            verify                         | RESULTS
            thesis --memory-limit 0        | above 0
            polynomial --memory-limit 0k   | above 0
            polynomial --at x              | expected a whole number
            convert pom.xml                | --to FORMAT
            solve pom.xml --hlog -         | name of a file
            pom.xml                        | Did you mean 'chi solve pom.xml'?
            """)
    void wrongUsageSaysWhatToDo(String line, String advice) {
        Chi run = Chi.run((Object[]) line.split(" ", -1));
        assertThat(run.err()).contains(advice).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
        assertThat(run.code()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "solve a - b --coloring --stats --format vertex-csv c --threads 3",
                "solve a --explain --certificate b",
                "solve --engine Christofides --time-limit 1.5m --sat-solver embedded @a count",
                "count a --format jsonl",
                "count --by omega,chi --where chi>omega",
                "solve --with omega",
                "filter --invert --chi 3:5 a",
                "filter --edges --critical edge"
            })
    void theQuickParserAgreesWithPicocli(String line) {
        String[] args = line.split(" ", -1);
        CommandLine picocli = Main.commandLine(SILENT, args[0]);
        Object parsed = picocli.parseArgs(args).subcommand().commandSpec().userObject();
        assertThat((Object) QuickStart.parse(args))
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes("(.*\\.)?spec")
                .isEqualTo(parsed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve -o a", "count --coloring", "solve --threads", "solve -- -a", "solve -h"})
    void theQuickParserLeavesTheRestToPicocli(String line) {
        assertThat(QuickStart.parse(line.split(" ", -1))).isNull();
    }

    @Test
    void helpIsAlsoACommand() {
        assertThat(Chi.run("help")).isEqualTo(Chi.run("--help"));
        assertThat(Chi.run("help", "draw")).isEqualTo(Chi.run("draw", "--help"));
    }

    @Test
    void timesAndSizesHaveUnits() {
        assertThat(Units.duration("500ms")).isEqualTo(Duration.ofMillis(500));
        assertThat(Units.duration("1.5")).isEqualTo(Duration.ofMillis(1500));
        assertThat(Units.duration("2m")).isEqualTo(Duration.ofMinutes(2));
        assertThat(Units.bytes("2g")).isEqualTo(2L << 30);
        assertThat(Units.bytes("1.5MiB")).isEqualTo(3L << 19);
        assertThat(Quantities.time(999_499)).isEqualTo("999 µs");
        assertThat(Quantities.time(999_500)).isEqualTo("1.00 ms");
    }
}
