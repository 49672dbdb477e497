package dev.chi.spark;

import static dev.chi.spark.LocalSpark.SESSION;
import static dev.chi.spark.LocalSpark.job;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Options;
import dev.chi.spark.LocalSpark.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

class SolveJobTest {
    @TempDir
    Path directory;

    @Test
    void givesRow7WithEachGraphsIndexAndColoring() throws IOException {
        Path file = Files.write(directory.resolve("all-7.g6"), Samples.ALL_7);
        assertThat(job("solve", file, "--output", output(), "--coloring").code())
                .isZero();

        Dataset<Row> table = SESSION.read().parquet(output().toString());
        assertThat(String.join(",", table.columns()))
                .isEqualTo("source,index,n,m,status,chi,lower,upper,engine,seconds,coloring,message,graph6");
        List<Row> rows = inOrder(table);
        assertThat(column(rows, "graph6")).isEqualTo(Samples.ALL_7);
        assertThat(column(rows, "source")).containsOnly(file.toString());
        assertThat(column(rows, "chi").stream().collect(Collectors.groupingBy(chi -> chi, Collectors.counting())))
                .hasToString("{1=1, 2=87, 3=579, 4=318, 5=52, 6=6, 7=1}");
        for (Row row : rows) {
            List<Integer> coloring = row.getList(row.fieldIndex("coloring"));
            assertThat(Samples.isColoring(row.getAs("graph6"), coloring, row.<Integer>getAs("chi")))
                    .isTrue();
        }
        assertThat(output().resolve("_SUCCESS")).exists();
        assertThat(output()).isDirectoryNotContaining(Files::isDirectory);
    }

    @ParameterizedTest
    @EnumSource(names = {"PARQUET", "CSV", "JSON"})
    void badLinesAndSurvivorsKeepTheirRows(StorageFormat format) throws IOException {
        List<String> lines = List.of(Samples.HOPELESS, "", Samples.TRIANGLE, Samples.HOPELESS, "B\"w,x", "C\\");
        assertThat(Samples.HOPELESS).contains("\\");
        Path file = Files.write(directory.resolve("a, \"b\".g6"), lines);
        Run run = job(
                "solve",
                file,
                "--output=" + output(),
                "--format=" + format,
                "--first-limit=0",
                "--time-limit=50ms",
                "--split-size=8k",
                "--stats",
                "--coloring");
        assertThat(run.err()).contains("2 optimal, 2 bounded, 1 error");
        assertThat(run.code()).isEqualTo(1);

        List<Row> rows = read(format, true);
        assertThat(column(rows, "source")).containsOnly(file.toString());
        assertThat(column(rows, "status")).containsExactly("bounded", "optimal", "bounded", "error", "optimal");
        assertThat(column(rows, "chi")).containsExactly(null, 3, null, null, 3);
        assertThat(column(rows, "graph6"))
                .isEqualTo(lines.stream().filter(line -> !line.isEmpty()).toList());
        assertThat(rows.get(0).<Integer>getAs("lower")).isBetween(2, rows.get(0).<Integer>getAs("upper") - 1);
        assertThat(rows.get(3).<String>getAs("message")).startsWith(file + ":5: ");
        assertThat(rows.get(1).<Object>getAs("coloring").toString()).containsPattern("1,? 2,? 3");
    }

    @Test
    void theSecondPassProvesWhatTheFirstLeft() throws IOException {
        Path file = Files.write(directory.resolve("hard.g6"), List.of(Samples.NEEDS_SEARCH));
        Run run = job("solve", file, "--output", output(), "--first-limit=0", "--engine=corneil-graham");
        assertThat(run.code()).isZero();
        List<Row> rows = read(StorageFormat.PARQUET, false);
        assertThat(column(rows, "chi")).containsExactly(6);
        assertThat(column(rows, "engine")).containsExactly("corneil-graham");
    }

    @Test
    void deterministicReachesTheSearchButNotASplitOne() throws IOException {
        ChiOptions chi = CommandLine.populateCommand(new ChiOptions(), "--deterministic");
        assertThat(chi.within(Options.defaults()).deterministic()).isTrue();
        Path file = Files.write(directory.resolve("hard.g6"), List.of(Samples.NEEDS_SEARCH));
        assertThat(job("solve", file, "--output", output(), "--deterministic", "--split=4")
                        .code())
                .isEqualTo(2);
        assertThat(job("solve", file, "--output", output(), "--deterministic").code())
                .isZero();
        assertThat(column(read(StorageFormat.PARQUET, false), "chi")).containsExactly(6);
    }

    @Test
    void thePartsOfASplitGraphGiveOneRecord() throws IOException {
        Path file = Files.write(directory.resolve("hard.g6"), List.of(Samples.NEEDS_SEARCH));
        assertThat(job("solve", file, "--output", output(), "--split=4", "--coloring", "--stats")
                        .code())
                .isZero();
        List<Row> rows = read(StorageFormat.PARQUET, true);
        assertThat(column(rows, "chi")).containsExactly(6);
        assertThat(column(rows, "source")).containsExactly(file.toString());
        assertThat(column(rows, "graph6")).containsExactly(Samples.NEEDS_SEARCH);
        assertThat(Samples.isColoring(
                        Samples.NEEDS_SEARCH, rows.get(0).getList(rows.get(0).fieldIndex("coloring")), 6))
                .isTrue();
    }

    @Test
    void anOpenPartLeavesASplitGraphBounded() throws IOException {
        Path file = Files.write(directory.resolve("hard.g6"), List.of(Samples.NEEDS_SEARCH));
        Run run = job("solve", file, "--output", output(), "--split=2", "--time-limit=0");
        assertThat(run.err()).contains("0 optimal, 1 bounded, 0 error");
        assertThat(run.code()).isEqualTo(3);
        assertThat(column(read(StorageFormat.PARQUET, false), "status")).containsExactly("bounded");
    }

    @Test
    void onlyOneGraphCanBeSplit() throws IOException {
        Path file = Files.write(directory.resolve("two.g6"), List.of(Samples.TRIANGLE, Samples.TRIANGLE));
        assertThat(job("solve", file, "--output", output(), "--split=2"))
                .isEqualTo(new Run(2, "", "chi: --split takes one graph, and the input has more\n"));
        assertThat(job("solve", file, "--output", output(), "--split=0").code()).isEqualTo(2);
    }

    @Test
    void incrementalSparse6SurvivesSplitting() throws IOException {
        // A triangle, then a record that removes its edge 0-1, then the same record, which puts it back.
        Path file = Files.writeString(directory.resolve("changes.s6"), ":BcN\n;f\n;f\n".repeat(2));
        Run run = job("solve", file, "--output", output(), "--split-size=4", "--time-limit=1s", "--format=json");
        assertThat(run.code()).isZero();
        assertThat(column(read(StorageFormat.JSON, false), "chi")).containsExactly(3, 2, 3, 3, 2, 3);
    }

    @Test
    void anEmptyInputGivesAnEmptyTable() throws IOException {
        Path file = Files.createFile(directory.resolve("empty.g6"));
        assertThat(job("solve", file, "--output", output()).code()).isZero();
        assertThat(SESSION.read().parquet(output().toString()).select("chi").collectAsList())
                .isEmpty();
    }

    private Path output() {
        return directory.resolve("out");
    }

    private List<Row> read(StorageFormat format, boolean extras) {
        StructType written = LocalSpark.solveColumns(extras, format);
        return inOrder(format.read(SESSION, written, new org.apache.hadoop.fs.Path(output().toString())));
    }

    /** Also checks that the indexes count from 1 without a gap. */
    private static List<Row> inOrder(Dataset<Row> table) {
        List<Row> rows = new ArrayList<>(table.collectAsList());
        rows.sort(Comparator.comparing(row -> row.<Long>getAs("index")));
        for (int i = 0; i < rows.size(); i++) {
            assertThat(rows.get(i).<Long>getAs("index")).isEqualTo(i + 1);
        }
        return rows;
    }

    private static List<Object> column(List<Row> rows, String name) {
        return rows.stream().map(row -> row.<Object>getAs(name)).toList();
    }
}
