package dev.chi.cli.lists;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.Chi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListTableTest {
    private static final String SITTINGS = "Mon am,Mon pm,Tue am";

    @TempDir
    Path directory;

    private Path exams;

    @BeforeEach
    void triangleWithATail() throws IOException {
        exams = write("exams.csv", "from,to\nAlgebra,Biology\nBiology,Law\nLaw,Algebra\nLaw,Music\n");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }

    /** Each says that Algebra is on Tuesday, Biology on Tuesday or Monday morning, and Music on Monday morning. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Algebra,Tue am\nBiology,Mon am,Tue am\nMusic,Mon am\n",
                "\uFEFFExam;Sitting\r\nAlgebra;Tue am\r\nBiology;Mon am\r\nBiology;Tue am\r\nLaw;\r\nMusic;Mon am\r\n",
                "Fixed exams,\n\nExam,Sittings\nalgebra ,TUE AM\nBiology,\"Mon am, Tue am\"\nMusic,Mon am",
                "# by hand\nAlgebra: Tue*\nBiology: Mon am, Tue am\nMusic: Mon am\n",
                "Sitting\tCourse\tReason\nTue am\tAlgebra\troom\nMon am; Tue am\tBiology\t\nMon am\tMusic\tpiano\n",
                ",vertex,colors\n0,Algebra,Tue am\n1,Biology,\"['Mon am', 'Tue am']\"\n2,Music,Mon am\n",
                ",Mon am,Mon pm,Tue am\nAlgebra,,,x\nBiology,x,,x\nMusic,X,,\n"
            })
    void readsListsAsPeopleWriteThem(String table) throws IOException {
        Chi run =
                Chi.run("color", exams, "--colors", SITTINGS, "--allowed", write("t.csv", table), "--format", "jsonl");
        assertThat(run.err()).doesNotContain("warning");
        assertThat(run.code()).isZero();
        assertThat(run.out())
                .contains("\"index\":1,\"n\":4,\"m\":4,\"status\":\"colored\",\"colors\":3,\"seconds\":")
                .endsWith("\"coloring\":[\"Tue am\",\"Mon am\",\"Mon pm\",\"Mon am\"],"
                        + "\"labels\":[\"Algebra\",\"Biology\",\"Law\",\"Music\"]}\n");
    }

    @Test
    void anUnknownNameSuggestsTheNearestEvenInTheFirstRow() throws IOException {
        Chi vertex = Chi.run("color", exams, "--allowed", write("v.csv", "Algebre,red\nLaw,blue\n"));
        assertThat(vertex.code()).isOne();
        assertThat(vertex.err()).contains("v.csv:1: there is no vertex \"Algebre\"; the nearest is \"Algebra\"");
        Path colors = write("c.csv", "Law,Mon am\nMusic,Teu am\n");
        Chi color = Chi.run("color", exams, "--colors", SITTINGS, "--forbidden", colors, "--format", "jsonl");
        assertThat(color.code()).isOne();
        assertThat(color.out()).contains("\"status\":\"error\"", "c.csv:2: there is no color", "nearest is \\\"Tue am");
        assertThat(Chi.run("color", exams, "--colors", 3, "--forbidden", colors).err())
                .contains("c.csv:1: there is no color \"Mon am\"; they are numbered from 1 to 3");
        assertThat(Chi.run("color", exams, "--allowed", directory.resolve("none.csv"))
                        .err())
                .contains("none.csv: no such file");
    }

    @Test
    void listsWithoutColorsAreNeverDropped() throws IOException {
        Chi pattern = Chi.run("color", exams, "--forbidden", write("day.csv", "Law,Tue*\n"));
        assertThat(pattern.code()).isOne();
        assertThat(pattern.err()).contains("day.csv:1: no color in the lists matches \"Tue*\"", "--colors");
        Chi few = Chi.run("color", exams, "--allowed", write("one.csv", "Law,Mon am\n"));
        assertThat(few.code()).isEqualTo(5);
        assertThat(few.err()).contains("without --colors");
    }

    @Test
    void workbooksAreReadBySheetAndNeverWritten() {
        String book = "../docs/examples/exams.xlsx";
        assertThat(Chi.run("color", exams, "--allowed", book).err())
                .contains(book + "#Fixed or " + book + "#Forbidden")
                .doesNotContain("--sheet");
        Path target = directory.resolve("timetable.xlsx");
        assertThat(Chi.run("color", exams, "-o", target).code()).isEqualTo(2);
        assertThat(target).doesNotExist();
    }

    /** The first two exams conflict, so the right columns make the case impossible, or fix the colors. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Exam,Slot,Room/Algebra,4,1/Biology,4,2             | 1,2    | "status":"impossible"
            Exam,Allowed,Forbidden/Algebra,4,1/Biology,4,2     | 1,2    | "status":"impossible"
            Exam,Not on/Algebra,4/Biology,4                    | 1,2    | "status":"impossible"
            Exam,Earliest,Latest/Algebra,1,3/Biology,1,1/Law,3,3 | 1,2..3 | "coloring":[2,1,3,
            """)
    void anUnexplainedColumnIsAQuestion(String table, String columns, String answer) throws IOException {
        Path file = write("t.csv", table.replace('/', '\n'));
        Chi asked = Chi.run("color", exams, "--colors", 4, "--allowed", file);
        assertThat(asked.code()).isOne();
        assertThat(asked.err()).contains("t.csv:1: it is not clear", file + "@" + columns);
        assertThat(Chi.run("color", exams, "--colors", 4, "--allowed", file + "@" + columns, "--format", "jsonl")
                        .out())
                .contains(answer);
    }

    @Test
    void onesUnderTheColorsAreMarks() throws IOException {
        Path grid = write("grid.csv", "Exam,1,2,3\nAlgebra,,,1\nBiology,,1,\nLaw,1,,\nMusic,,1,\n");
        assertThat(Chi.run("color", exams, "--allowed", grid, "--format", "jsonl")
                        .out())
                .contains("\"coloring\":[3,2,1,2]");
        Path slots = write("slots.csv", "Exam,Slot 1,Slot 2,Slot 3\nAlgebra,,,1\nBiology,,1,\n");
        assertThat(Chi.run("color", exams, "--colors", 3, "--allowed", slots).err())
                .contains("there is no color \"Slot 3\"");
    }

    @Test
    void aRunThatEndsBeforeItBeginsIsRefused() throws IOException {
        Path run = write("run.csv", "Exam,From,To\nLaw,Tue am,Mon am\n");
        assertThat(Chi.run("color", exams, "--colors", SITTINGS, "--forbidden", run + "@1,2..3")
                        .err())
                .contains("run.csv:2: the first color of the run comes after its last");
    }

    @Test
    void aRowThatSaysNoToEveryColorLeavesNone() throws IOException {
        Path no = write("no.csv", "Exam,a,b,c\nAlgebra,No,No,No\nLaw,No,No,Yes\n");
        assertThat(Chi.run("color", exams, "--colors", "a,b,c", "--allowed", no).code())
                .isEqualTo(5);
        Path blank = write("blank.csv", "Exam,a,b,c\nAlgebra,,,\nLaw,,,x\n");
        assertThat(Chi.run("color", exams, "--colors", "a,b,c", "--allowed", blank)
                        .code())
                .isZero();
    }

    @Test
    void guardedNamesAndLoneVerticesComeBackFromChisOwnFiles() throws IOException {
        Path csv = directory.resolve("out.csv");
        Chi.run("convert", write("g.dot", "graph { \"=1+1\" -- b; \"@c\" }"), "-o", csv);
        assertThat(csv).hasContent("source,target\n\"'=1+1\",b\n\"'@c\",");
        Path timetable = directory.resolve("timetable.csv");
        assertThat(Chi.run(
                                "color",
                                csv,
                                "--colors",
                                "=x,y",
                                "--allowed",
                                write("t.csv", "'=1+1,y\n'@c,'=x\n"),
                                "-o",
                                timetable)
                        .code())
                .isZero();
        assertThat(Chi.run("color", csv, "--colors", "y,=x", "--allowed", timetable, "--format", "jsonl")
                        .out())
                .contains("\"coloring\":[\"y\",\"=x\",\"=x\"],\"labels\":[\"=1+1\",\"b\",\"@c\"]");
    }

    @Test
    void aDoubtAboutTheGraphOffersTheUsersOwnCommand() throws IOException {
        Path table = write("e.csv", "Student,Exam,Registered\nAnn,Art,Yes\nAnn,Law,Yes\nAnn,Zoo,No\n");
        assertThat(Chi.run("color", table, "--colors", "a b,c", "--balance", "--merge-names")
                        .err())
                .contains("\n    chi color --colors='a b,c' --balance " + table + " --rows '3!=No' --merge-names\n");
        assertThat(Chi.run("color", table, "--rows", "3!=No").out()).contains("colored with 2 colors");
    }
}
