package dev.chi.format;

import static dev.chi.format.Offers.options;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are not the plain edge lists they look like. A tilde stands for a line end. */
class EvidenceTest {
    private static final String ENROLMENTS = "Ann,Art~Ann,Law~Bo,Law~Bo,Zoo";

    private static String lines(String text) {
        return text.replace('~', '\n').replace("\\t", "\t");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/tables-read.txt", delimiter = '§', quoteCharacter = '^')
    void aTableWithOneReadingIsRead(String text, String edges) {
        Reading reading = Reading.of(lines(text));
        assertThat(reading.edges()).isEqualTo(edges);
        assertThat(reading.warnings()).allMatch(warning -> warning.endsWith("weights are ignored"));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/tables-refused.txt", delimiter = '§', quoteCharacter = '^')
    void aTableWithNoneOrTwoIsRefused(String text, String error) {
        Reading reading = Reading.of(lines(text));
        assertThat(reading.errors()).contains(error);
        assertThat(reading.sizes()).doesNotContain("/");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/tables-asked.txt", delimiter = '§', quoteCharacter = '^')
    void aDoubtOffersACommandThatGivesTheGraph(String text, String question, String edges) {
        assertThat(Reading.of(lines(text)).errors()).as(text).contains(question);
        assertThat(Offers.tried(lines(text)).stream().map(Reading::edges)).contains(edges);
    }

    @Test
    void aRefusalShowsTheRowsAndKeepsTheGivenOptions() {
        String text = "Student,Exam,Ok?\nAnn,Art,it's \u001B$(so)\nAnn,Law,dropped\nAnn,Zoo,it's \u001B$(so)\n";
        Reading reading = Reading.of(text, options("--merge-names"));
        assertThat(reading.note())
                .contains("\n  | 1            2            3\n  | Student      Exam         Ok?\n")
                .contains("\n    chi solve in --rows '3!=dropped' --merge-names\n")
                .doesNotContain("\u001B");
        assertThat(reading.errors()).contains("; give --rows '3!=dropped' (").doesNotContain("\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            Name,T,Exam~Ann,a,Art~Ann,b,Law~Ann,c,Zoo   § --rows T=A --rows T=b                        § Art-Law
            Name,T,Exam~Ann,a,Art~Ann,b,Law~Ann,c,Zoo   § --rows t!=a --rows 3!=Bio                    § Law-Zoo
            n,a,x,b~Ann,Art,1,Law~Bo,Law,2,Zoo          § --header --input-format groups --columns 1,2/4 § Art-Law Law-Zoo
            Ann,Bo~Art,Law~Law,Zoo                      § --transpose --no-header --input-format groups --columns 2- § Art-Law Law-Zoo
            Name,Exam~Ann,Art~Bo,Law                    § --split-cells ''                             § Art Law
            Id,Note,a,b~1,x y,0,1~2,z,1,0               § --input-format adjacency-matrix --columns 3- § a-b
            """)
    void optionsReadAnyTable(String text, String options, String edges) {
        assertThat(Reading.of(lines(text), options(options)).edges()).isEqualTo(edges);
    }

    @ParameterizedTest
    @ValueSource(strings = {"student,exam", "exam,student", "1,2", "2,1"})
    void chosenColumnsKeepTheirMeaning(String columns) {
        assertThat(Reading.of(lines("student,exam~" + ENROLMENTS), options("--columns " + columns))
                        .edges())
                .isEqualTo("Art-Law Law-Zoo");
    }

    @Test
    void theEvidenceComesFromAllRows() {
        String star = IntStream.range(0, 5000)
                .mapToObj(i -> "n" + i % 50 + ",m" + i + "\n")
                .collect(Collectors.joining());
        String back = IntStream.range(0, 50)
                .mapToObj(i -> "m" + i + ",n" + (i + 1) % 50 + "\n")
                .collect(Collectors.joining());
        assertThat(Reading.of("Who,Whom\n" + star).errors()).contains("not clear");
        assertThat(Reading.of("Who,Whom\n" + star + back).sizes()).isEqualTo("5050/5050");

        String alike = IntStream.range(0, 5000)
                .mapToObj(i -> i / 2 + ",c" + i % 7 + ",m" + i % 7 + "\n")
                .collect(Collectors.joining());
        assertThat(Reading.of("Student,Course,Module\n" + alike).sizes()).isEqualTo("7/7");
        assertThat(Reading.of("Student,Course,Module\n" + alike + "1,c1,m5\n").errors())
                .contains("is not explained");
    }

    @ParameterizedTest
    @CsvSource({"3, 5000/7500", "2, 5000/2500"})
    void aLongMetisFileIsRecognisedByItsFirstLines(int kind, String sizes) {
        StringBuilder text = new StringBuilder("5000 " + (kind == 3 ? 7500 : 2500) + "\n");
        for (int v = 0; v < 5000; v++) {
            text.append(
                            kind == 3
                                    ? (v + 1) % 5000 + 1 + " " + ((v + 4999) % 5000 + 1) + " " + ((v + 2500) % 5000 + 1)
                                    : (v ^ 1) + 1)
                    .append('\n');
        }
        assertThat(Reading.of(text.toString()).sizes()).isEqualTo(sizes);
    }
}
