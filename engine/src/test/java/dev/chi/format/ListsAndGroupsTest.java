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
        "a: b/b: a//x: y/y: x, 2/1 2/1",
        "Graph 1:/a: b/Graph 2:/Graph 3:/x: y, 2/1 0/0 2/1",
        "1: 2/2: 1 3//3: 2, 3/2",
        "1: 2/2: 1/oops/3: 1, error"
    })
    void graphsAreToldApart(String text, String sizes) {
        assertThat(Reading.of(text.replace('/', '\n')).sizes()).isEqualTo(sizes);
    }

    @Test
    void namesMayHaveSpacesAndKeepTheOrderOfTheirRows() {
        assertThat(Reading.of("Art: Math, Civil Law\nCivil Law: Art\n").only().labels())
                .containsExactly("Art", "Civil Law", "Math");
        assertThat(Reading.of("Civil Law: Fine Art\nFine Art: Civil Law\n").edges()).isEqualTo("Civil Law-Fine Art");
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
                "Ann: Art, Law, Math/Bo: Math, Bio/Cy: Zoo"
            })
    void groupsReadAlike(String text) {
        assertThat(Reading.of(text.replace('/', '\n'), InputFormat.GROUPS).edges())
                .isEqualTo("Art-Law Art-Math Bio-Math Law-Math Zoo");
    }

    @Test
    void threeNumberedColumnsAreGroups() {
        assertThat(Reading.of("Student,Exam 1,Exam 2,Exam 3\nAnn,Art,Law,Math\nBo,Bio,,\n").edges())
                .isEqualTo("Art-Law Art-Math Bio Law-Math");
    }

    @Test
    void wordsAboveNumbersAreATitle() {
        Reading reading = Reading.named("a.stu", "Enrolments of spring\n01 02\n02 03\n");
        assertThat(reading.edges()).isEqualTo("01-02 02-03");
        assertThat(reading.warning()).contains("a.stu:1: skipped the title");
    }

    @Test
    void labelledGroupsReadAsListsComeWithAWarning() {
        assertThat(Reading.of("Ann: Art Law\nBo: Law\nCy: Art\n").warning()).contains("--input-format groups");
    }
}
