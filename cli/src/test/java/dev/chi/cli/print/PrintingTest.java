package dev.chi.cli.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.Chi;
import dev.chi.cli.Samples;
import dev.chi.cli.text.Quoting;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.record.Cells;
import dev.chi.internal.record.Page;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrintingTest {
    private static final String EXAMS = "Algebra,Géo\nGéo,=SUM(A1)\n=SUM(A1),\"Law, public\"\n";

    @TempDir
    Path directory;

    @Test
    void numbersAreFormattedAsTheJdkDoes() {
        Random random = new Random(1);
        Page page = new Page();
        StringBuilder expected = new StringBuilder();
        for (long power = 1; power < Long.MAX_VALUE / 10; power *= 10) {
            for (long value : new long[] {power - 1, power, power + 1, random.nextLong(power * 10)}) {
                page.number(value).put(' ').seconds(value).put(' ');
                expected.append(value + " " + BigDecimal.valueOf(value, 9).toPlainString() + " ");
            }
        }
        assertThat(new String(page.bytes(), 0, page.length(), UTF_8)).isEqualTo(expected.toString());
    }

    @Test
    void everyQuarterOfAWordGetsTheRightDigits() {
        Page page = new Page();
        StringBuilder expected = new StringBuilder();
        for (long half = 0; half < 10_000; half++) {
            for (long value : new long[] {half, half * 10_001, half * 10_000 + 9999, 99_990_000 + half}) {
                page.number(value).put(' ');
                expected.append(value).append(' ');
            }
        }
        assertThat(new String(page.bytes(), 0, page.length(), UTF_8)).isEqualTo(expected.toString());
    }

    @Test
    void cachedTextNeverCrossesFromOneRecordToAnother() throws IOException {
        StringBuilder graphs = new StringBuilder();
        List<String> expected = new ArrayList<>();
        // The sizes of these forests are 256 apart for the same order, so they share places in the cache.
        for (int i = 0; i < 600; i++) {
            int size = 1 + i % 3 * 256;
            GraphBuilder star = Graph.builder(600 + i % 2);
            IntStream.rangeClosed(1, size).forEach(leaf -> star.addEdge(0, leaf));
            graphs.append(Sparse6.encode(star.build())).append('\n');
            expected.add((i + 1) + "," + star.order() + "," + size + ",optimal,2,2,2,auto,T,");
        }
        Path file = Samples.write(directory, "g.s6", graphs.toString());
        String records = Chi.run("solve", file, "--format", "csv").out().replace(file + ",", "");
        assertThat(Samples.timeless(records).subList(1, 601)).isEqualTo(expected);
    }

    @Test
    void aColoringReadsAsClassesOfNames() throws IOException {
        Chi run = Chi.run("solve", Samples.write(directory, "exams.csv", EXAMS), "--coloring");
        assertThat(run.out()).containsPattern("color [12]: Algebra, =SUM\\(A1\\)\n");
        assertThat(run.out()).containsPattern("color [12]: Géo, \"Law, public\"\n");
    }

    @Test
    void namesStayTextInASpreadsheetAndExactInJson() throws IOException {
        Path file = Samples.write(directory, "exams.csv", EXAMS);
        List<String> rows = Chi.run("solve", file, "--format", "vertex-csv").lines();
        assertThat(rows.get(0)).isEqualTo("\uFEFFvertex,color,source,index,status");
        assertThat(rows.get(3)).matches("'=SUM\\(A1\\),[12],.*exams.csv,1,optimal");
        assertThat(rows.get(4)).startsWith("\"Law, public\",");
        assertThat(Chi.run("solve", file, "--format", "jsonl", "--coloring").out())
                .contains("\"labels\":[\"Algebra\",\"Géo\",\"=SUM(A1)\",\"Law, public\"]");
    }

    @Test
    void quotingCoversFormulasAndControlCharacters() {
        assertThat(List.of("+1", "-a", "@a", " =a", "a\"b", "a\nb", "-").stream()
                        .map(Cells::csv))
                .containsExactly("'+1", "'-a", "'@a", "' =a", "\"a\"\"b\"", "\"a\nb\"", "-");
        assertThat(Cells.json("a\\\"\n")).isEqualTo("\"a\\\\\\\"\\n\"");
        assertThat(Quoting.plain("a\033[2Jb")).isEqualTo("a [2Jb");
    }
}
