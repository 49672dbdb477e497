package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphmlTest {
    private static String document(String content) {
        return "<graphml>\n<graph>\n" + content + "\n</graph>\n</graphml>\n";
    }

    @Test
    void nestedGraphsAreFlattenedAndEdgesMayComeFirst() {
        String content = "<edge source='a' target='c'/><node id='a'><graph><node id='c'/></graph></node>"
                + "<node id='b'><data key='g'><node id='picture'/></data></node>";
        assertThat(Reading.of(document(content)).edges()).isEqualTo("a-c b");
    }

    @Test
    void namesReplaceIdsIfEveryNodeHasItsOwn() {
        String text =
                "<graphml><key id='k' attr.name='name'/><graph><node id='n0'><data key='k'>A &amp; B</data></node>"
                        + "<node id='n1'><data key='k'>C</data></node></graph></graphml>";
        assertThat(Reading.of(text).only().labels()).containsExactly("A & B", "C");
        assertThat(Reading.of(text.replace(">C<", ">A &amp; B<")).only().labels())
                .containsExactly("n0", "n1");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, UTF-8", "UTF-16, UTF-16", "UTF-8, UTF-16", "UTF-16, UTF-8", "ISO-8859-2, ISO-8859-2"})
    void theRealEncodingWins(String declared, String real) {
        String text = "\n<?xml version='1.0' encoding='" + declared + "'?>\n" + document("<node id='Łódź'/>");
        assertThat(Reading.of(text.getBytes(Charset.forName(real))).edges()).isEqualTo("Łódź");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<node id='a'/><edge source='a' target='b'/> | in:3: an edge ends at \"b\"",
                "<node id='a'/><node id='a'/>                | in:3: two nodes",
                "<node/>                                     | in:3: the node has no id",
                "<hyperedge/>                                | in:3: a hyperedge",
                "<node id='a' id='b'/>                       | in:3: the XML is truncated or malformed"
            })
    void faultsNameTheirLine(String content, String error) {
        assertThat(Reading.of(document(content)).errors()).startsWith(error);
    }

    @Test
    void yEdLabelsAreNames() {
        String text = "<graphml xmlns:y='y'><key id='k' yfiles.type='nodegraphics'/><graph><node id='n0'><data key='k'>"
                + "<y:ShapeNode> <y:NodeLabel>Art</y:NodeLabel> </y:ShapeNode></data></node></graph></graphml>";
        assertThat(Reading.of(text).edges()).isEqualTo("Art");
    }

    @Test
    void documentsMayBeJoinedAndEndInComments() {
        String one = document("<node id='a'/>") + "<!-- end -->\n";
        assertThat(Reading.of(one + one).sizes()).isEqualTo("1/0 1/0");
    }

    @Test
    void aCutKeepsTheGraphsBeforeIt() {
        assertThat(Reading.of("<graphml><graph><node id='a'/></graph><graph><node id=")
                        .sizes())
                .isEqualTo("1/0 error");
        assertThat(Reading.of("<!DOCTYPE graphml [<!ENT").errors()).contains("ends in its document type");
    }

    @Test
    void entitiesAreNotResolved(@TempDir Path directory) throws IOException {
        Path other = Files.writeString(directory.resolve("other.xml"), "<node id='outside'/>");
        String external = "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>\n" + document("&x;");
        assertThat(Reading.of(external).sizes()).isEqualTo("error");
        assertThat(Reading.of("<!DOCTYPE graphml [<!ENTITY x 'a'>]>\n" + document("<node id='b&x;'/>"))
                        .sizes())
                .isEqualTo("error");
        Path type = Files.writeString(directory.resolve("broken.dtd"), "not a document type");
        assertThat(Reading.of("<!DOCTYPE graphml SYSTEM '" + type.toUri() + "'>\n" + document("<node id='a'/>"))
                        .edges())
                .isEqualTo("a");
    }

    @Test
    void aGraphInAnotherFileIsNotAnEmptyOne() {
        assertThat(Reading.of(document("<locator/>")).errors()).contains("another file");
    }
}
