package dev.chi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertTest {
    @TempDir
    Path directory;

    private Path file(String text) throws IOException {
        return Files.writeString(directory.resolve("in"), text);
    }

    @Test
    void aFaultyRecordIsReportedAndTheOthersAreWritten() throws IOException {
        Chi run = Chi.run("convert", "--to", "dimacs", file("A_\nA\nBO\n"));
        assertThat(run.lines()).containsExactly("p edge 2 1", "e 1 2", "p edge 3 1", "e 1 3");
        assertThat(run.err()).contains("in:2:");
        assertThat(run.code()).isEqualTo(1);
    }

    @Test
    void theExtensionChoosesTheFormatUnlessOneIsNamed() throws IOException {
        Path out = directory.resolve("out.col");
        assertThat(Chi.run("convert", file("A_\n"), "-o", out).code()).isZero();
        assertThat(out).hasContent("p edge 2 1\ne 1 2");
        assertThat(Chi.run("convert", file("A_\n"), "-o", out, "--force", "--to", "s6")
                        .code())
                .isZero();
        assertThat(out).hasContent(":An");
    }

    @Test
    void anEdgeListHoldsOneGraph() throws IOException {
        Chi run = Chi.run("convert", "--to", "csv", file("BO\nA_\n"));
        assertThat(run.lines()).containsExactlyInAnyOrder("source,target", "1,3", "2,");
        assertThat(run.err()).contains("holds one graph");
        assertThat(run.code()).isEqualTo(2);
    }

    @Test
    void neitherAnInputNorAnEarlierFileIsOverwritten() throws IOException {
        Path in = file("A_\n");
        Path out = Files.writeString(directory.resolve("out"), "earlier");
        assertThat(Chi.run("convert", "--to", "s6", "--force", "--output", in, in)
                        .code())
                .isEqualTo(2);
        assertThat(Chi.run("convert", "--to", "s6", "--output", out, in).code()).isEqualTo(2);
        assertThat(out).hasContent("earlier");
        assertThat(Chi.run("convert", "--to", "s6", "--force", "--output", out, in)
                        .code())
                .isZero();
        assertThat(out).hasContent(":An");
        assertThat(in).hasContent("A_");
    }

    @Test
    void theOptionsForReadingReachTheReader() throws IOException {
        Path in = directory.resolve("in");
        Files.writeString(in, "x/y/z\np/q/r\n1/Право/Физика\n2/физика/Химия\n", Charset.forName("windows-1251"));
        String options = "--encoding windows-1251 --separator / --skip-lines 1 --header --columns 2,3 --merge-names";
        Chi run = Chi.run((Object[]) ("convert --to csv " + options + " IN")
                .replace(" ", "\n")
                .replace("IN", in.toString())
                .split("\n"));
        assertThat(run.lines()).containsExactly("source,target", "Право,Физика", "Физика,Химия");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "Authors", "2,1"})
    void aCellIsAGroupOnEitherSideOfItsName(String columns) throws IOException {
        Path papers = file("Authors,Paper\nAnn; Bo,On soil\nBo; Cy,On peat\n");
        Chi run = Chi.run(
                "convert", "--to=csv", "--input-format=groups", "--split-cells=;", "--columns", columns, papers);
        assertThat(run.lines()).containsExactly("source,target", "Ann,Bo", "Bo,Cy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a "})
    void aNameThatATableWouldLoseIsRefused(String name) throws IOException {
        Path dot = file("graph { a -- b -- \"" + name + "\" }\n");
        Chi run = Chi.run("convert", "--to=adjacency-list", dot);
        assertThat(run.err()).contains("use graphml");
        assertThat(run.code()).isNotZero();
    }

    @ParameterizedTest
    @CsvSource({"--encoding, none", "--separator, ab", "--columns, 0", "--skip-lines, x", "--input-format, leda"})
    void aWrongValueIsWrongUsage(String option, String value) throws IOException {
        Chi run = Chi.run("convert", "--to", "g6", option, value, file("A_\n"));
        assertThat(run.err()).contains(option);
        assertThat(run.code()).isEqualTo(2);
    }
}
