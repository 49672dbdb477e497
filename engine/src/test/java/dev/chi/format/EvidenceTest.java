package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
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
    void aTableWithOneReadingIsReadWithoutAWarning(String text, String edges) {
        Reading reading = Reading.of(lines(text));
        assertThat(reading.edges()).isEqualTo(edges);
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/tables-refused.txt", delimiter = '§', quoteCharacter = '^')
    void aTableWithNoneOrTwoIsRefused(String text, String error) {
        Reading reading = Reading.of(lines(text));
        assertThat(reading.errors()).contains(error);
        assertThat(reading.sizes()).doesNotContain("/");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            Kuka,Mikä~Ann,Art~Ann,Law~Bo,Law~Bo,Zoo                   § --header --input-format groups --columns 1,2       § Art-Law Law-Zoo
            Spring~Kuka,Mikä~Ann,Art~Ann,Law~Bo,Law~Bo,Zoo            § --skip-lines 2 --input-format groups --columns 1,2 § Art-Law Law-Zoo
            Exam,Teacher~Art,Ann~Law,Ann~Law,Bo~Zoo,Bo                § --input-format groups --columns 2,1                § Art-Law Law-Zoo
            Exam,Teacher~Art,Ann~Law,Ann~Law,Bo                       § --input-format edge-list                           § Ann-Art Ann-Law Bo-Law
            First name,Surname,Course,Exam~A,L,X,Art~A,L,Y,Law~A,F,X,Law~A,F,Y,Zoo § --columns 1,4                         § Art-Law Law-Zoo
            Links,Rechts~Art,Law~Law,Zoo~Zoo,Art                      § --header                                           § Art-Law Art-Zoo Law-Zoo
            Ann,Bo~Art,Law~Law,Zoo~Zoo,Art                            § --no-header                                        § Ann-Bo Art-Law Art-Zoo Law-Zoo
            4 2~1 2~1 3                                               § --header                                           § 1-2 1-3 4
            4 4~2 4~1 3~2 4~1 3                                       § --input-format metis                               § 1-2 1-4 2-3 3-4
            0,0,1~1,0,2~2,1,2~3,2,3                                   § --columns 2,3                                      § 0-1 0-2 1-2 2-3
            a,b,red~b,c,blue                                          § --columns 1,2                                      § a-b b-c
            1 2 3 -1~2 3 -1~3 4 -1                                    § --input-format adjacency-list                      § 1-2 1-3 2-3 3-4
            Instance 3~1 2~2 3~3 4~4 1                                § --skip-lines 1                                       § 1-2 1-4 2-3 3-4
            Name,Badge,Exam~Ann,7,Art~Ann,7,Law~Ann,9,Law~Ann,9,Zoo   § --columns 2,3                                        § Art-Law Law-Zoo
            Student,Course,Sitting~Ann,X,Art~Ann,X,Law~Bo,X,Law~Bo,X,Zoo § --columns 1,3                                     § Art-Law Law-Zoo
            Student,Code,Title~Ann,Art,a~Ann,Law,l~Bo,Law,l~Bo,Zoo,z  § --input-format groups --columns 1,2                  § Art-Law Law-Zoo
            from,to~1,2.0~2,3.0~3,1.0                                 § --merge-names                                      § 1-2.0 1-3.0 2.0-3.0
            """)
    void theRemedyThatIsOfferedGivesTheGraph(String text, String remedy, String edges) {
        assertThat(Reading.of(lines(text)).errors()).contains(remedy);
        assertThat(Reading.of(lines(text), options(remedy)).edges()).isEqualTo(edges);
    }

    private static ReadOptions options(String line) {
        ReadOptions options = ReadOptions.defaults();
        for (Iterator<String> words = List.of(line.split(" ", -1)).iterator(); words.hasNext(); ) {
            String option = words.next();
            options = switch (option) {
                case "--header", "--no-header" -> options.withHeader(option.equals("--header"));
                case "--merge-names" -> options.withMergeNames(true);
                case "--skip-lines" -> options.withSkipLines(Integer.parseInt(words.next()));
                case "--input-format" ->
                    options.withFormat(InputFormat.valueOf(
                            words.next().toUpperCase(Locale.ROOT).replace('-', '_')));
                default -> {
                    String[] columns = words.next().split(",", -1);
                    yield options.withColumns(columns[0], columns[1]);
                }
            };
        }
        return options;
    }

    @ParameterizedTest
    @ValueSource(strings = {"student,exam", "exam,student", "1,2", "2,1"})
    void chosenColumnsKeepTheirMeaning(String columns) {
        assertThat(Reading.of(lines("student,exam~" + ENROLMENTS), options("--columns " + columns))
                        .edges())
                .isEqualTo("Art-Law Law-Zoo");
    }

    @Test
    void columnsWithoutAHeaderThatShareNoNameGetAWarning() {
        Reading reading = Reading.of(lines(ENROLMENTS));
        assertThat(reading.sizes()).isEqualTo("5/4");
        assertThat(reading.warning()).contains("--input-format groups --columns 1,2");
    }

    @Test
    void theEvidenceComesFromAllRows() {
        String star = IntStream.range(0, 5000)
                .mapToObj(i -> "n" + i % 50 + ",m" + i + "\n")
                .collect(Collectors.joining());
        String back = IntStream.range(0, 50)
                .mapToObj(i -> "m" + i + ",n" + (i + 1) % 50 + "\n")
                .collect(Collectors.joining());
        assertThat(Reading.of("Who,Whom\n" + star).errors()).contains("different things");
        assertThat(Reading.of("Who,Whom\n" + star + back).sizes()).isEqualTo("5050/5050");

        String alike = IntStream.range(0, 5000)
                .mapToObj(i -> i / 2 + ",c" + i % 7 + ",m" + i % 7 + "\n")
                .collect(Collectors.joining());
        assertThat(Reading.of("Student,Course,Module\n" + alike).sizes()).isEqualTo("7/7");
        assertThat(Reading.of("Student,Course,Module\n" + alike + "1,c1,m5\n").errors())
                .contains("the exam may be");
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
