package dev.chi.cli;

import static dev.chi.cli.Samples.BAD;
import static dev.chi.cli.Samples.GROETZSCH;
import static dev.chi.cli.Samples.K4;
import static dev.chi.cli.Samples.PENTAGON;
import static dev.chi.cli.Samples.SQUARE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.graph.Families;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgesAndCriticalTest {
    private static final String PETERSEN = Samples.line(Families.kneser(5, 2));

    /** The complement of a 7-cycle: vertex-critical with four colors, but it has edges to spare. */
    private static final String ANTIHOLE = "FUzro\n";

    @TempDir
    Path directory;

    @Test
    void countAndFilterUseTheChromaticIndex() throws IOException {
        Path input = Samples.write(directory, "g.g6", SQUARE, PENTAGON, K4, PETERSEN, "@\n");
        assertThat(Chi.run("count", "--edges", input, "--format", "csv").out())
                .isEqualTo("chi,graphs\n0,1\n2,1\n3,2\n4,1\n");
        assertThat(Chi.run("filter", "--edges", input, "--chi", "3").out()).isEqualTo(PENTAGON + K4);
    }

    @Test
    void namedEdgesComeBackInEveryFormat() throws IOException {
        Path input = Samples.write(directory, "games.csv", "Ajax,Benfica\nBenfica,=Celtic\n");
        assertThat(Chi.run("solve", "--edges", "--coloring", input).out())
                .contains("color 1: Ajax -- Benfica\n", "color 2: Benfica -- =Celtic\n");
        assertThat(Chi.run("solve", "--edges", "--format=vertex-csv", input).out())
                .contains("vertex,neighbor,color,", "\nAjax,Benfica,1,", "\nBenfica,'=Celtic,2,");
        assertThat(Chi.run("solve", "--edges", "--coloring", "--format=jsonl", input)
                        .out())
                .contains("\"max_degree\":2,\"coloring\":[1,2],", "\"edges\":[[1,2],[2,3]]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {":Ab\n", "a,b\na,b\nb,c\n"})
    void aMultigraphGetsNoIndex(String doubled) throws IOException {
        Path input = Samples.write(directory, "doubled", doubled);
        for (String command : new String[] {"solve", "count"}) {
            Chi run = Chi.run(command, "--edges", "--format=csv", input);
            assertThat(run.err()).as(command).contains("multigraph");
            assertThat(run.code()).isEqualTo(1);
        }
        assertThat(Chi.run("count", "--format=csv", input).lines()).containsExactly("chi,graphs", "2,1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl"})
    void savedEdgeColoringsAreVerified(String format) throws IOException {
        Path input = Samples.write(directory, "g.g6", SQUARE, PENTAGON, K4, PETERSEN, "B?\n", BAD);
        Path saved = directory.resolve("saved");
        Chi.run("solve", "--edges", "--coloring", "--stats", "--format", format, input, "-o", saved);
        Chi verified = Chi.run("verify", saved, input, "--strict");
        assertThat(verified.out())
                .contains("6 records, 0 failed", "5 upper bounds confirmed", "4 lower bounds confirmed")
                .contains("#4: lower bound 4 (by frontier) not rechecked");
        assertThat(verified.err()).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "coloring":[1,2] | "coloring":[1,1] | two edges at vertex 2 both have color 1
            "coloring":[1,2] | "coloring":[1,3] | not from 1 to 2
            "coloring":[1,2] | "coloring":[1]   | 1 entries for 2 edges
            [[1,2],[2,3]]    | [[1,2],[1,3]]    | not the graph's edges
            "max_degree":2   | "max_degree":1   | max_degree is 1
            """)
    void falseEdgeClaimsAreCaught(String truth, String lie, String fault) throws IOException {
        Path input = Samples.write(directory, "path.col", "p edge 3 2\ne 1 2\ne 2 3\n");
        String record = Chi.run("solve", "--edges", "--coloring", "--format=jsonl", input)
                .out();
        Chi verified = Chi.run("verify", Samples.write(directory, "saved", record.replace(truth, lie)), input);
        assertThat(verified.out()).contains(fault);
        assertThat(verified.code()).isEqualTo(4);
    }

    @Test
    void aRunResumesOnlyWithTheSameQuestion() throws IOException {
        Path input = Samples.write(directory, "g.g6", K4, PETERSEN);
        Path output = directory.resolve("out");
        for (int run = 0; run < 2; run++) {
            assertThat(Chi.run("count", "--edges", "--format=csv", input, "-o", output, "--resume")
                            .code())
                    .isZero();
        }
        assertThat(Chi.run("count", "--format=csv", input, "-o", output, "--resume")
                        .err())
                .contains("--edges");
        assertThat(Files.readString(output)).isEqualTo("chi,graphs\n3,1\n4,1\n");

        Chi.run("filter", "--critical=edge", input, "-o", output, "--force");
        assertThat(Chi.run("filter", "--critical=vertex", input, "-o", output, "--resume")
                        .code())
                .isEqualTo(2);
    }

    @Test
    void criticalGraphsAreKept() throws IOException {
        Path input = Samples.write(directory, "g.g6", SQUARE, PENTAGON, ANTIHOLE, GROETZSCH, PETERSEN);
        assertThat(Chi.run("filter", input, "--critical", "vertex").out()).isEqualTo(PENTAGON + ANTIHOLE + GROETZSCH);
        assertThat(Chi.run("filter", input, "--critical", "edge").out()).isEqualTo(PENTAGON + GROETZSCH);
        assertThat(Chi.run("filter", input, "--critical", "edge", "--chi", "4", "--invert")
                        .out())
                .isEqualTo(SQUARE + PENTAGON + ANTIHOLE + PETERSEN);
    }
}
