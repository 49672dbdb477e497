package dev.chi.spark;

import static dev.chi.spark.LocalSpark.SESSION;
import static dev.chi.spark.LocalSpark.job;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.spark.LocalSpark.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jobs and the keys beyond a plain chromatic number. */
class QuestionsTest {
    private static final String PENTAGON = "Dhc";

    @TempDir
    Path directory;

    @Test
    void aTableHasItsFirstExamplesFromAllTasksAndBothPasses() throws IOException {
        String again = Sparse6.encode(Graph6.decode(Samples.NEEDS_SEARCH));
        write("a.g6", Samples.ALL_7.subList(0, 300));
        write("b.g6", List.of(Samples.ALL_7.get(300), Samples.NEEDS_SEARCH, again));
        write("c.g6", Samples.ALL_7.subList(301, 1044));
        Run run = job(
                "count",
                input(),
                "--by=m",
                "--where=chi > 0 and (n == 7 or chi == 6)",
                "--examples=2",
                "--split-size=2k",
                "--first-limit=0",
                "--engine=corneil-graham",
                "--output",
                output());

        StringBuilder expected = new StringBuilder("m,graphs,examples\n");
        for (int m = 0; m <= 21; m++) {
            int size = m;
            List<String> row = Samples.ALL_7.stream()
                    .filter(line -> Graph6.decode(line).size() == size)
                    .toList();
            expected.append(m + "," + row.size() + "," + row.stream().limit(2).collect(Collectors.joining(" ")) + "\n");
        }
        assertThat(run.out()).isEqualTo(expected + "236,2," + Samples.NEEDS_SEARCH + " " + Samples.NEEDS_SEARCH + "\n");
        assertThat(run.err()).contains("left for the second");
        assertThat(run.code()).isZero();
        Dataset<Row> table = SESSION.read().parquet(output().toString());
        assertThat(table.schema().catalogString())
                .isEqualTo("struct<status:string,m:bigint,graphs:bigint,examples:array<string>>");
        assertThat(table.first().getList(3)).containsExactly("F????");
    }

    @Test
    void solveSelectsDerivesAndAddsFields() throws IOException {
        write("a.g6", List.of(Samples.TRIANGLE, PENTAGON, "A_"));
        Run run = job(
                "solve",
                input(),
                "--where=n > 2",
                "--of=total",
                "--with=omega,graph6,colorings",
                "--coloring",
                "--time-limit=1d",
                "--first-limit=1d",
                "--output",
                output());
        assertThat(run.code()).isZero();
        Dataset<Row> table = SESSION.read().parquet(output().toString());
        assertThat(String.join(",", table.columns())).endsWith("coloring,labels,message,graph6,of,omega,colorings");
        // A cycle has a total coloring with three colors only if three divides its length, and then just one.
        assertThat(table.selectExpr("index", "graph6", "chi", "omega", "labels[n]", "colorings = '1'")
                        .collectAsList())
                .hasToString("[[1,Bw,3,3,1-2,true], [2,Dhc,4,2,1-2,false]]");
    }

    @Test
    void filterWritesTheMatchesOfBothPassesAndNamesBadLines() throws IOException {
        List<String> lines = new ArrayList<>(Samples.ALL_7);
        lines.addAll(List.of("F??", Samples.NEEDS_SEARCH));
        Path file = write("a b.g6", lines);
        Run run = job(
                "filter",
                file,
                "--where=chi >= 6",
                "--first-limit=0",
                "--engine=corneil-graham",
                "--split-size=4k",
                "--output",
                output());
        assertThat(writtenLines())
                .hasSize(6 + 1 + 1)
                .contains("F~~~w", Samples.NEEDS_SEARCH)
                .isSubsetOf(lines)
                .doesNotHaveDuplicates();
        assertThat(run.err()).contains(file + ":1045: graph6 for 7 vertices", "1045 answered, 0 bounded, 1 error");
        assertThat(run.code()).isOne();
    }

    @Test
    void polynomialGivesExactNumbersAsText() throws IOException {
        write("a.g6", List.of(PENTAGON));
        assertThat(job("polynomial", input(), "--at=3", "--output", output()).code())
                .isZero();
        Row row = SESSION.read().parquet(output().toString()).first();
        assertThat(row.getList(row.fieldIndex("powers"))).containsExactlyInAnyOrder("0", "4", "-10", "10", "-5", "1");
        assertThat(row.<String>getAs("at_3")).isEqualTo("30");
        assertThat(row.<String>getAs("graph6")).isEqualTo(PENTAGON);
    }

    @Test
    void convertKeepsEachGraph() throws IOException {
        write("a.g6", Samples.ALL_7);
        assertThat(job("convert", input(), "--to=sparse6", "--split-size=4k", "--output", output())
                        .code())
                .isZero();
        assertThat(writtenLines().stream().map(Sparse6::decode).map(Graph6::encode))
                .containsExactlyInAnyOrderElementsOf(Samples.ALL_7);
    }

    @Test
    void aWrongQuestionIsWrongUsage() {
        Run run = job("count", "a.g6", "--by=omga");
        assertThat(run.err()).contains("omega").hasLineCount(1);
        assertThat(run.code()).isEqualTo(2);
        assertThat(job("count", "a.g6", "--examples=-1").code()).isEqualTo(2);
        assertThat(job("filter", "a.g6", "--output=x").code()).isEqualTo(2);
        assertThat(job("convert", "a.g6", "--output=x", "--to=dimacs").code()).isEqualTo(2);
        assertThat(job("solve", "a.g6", "--output=x", "--format=text").code()).isEqualTo(2);
    }

    private Path write(String name, List<String> lines) throws IOException {
        return Files.write(Files.createDirectories(input()).resolve(name), lines);
    }

    private Path input() {
        return directory.resolve("in");
    }

    private Path output() {
        return directory.resolve("out");
    }

    private List<String> writtenLines() {
        assertThat(output().resolve("_SUCCESS")).exists();
        return SESSION.read().textFile(output().toString()).collectAsList();
    }
}
