package dev.chi.cli.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.Chi;
import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PolynomialCommandTest {
    private static final String FOUR_CYCLE = Graph6.encode(Families.cycle(4));

    @TempDir
    Path dir;

    @Test
    void printsTheFourCycleOfFigureII4() throws IOException {
        Path file = file(FOUR_CYCLE);
        Chi run = Chi.run("polynomial", file, "--at", "3,-1");
        assertThat(run.code()).isZero();
        assertThat(run.lines())
                .containsExactly(
                        file + " #1  n=4 m=4 chi=2",
                        "  P(x) = x^4 - 4x^3 + 6x^2 - 3x",
                        "       = (x)_4 + 2(x)_3 + (x)_2",
                        "  P(3) = 18",
                        "  P(-1) = 14");
    }

    @Test
    void machineFormatsListCoefficientsFromDegreeZero() throws IOException {
        Path file = file(FOUR_CYCLE);
        assertThat(Chi.run("polynomial", file, "--at", 3, "--format", "csv").lines())
                .containsExactly(
                        "source,index,n,m,status,chi,powers,falling_factorials,at_3,message",
                        file + ",1,4,4,exact,2,0 -3 6 -4 1,0 0 1 2 1,18,");
        assertThat(Chi.run("polynomial", file, "--at", 3, "--format", "jsonl").out())
                .endsWith("\"powers\":[\"0\",\"-3\",\"6\",\"-4\",\"1\"],"
                        + "\"falling_factorials\":[\"0\",\"0\",\"1\",\"2\",\"1\"],\"at_3\":\"18\"}\n");
    }

    @Test
    void aBadRecordDoesNotEndTheRun() throws IOException {
        Chi run = Chi.run("polynomial", file(FOUR_CYCLE, "D~", FOUR_CYCLE), "--format", "csv");
        assertThat(run.code()).isEqualTo(1);
        assertThat(statuses(run)).containsExactly("exact", "error", "exact");
        assertThat(run.err()).contains("graphs.g6:2");
    }

    @Test
    void anAnswerThatCannotFitIsNotStarted() throws IOException {
        Chi run = Chi.run("polynomial", file("p edge 400000 1", "e 1 2"), "--format", "csv");
        assertThat(run.out()).contains("not started", "degree 400,000").doesNotContain("was reached");
        assertThat(run.code()).isEqualTo(3);
    }

    @Test
    void aLimitIsNamed() throws IOException {
        String hard = Graph6.encode(Families.random(60, 600, 1));
        Chi starved = Chi.run("polynomial", file(hard, FOUR_CYCLE), "--format", "csv", "--memory-limit", "1m");
        assertThat(starved.code()).isEqualTo(3);
        assertThat(statuses(starved)).containsExactly("unfinished", "exact");
        assertThat(starved.out()).contains("memory limit");
        Chi late = Chi.run("polynomial", file(hard), "--time-limit", "1ms");
        assertThat(late.code()).isEqualTo(3);
        assertThat(late.out()).contains("time limit");
    }

    private Path file(String... records) throws IOException {
        return Files.write(dir.resolve("graphs.g6"), List.of(records));
    }

    private static List<String> statuses(Chi run) {
        return run.lines().stream().skip(1).map(line -> line.split(",", -1)[4]).toList();
    }
}
