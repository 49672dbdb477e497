package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Art,Law\nLaw,Math\n",
                "Art Law\nLaw\tMath",
                "Art , Law ,\r\n,,\r\n\"Law\", \"Math\",\r\n",
                "sep=;\nArt;Law\nLaw;Math\n",
                "Art\t\tLaw\nLaw\tMath\n",
                "Art,Law;\nLaw,Math;\n",
                ",Art,Law\n,Law,Math\n",
                "SOURCE,TARGET\nArt,Law\nSOURCE,TARGET\nLaw,Math\n",
                "weight,to,from\n1,Art,Law\n2,Law,Math\n",
                ",source,target\n0,Art,Law\n1,Law,Math\n",
                "\"from\",\"to\"\n\"1\",\"Art\",\"Law\"\n\"2\",\"Law\",\"Math\"\n",
                "Source,Target,Type\nArt,Law,Undirected\nLaw,Math,Undirected\n",
                "Conflicts, spring term\n\nCourse A,Course B\nArt,Law\nLaw,Math\n",
                "Conflicts\nArt,Law\nLaw,Math\n",
                "Conflicts of the spring term\nArt Law\nLaw Math\n",
                "id,exam1,exam2\n1,Art,Law\n2,Law,Math\n",
                "Fach;Gegenfach;Anzahl\nArt;Law;1,5\nLaw;Math;2,5\n",
                "Course,Conflicts with\nArt,Law\nLaw,Math\n",
                "# note\nArt Law # first\n% other\n// more\nLaw Math\n",
                "Art Law {'weight': 1, 'kind': 'x'}\nLaw Math {}\n",
                "Art -- Law;\nLaw -- Math;\n",
                "Art,Law\u00A0\n\u200BLaw,Math\nMath,Law\nArt,Art\n",
                "Art Law\nLaw Math 2\n",
                "0,1\nArt,Law\nLaw,Math\n",
                ",0,1\n0,Art,Law\n1,Law,Math\n",
                "u,v\nArt,Law\nLaw,Math\n",
                "Exam,Exam that clashes\nArt,Law\nLaw,Math\n",
                "Month,Exam,Against\nMay,Art,Law\nJune,Law,Math\n",
                "V1,V2,V3\nArt,Law,4\nLaw,Math,5\n",
                "from,to,x1,x2,x3\nArt,Law,1,2,3\nLaw,Math,4,5,6\n",
                "from,to,rooms\nArt,Law,A;B\nLaw,Math,B;C\n",
                "Source Target\n------ ------\nArt    Law\nLaw    Math\n",
                "| from | to |\n|---|---|\n| Art | Law |\n| Law | Math |\n",
                "Art,Law,2\nLaw,Math,3\nTotal,,5\n"
            })
    void layoutsReadAlike(String text) {
        assertThat(Reading.of(text).edges()).isEqualTo("Art-Law Law-Math");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2\n2 3\n",
                "u v\n1 2\n2 3\n",
                "Graph 1\n1 2\n2 3\n",
                "1 2 0,5\n2 3 1,5\n",
                "1 2\t7\n2 3\t8\n",
                "% sym\n1 2 1 1700000000\n2 3 1 1700000001\n",
                "(1, 2)\n(2, 3)\n",
                "[[1, 2],\n [2, 3]]\n",
                "1-2\n2-3\n",
                "1 2 {'weight': 2}\n2 3 {'weight': 3}\n",
                "```csv\n1,2\n2,3\n```\n",
                "3\n1 2\n2 3\n",
                "3 4\n1 2\n2 1\n2 3\n3 2\n",
                "3 3 2\n1 2\n2 3\n",
                ",0,1\n0,1,2\n1,2,3\n2,2,1\n",
                "u,v,w1,w2\n1,2,5,6\n2,3,7,8\n"
            })
    void numberedLayoutsReadAlike(String text) {
        assertThat(Reading.of(text).edges()).isEqualTo("1-2 2-3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Exam 1,Exam 2/Exam 2,Exam 3 | Exam 1-Exam 2 Exam 2-Exam 3",
                "v1 v2/v3 v4                 | v1-v2 v3-v4",
                "a b/c d                     | a-b c-d",
                "s 1/1 2                     | 1-2 1-s",
                "u v/v w                     | u-v v-w",
                "5 2/1 2/2 7                 | 1-2 2-5 2-7",
                "0 1/1 2/2 0                 | 0-1 0-2 1-2",
                "0 1 1/1 2 1/2 0 1           | 0-1 0-2 1-2",
                "#a,#b/#b,c                  | #a-#b #b-c",
                "9:30,10:30/10:30,11:00      | 10:30-11:00 10:30-9:30",
                "C1: Art,C2: Law             | C1: Art-C2: Law",
                "Civil Law\tArt, Fine        | Art, Fine-Civil Law"
            })
    void dataIsNotTakenForSomethingElse(String text, String edges) {
        assertThat(Reading.of(text.replace('/', '\n')).edges()).isEqualTo(edges);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b/Algebra/b,c              | in:2: expected two names, found one (\"Algebra\")",
                "a,b,1/b,,2                   | in:2: expected two names, found one",
                "a,b,c/b,c,d                  | --input-format",
                "a b/b c/Civil Law c          | in:3: column 3 is not explained",
                "1 2 3/3 4/5                  | --input-format",
                "1 2 3 4 5/2 3 4 5 6          | --input-format",
                "from,to/a,b/b,c,d/c,d        | in:3: column 3 is not explained",
                "3 2/1 2/1 3                  | --no-header",
                "a,b/b,\"c/c,d                | in:2: a quote opens",
                "Ann;Art, Law/Bo;Law, Math/Cy;Art | several names in one cell",
                "Law, Math;Art/Art;Law/Art;Math | several names in one cell",
                "Exam,With,And/a,b,c/b,c,a    | --columns",
                "V1,V2,V3/a,b,c/c,d,a         | --input-format groups",
                "1 2/1,2/2,3/3,4/4,5          | in:1: expected two names",
                "f(a,b)/f(a,b)/b),c         | has brackets",
                "1 Art/2 Law/#/1 2            | Trivial Graph Format",
                "[Exams:2]/120, 1, 2        | ITC"
            })
    void ambiguityIsRefusedWithItsRemedy(String text, String error) {
        assertThat(Reading.of(text.replace('/', '\n')).errors()).contains(error);
    }

    @Test
    void aChosenColumnThatIsEmptyIsNamed() {
        assertThat(Reading.of("a,b\nb,c\n", ReadOptions.defaults().withColumns("1", "5"))
                        .errors())
                .contains("no column \"5\"", "--columns");
    }

    @Test
    void aLoneRowThatCouldBeAHeaderIsAQuestion() {
        assertThat(Reading.of("Exam 1,Exam 2\n").errors()).contains("may be a header");
        assertThat(Reading.of("Algebra,Law\n").warnings()).isEmpty();
    }

    @Test
    void oneColumnOfASheetIsNotTakenForGraph6() {
        assertThat(Reading.named("exams.csv", "Algebra\nBiology\nLaw\n").errors())
                .contains("expected two names")
                .doesNotContain("graph6");
    }

    @Test
    void rowsPastTheSampleAreCheckedToo() {
        assertThat(Reading.of("1 2\n".repeat(30_000) + "1 2 3\n").errors()).startsWith("in:30001: ");
        assertThat(Reading.of("s t\n" + "1 2\n".repeat(30_000) + "s 1\n").sizes())
                .isEqualTo("4/3");
    }

    @Test
    void optionsSettleWhatIsInDoubt() {
        ReadOptions options = ReadOptions.defaults();
        assertThat(Reading.of("3 2\n1 2\n1 3\n", options.withHeader(false)).edges())
                .isEqualTo("1-2 1-3 2-3");
        assertThat(Reading.of("3 2\n1 2\n1 3\n", options.withHeader(true)).edges())
                .isEqualTo("1-2 1-3");
        assertThat(Reading.of("from,to\nto,b\n", options.withHeader(false)).edges())
                .isEqualTo("b-to from-to");
        assertThat(Reading.of("a,b,c\nb,c,d\n", InputFormat.EDGE_LIST).edges()).isEqualTo("a-b b-c");
        assertThat(Reading.of("a b/c,d\n", options.withSeparator('/')).edges()).isEqualTo("a b-c,d");
        assertThat(Reading.of("a,b\nb,c\n", options.withSkipLines(1)).edges()).isEqualTo("b-c");
    }

    @Test
    void columnsAreChosenByNameOrNumber() {
        String text = "Spring\nx,y,z,w\n1,a,9,b\n2,b,9,c\n";
        assertThat(Reading.of(text, ReadOptions.defaults().withColumns("Y", "4"))
                        .edges())
                .isEqualTo("a-b b-c");
        assertThat(Reading.of("0,5,6\n1,6,7\n", ReadOptions.defaults().withColumns("2", "3"))
                        .edges())
                .isEqualTo("5-6 6-7");
        assertThat(Reading.of(text, ReadOptions.defaults().withColumns("y", "q"))
                        .errors())
                .contains("--columns");
    }

    @Test
    void plainWeightsAreAWarning() {
        assertThat(Reading.of("1 2 9\n2 4 1\n").warning()).contains("in:1: weights");
        assertThat(Reading.of("source,target\nArt,Law\nLaw,Math\n").warnings()).isEmpty();
    }

    @Test
    void namesAreKeptAsTypedAndInOrder() {
        assertThat(Reading.of(
                                "\"say \"\"hi\"\"\",=SUM(A1)\n\"two\nlines\",=SUM(A1)\n\"Big\" Law,\"007\"\n007,=SUM(A1)\n")
                        .only()
                        .labels())
                .containsExactly("say \"hi\"", "=SUM(A1)", "two\nlines", "\"Big\" Law", "007");
        assertThat(Reading.of("10 9\n9 100\n").only().labels()).containsExactly("9", "10", "100");
        assertThat(Reading.of("from,to\nFísica,a\nFi\u0301sica,b\n").only().labels())
                .containsExactly("Física", "a", "b");
    }

    @ParameterizedTest
    @CsvSource({"Law, Law.", "Law, LAW", "law, Law", "Law, law", "Civil Law, Civil  Law", "7, 007", "7.0, 7"})
    void similarNamesAreAQuestion(String first, String second) {
        String text = "source,target\n" + first + ",1\n" + second + ",2\n";
        assertThat(Reading.of(text, ReadOptions.defaults().withMergeNames(false))
                        .sizes())
                .isEqualTo("4/2");
        assertThat(Reading.of(text).errors()).contains("in:3:", "--merge-names");
        assertThat(Reading.of(text, ReadOptions.defaults().withMergeNames(true))
                        .only()
                        .labels())
                .containsExactlyInAnyOrder(first, "1", "2");
    }

    @Test
    void codePagesAreGuessedAloudOrNamed() {
        Reading western = Reading.of("Física,Œuvre\n".getBytes(Charset.forName("windows-1252")));
        assertThat(western.only().labels()).containsExactly("Física", "Œuvre");
        assertThat(western.warning()).contains("--encoding");
        Charset cyrillic = Charset.forName("windows-1251");
        assertThat(Reading.of(
                                "Право,Физика\n".getBytes(cyrillic),
                                ReadOptions.defaults().withEncoding(cyrillic))
                        .only()
                        .labels())
                .containsExactly("Право", "Физика");
    }
}
