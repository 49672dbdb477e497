package dev.chi.cli;

import static dev.chi.cli.Samples.GROETZSCH;
import static dev.chi.cli.Samples.HOPELESS;
import static dev.chi.cli.Samples.K4;
import static dev.chi.cli.Samples.PENTAGON;
import static dev.chi.cli.Samples.SQUARE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.graph.Families;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --by}, {@code --examples}, {@code --with}, {@code --where} and {@code --of}. */
class QueryCommandsTest {
    @TempDir
    Path directory;

    private Path input;

    @BeforeEach
    void writeInput() throws IOException {
        input = Samples.write(
                directory, "in.g6", GROETZSCH, SQUARE, PENTAGON, K4, Samples.line(Families.cycle(101)), "?\n");
    }

    private static Chi chi(String words, Object... more) {
        return Chi.run(
                Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
    }

    private Path manyGraphs() throws IOException {
        return Samples.write(
                directory,
                "many.g6",
                IntStream.range(0, 3000)
                        .mapToObj(i -> Samples.line(Families.random(i % 500 == 0 ? 70 : 9, 8 + i % 20, i)))
                        .toArray(String[]::new));
    }

    @Test
    void onlyAGraphWithARecordHasACertificate() throws IOException {
        Path graphs = Samples.write(directory, "few.g6", K4, "A?\n", SQUARE, "A?\n", GROETZSCH, PENTAGON);
        Path results = directory.resolve("results");
        Path proofs = directory.resolve("proofs");
        chi("solve --where chi%2==0 --coloring --format jsonl -o", results, "--certificate", proofs, graphs);
        assertThat(Files.readAllLines(proofs))
                .filteredOn(line -> line.startsWith("chi-"))
                .hasSize(3);
        assertThat(chi("verify --strict --partial", results, graphs, "--certificate", proofs)
                        .code())
                .isZero();
    }

    @Test
    void bracketsDoNotReachFromOneConditionIntoTheNext() {
        Chi run = chi("filter", input, "--where", "n > 3) or (n < 2", "--where", "m > 0");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aTableHasItsRowsInOrderWithTheirFirstGraphs() {
        assertThat(chi("count --by n,omega --format csv", input).lines())
                .containsExactly("n,omega,graphs", "0,0,1", "4,2,1", "4,4,1", "5,2,1", "11,2,1", "101,2,1");
        assertThat(chi("count --by omega,chi --examples 1 --where omega==2 --format csv", input)
                        .lines())
                .containsExactly("omega,chi,graphs,examples", "2,2,1,Cl", "2,3,2,Dhc", "2,4,1," + GROETZSCH.strip());
        assertThat(chi("count --by polynomial,colorings --examples 2 --where m==4 --format jsonl", input)
                        .out())
                .isEqualTo("""
                        {"status":"optimal","polynomial":["0","-3","6","-4","1"],"colorings":"1","graphs":1,"examples":["Cl"]}
                        """);
        assertThat(chi("count --by girth --examples 1 --where n==4", input).out())
                .startsWith("girth  graphs  examples\n    3       1  C~\n    4       1  Cl\n")
                .contains("6 graphs: 2 optimal, 4 outside the condition");
    }

    @Test
    void repeatedConditionsAndKeysAddUp() {
        assertThat(chi("count --where (n==4)or(n==5) --where omega==2 --by n --by chi --format csv", input)
                        .lines())
                .containsExactly("n,chi,graphs", "4,2,1", "5,3,1");
        assertThat(chi("filter --where (n==4)or(n==5) --where omega==2", input).out())
                .isEqualTo(SQUARE + PENTAGON);
        assertThat(chi("solve --with omega --with alpha --format csv", input)
                        .lines()
                        .get(0))
                .endsWith(",omega,alpha");
    }

    @Test
    void filterPassesTheInput() {
        assertThat(chi("filter --where chi>omega --chi :3", input).out())
                .startsWith(PENTAGON)
                .hasLineCount(2);
        assertThat(chi("filter --where chi>omega --invert", input).out()).isEqualTo(SQUARE + K4 + "?\n");
        assertThat(chi("filter --where 0<n<11 --critical edge", input).out()).isEqualTo(PENTAGON + K4);
        assertThat(chi("filter --where 0<n<11 --critical edge --invert", input).out())
                .startsWith(GROETZSCH + SQUARE)
                .hasLineCount(4);
        assertThat(chi("filter --of square --chi 5 --critical vertex", input).out())
                .isEqualTo(PENTAGON);
        assertThat(chi("filter --edges --where chi>max_degree", input).out())
                .startsWith(PENTAGON)
                .hasLineCount(2);
    }

    @Test
    void recordsGainFieldsAtTheirEnd() {
        Chi run = chi("solve --with graph6,chi,omega,colorings --where 0<n<6 --format csv", input);
        assertThat(run.lines().get(0)).endsWith(",seconds,message,graph6,omega,colorings");
        assertThat(run.lines().stream().skip(1).map(line -> line.replaceFirst(".*,,", "")))
                .containsExactly("Cl,2,1", "Dhc,2,5", "C~,4,1");
        assertThat(chi("solve --with alpha --where n>99", input).out())
                .contains("alpha\n", "     50\n", "1 optimal, 5 outside");
    }

    @Test
    void derivedVerticesHaveTheInputsNames() throws IOException {
        Path path = Samples.write(directory, "path.csv", "from,to\nAda,Bob\nBob,Cy\n");
        assertThat(chi("solve --of total --coloring --explain --format jsonl", path)
                        .out())
                .contains("\"n\":3,\"m\":2,\"status\":\"optimal\",\"chi\":3", "\"of\":\"total\"")
                .contains("\"labels\":[\"Ada\",\"Bob\",\"Cy\",\"Ada-Bob\",\"Bob-Cy\"]", "\"explanation_labels\":[");
        assertThat(chi("solve --of strong --where n==5 --format vertex-csv", input)
                        .out())
                .contains("\n1-2,1,", "\n4-5,5,");
    }

    @ParameterizedTest
    @CsvSource({"complement,csv", "square,jsonl", "total,csv", "strong,jsonl"})
    void recordsOfDerivedGraphsAreVerified(String of, String format) throws IOException {
        Path named = Samples.write(directory, "named.csv", "from,to\nAda,Bo-b\nBo-b,Cy\nCy,Di\n");
        Path results = directory.resolve("results");
        Path proofs = directory.resolve("proofs");
        String solve =
                "solve --coloring --stats --explain --where chi>=0 --with max_degree,colorings,polynomial --format ";
        Path small =
                Samples.write(directory, "small.g6", SQUARE, PENTAGON, K4, "?\n", Samples.line(Families.cycle(11)));
        assertThat(chi(solve + format, "--of", of, "--certificate", proofs, "-o", results, small, named)
                        .code())
                .isZero();
        Chi verified = chi("verify --strict --certificate", proofs, results, small, named);
        assertThat(verified.code()).as(verified.toString()).isZero();
        assertThat(verified.out()).contains("18 further fields confirmed");
        assertThat(chi("verify --of", of, results, small, named).code()).isZero();
        assertThat(chi("verify --of", of.equals("total") ? "square" : "total", results, small, named)
                        .code())
                .isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl"})
    void furtherFieldsAreVerifiedInEitherFormat(String format) throws IOException {
        Path results = directory.resolve("results");
        chi("solve --with max_degree,girth --format", format, "-o", results, input);
        Path other = Samples.write(
                directory,
                "other",
                chi("merge --format", format.equals("csv") ? "jsonl" : "csv", results)
                        .out());
        assertThat(chi("verify", results, input).out()).contains("6 records, 0 failed", "6 chromatic numbers");
        assertThat(chi("verify", other, input).out()).contains("6 records, 0 failed", "12 further fields");
        Files.writeString(results, Files.readString(results).replaceAll("(?m)101(}?)$", "99$1"));
        Chi changed = chi("verify", results, input);
        assertThat(changed.code()).isEqualTo(4);
        assertThat(changed.out() + changed.err()).contains("girth is not the graph's");
    }

    @Test
    void parallelEdgesAreRefusedWhereEdgesAreColored() throws IOException {
        Path doubled = Samples.write(directory, "doubled.s6", ":Ab\n");
        assertThat(chi("count --by m --format csv", doubled).lines()).containsExactly("m,graphs", "1,1");
        for (String question : List.of("--of total", "--by edge_chi", "--where edge_chi>0")) {
            assertThat(chi("count " + question, doubled).err()).contains("multigraph");
        }
        Path single = Samples.write(directory, "single.s6", ":An\n");
        String record = chi("solve --edges --format csv", single).out().replace("single", "doubled");
        Chi verified = chi("verify", Samples.write(directory, "results", record), doubled);
        assertThat(verified.code()).isOne();
        assertThat(verified.out() + verified.err()).contains("multigraph");
    }

    @Test
    void whatALimitLeavesOpenIsCountedAndNamed() throws IOException {
        Path hard = Samples.write(directory, "hard.g6", K4, HOPELESS, Samples.BAD);
        Chi count = chi("count --by n,chi --time-limit 100ms --format csv", hard);
        assertThat(count.lines()).containsExactly("n,chi,graphs", "4,4,1", "bounded,,1", "error,,1");
        assertThat(count.err()).contains("hard.g6 #2: ", " <= chi <= ");
        Path open = Samples.write(directory, "open.g6", HOPELESS);
        assertThat(chi("count --where chi>3 --by n --time-limit 9s --format csv", open)
                        .lines())
                .contains("400,1");
        Chi solve = chi("solve --where chi==30 --with m --time-limit 100ms --format csv", open);
        assertThat(solve.code()).isEqualTo(3);
        assertThat(solve.out()).contains(",400,39900,bounded,,");
        assertThat(solve.err()).contains("the condition may not hold");
    }

    @Test
    void aRetryPutsAnOpenGraphInItsRow() throws IOException {
        Path graphs = Samples.write(directory, "in.g6", K4, Samples.line(Families.random(100, 2400, 1)));
        Path output = directory.resolve("out.csv");
        assertThat(chi("count --by omega --format csv --time-limit 0 --resume -o", output, graphs)
                        .code())
                .isEqualTo(3);
        assertThat(chi("count --by omega --format csv --resume --retry -o", output, graphs)
                        .code())
                .isZero();
        assertThat(Files.readString(output))
                .isEqualTo(chi("count --by omega --format csv", graphs).out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "count --by omega,chi --examples 3 --format csv",
                "count --by polynomial,n --examples 2 --memory-limit 100k --where n<10 --format jsonl",
                "count --of complement --where alpha<4 --format csv",
                "solve --with girth,max_degree --where chi>omega --format csv",
                "filter --where colorings==1"
            })
    void mergedShardsAreTheWholeRun(String command) throws IOException {
        Path graphs = manyGraphs();
        Object[] shards = new Object[3];
        for (int i = 0; i < 3; i++) {
            shards[i] = directory.resolve("shard" + i);
            assertThat(chi(command, "--shard", i + 1 + "/3", "-o", shards[i], graphs)
                            .code())
                    .isZero();
        }
        Chi whole = chi(command.replace("100k", "1g"), "--threads", 1, graphs);
        assertThat(whole.lines()).hasSizeGreaterThan(3);
        assertThat(Samples.timeless(chi("merge", shards).out())).isEqualTo(Samples.timeless(whole.out()));
    }

    @Test
    void rowsBeyondTheMemoryLimitWaitOnDisk() throws IOException {
        String command = "count --by graph6,m --examples 1 --format csv";
        Path graphs = manyGraphs();
        assertThat(chi(command, "--memory-limit", "100k", graphs, graphs).lines())
                .hasSize(3001)
                .isEqualTo(chi(command, graphs, graphs).lines());
    }

    @Test
    void aResumedRunMustAskTheSame() {
        Path output = directory.resolve("out.csv");
        String first = chi("count --by omega --format csv --where chi>2", input).out();
        assertThat(chi("count --by omega --format csv --where chi>2 --resume -o", output, input)
                        .code())
                .isZero();
        assertThat(chi("count --by omega --format csv --resume -o", output, input, "--where", "chi > 2")
                        .code())
                .isZero();
        assertThat(output).hasContent(first);
        assertThat(chi("count --by omega --format csv --where chi>3 --resume -o", output, input)
                        .err())
                .contains("options have changed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            count --by omega,girht# did you mean girth?
            count --by chi,chi# listed twice
            filter --where chi>omga# did you mean omega?
            solve --of line# complement, square, total or strong
            solve --of total --edges# cannot go with edge coloring
            count --examples=-1# cannot be negative
            """)
    void mistakesAreUsageErrors(String command, String message) {
        Chi run = chi(command, input);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aReportDrawsTwoKeysAsAHeatMap() throws IOException {
        Path report = directory.resolve("report.html");
        assertThat(chi("count --by omega,chi --report", report, input).code()).isZero();
        assertThat(Files.readString(report))
                .contains(
                        "Graphs by omega and chi",
                        "<th scope=\"row\">2</th><td></td><td class=\"warm\" style=\"--heat: 0.63\">1</td>");
    }
}
