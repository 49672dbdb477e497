package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListsAndGroupsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1: 2 3/2: 1/3: 1/4:",
                "4://1: 2, 3//2: 1//3: 1",
                "1:2,3/2:1/3:1/4:",
                "My graph/1: 2\t3/4:",
                "/Graph 1, order 4./  1 : 2/     3;/  2 : 1;/  3 : 1;/  4 : ;",
                "1: 2/1: 3/4:",
                "Name: Star/1: 2, 3/2: 1/3: 1/4:/Chromatic number: 2",
                "Node 1: 2 3/Node 2: 1/Node 3: 1/Node 4:",
                "1 2 3/2 1/3 1/4",
                "1 -> 2, 3/2 -> 1/3 -> 1/4 ->",
                "node,neighbors/1,2 3/2,1/3,1/4,",
                "Exam;Conflicts with/1;2, 3/2;1/3;1/4;",
                "Exam,Conflict 1,Conflict 2/1,2,3/4,,",
                "1: 2 3/2: 1/3: 1//4:",
                "{/1: [2, 3],/2: [1],/3: [1],/4: []/}"
            })
    void adjacencyListsReadAlike(String text) {
        assertThat(Reading.of(text.replace('/', '\n')).edges()).isEqualTo("1-2 1-3 4");
    }

    @ParameterizedTest
    @CsvSource({
        "1: 2/2: 1//1: 2 3/2: 1/3: 1, 2/1 3/2",
        "1: 2/2: 1/1: 2 3/2: 1/3: 1, 2/1 3/2",
        "1: 2 3/2: 3//1: 2, 3/3 2/1",
        "Graph 1/1 2/2 3//Graph 2/1 2, 3/2 2/1",
        "# Graph 1/1 2/2 3/# Graph 2/1 2, 3/2 2/1",
        "Graph 1:/a: b/Graph 2:/Graph 3:/x: y, 2/1 0/0 2/1",
        "1: 2/2: 1 3//3: 2, 3/2",
        "0 1 2 3/1 0 2 3/2 0 1 3/3 0 1 2, 4/6",
        "Graph 1/1: 2/Graph 2/1: 2/2: 1/oops/Graph 3/1: 2, 2/1 error 2/1",
        "1: 2/2: 1/oops/3: 1, error"
    })
    void graphsAreToldApart(String text, String sizes) {
        assertThat(Reading.of(text.replace('/', '\n')).sizes()).isEqualTo(sizes);
    }

    @Test
    void namesMayHaveSpacesAndKeepTheOrderOfTheirRows() {
        assertThat(Reading.of("Art: Math, Civil Law\nCivil Law: Art\n").only().labels())
                .containsExactly("Art", "Civil Law", "Math");
        assertThat(Reading.of("Civil Law: Art\nArt: Civil Law\n").edges()).isEqualTo("Art-Civil Law");
        assertThat(Reading.of("Civil Law: Fine Art\nFine Art: Civil Law\n").edges())
                .isEqualTo("Civil Law-Fine Art");
    }

    @Test
    void theExtensionSaysWhatARaggedRowMeans() {
        String text = "# made\n1 2 3\n3 4\n5\n";
        assertThat(Reading.named("a.adjlist", text).edges()).isEqualTo("1-2 1-3 3-4 5");
        assertThat(Reading.named("A.STU", text).edges()).isEqualTo("1-2 1-3 2-3 3-4 5");
        assertThat(Reading.named("a.txt", text).errors()).contains("groups", "adjacency-list");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Art Law Math/Math Bio Math/Zoo",
                "Art;Law;Math;/Math;;Bio/;;/Zoo;;",
                "Spring term//Art,Law,Math/Math,Bio/Zoo",
                "Exam 1,Exam 2,Exam 3/Art,Law,Math/Math,Bio,/Zoo,,",
                "Student,Exam 1,Exam 2,Exam 3/Ann,Art,Law,Math/Bo,Math,Bio/Cy,Zoo",
                "Ann: Art, Law, Math/Bo: Math, Bio/Cy: Zoo",
                "Ann;Art, Law, Math/Bo;Math, Bio/Dee;Law, Art/Cy;Zoo",
                "Student,Exams/Ann,Art,Law,Math/Bo,Math,Bio/Cy,Zoo",
                "Exam 3,Exam 2,Exam 1,Student/Art,Law,Math,Ann/,Math,Bio,Bo/,,Zoo,Cy",
                "Student;Exams/Ann;Art, Law, Math/Bo;Math, Bio/Cy;Zoo",
                "No,Surname,Exam 1,Exam 2,Exam 3,Note/1,Ann,Art,Law,Math,late/2,Bo,Math,Bio,NA,late/3,Cy,Zoo,-,-",
                "student,exam/Ann,Art/Bo,Math/Ann,Law/Cy,Zoo/Bo,Bio/Ann,Math",
                ",Art,Law,Math,Bio,Zoo,Total/Ann,x,x,x,,,3/Bo,,,x,x,,2/Total,1,1,2,1,0,5",
                "Art,Law,Math,Bio,Zoo/1,1,1,0,0/0,0,1,1,0"
            })
    void groupsReadAlike(String text) {
        assertThat(Reading.of(text.replace('/', '\n'), InputFormat.GROUPS).edges())
                .isEqualTo("Art-Law Art-Math Bio-Math Law-Math Zoo");
    }

    @Test
    void threeNumberedColumnsAreGroups() {
        assertThat(Reading.of("Student,Exam 1,Exam 2,Exam 3\nAnn,Art,Law,Math\nBo,Bio,,\n")
                        .edges())
                .isEqualTo("Art-Law Art-Math Bio Law-Math");
    }

    @Test
    void wordsAboveNumbersAreATitle() {
        Reading reading = Reading.named("a.stu", "Enrolments of spring\n01 02\n02 03\n");
        assertThat(reading.edges()).isEqualTo("01-02 02-03");
        assertThat(reading.note()).contains("skipped \"Enrolments of spring\"");
        assertThat(Reading.named("a.stu", "Student exams\n01 02\n02 03 04\n").sizes())
                .isEqualTo("4/4");
    }

    @Test
    void listsThatMayMeanSomethingElseAreRefused() {
        assertThat(Reading.of("Ann: Art Law\nBo: Law\nCy: Art\n").errors()).contains("--input-format groups");
        assertThat(Reading.of("a: b, c\nb: a c\nc: a, b\n").errors()).contains("do not agree");
        assertThat(Reading.of(",Art,Law,Math\nAnn,1,1,0\nBo,0,1,1\nCy,0,0,1\nDi,1,0,1\n")
                        .sizes())
                .isEqualTo("error");
        assertThat(Reading.of(",Art,Law,Math\nAnn,x,x,\nBo,,x,x\n").errors()).contains("--input-format groups");
    }

    @Test
    void enrolmentsAreGroupedByStudent() {
        Reading reading = Reading.of("Term,Course code,Student ID\n1,Art,7\n1,Law,8\n1,Law,7\n1,Math,8\n");
        assertThat(reading.edges()).isEqualTo("Art-Law Law-Math");
        assertThat(reading.note()).isEqualTo("in: read as enrolments: 2 of \"Student ID\", 3 of \"Course code\"");
        assertThat(reading.warnings()).isEmpty();
        ReadOptions options =
                ReadOptions.defaults().withFormat(InputFormat.GROUPS).withColumns("1", "2");
        assertThat(Reading.of("7 Art\n8 Law\n7 Law\n8 Math\n", options).edges()).isEqualTo("Art-Law Law-Math");
        assertThat(Reading.of("student,friend\nAnn,Bo\nAnn,Cy\n").edges()).isEqualTo("Ann-Bo Ann-Cy");
    }
}
