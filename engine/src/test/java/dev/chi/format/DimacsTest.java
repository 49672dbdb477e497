package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DimacsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "c\nc text\np edge 4 2\ne 1 2\nc more\ne 2 3",
                "P EDGES 4 2\r\nE 1 2\r\nE 2 3\r\n",
                "p col 4 2\re 1 2\re 2 3\r",
                "  p\tedge  4  2 \n\n e 1\r 2\ne\u00A02\u00A03\n",
                "p edge 4 4\ne 1 2\ne 2 3\n",
                "p edge 4 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",
                "p edge 4 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",
                "p edge 4\ne 1 2\ne 2 3\n",
                "p edge 4 2\np edge 4 2\ne 1 2\ne 2 3 # note\n",
                "p tw 4 2\n1 2\n2 3\n",
                "p,edge,4,2\ne,1,2,\ne,2,3,\n",
                "p edge 4 2\nd 2 L2\nv 0.5 0.5\nx SEED 1\ne 1 2\ne 2 3\n"
            })
    void dialectsReadAlikeAndInSilence(String text) {
        Reading reading = Reading.of(text);
        assertThat(reading.edges()).isEqualTo("1-2 2-3 4");
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "p edge 3 4/e 1 1/e 1 2/e 2 2/e 2 3, in:2: loops",
        "p sp 3 2/a 1 2 5/a 2 3 -1.5, in:2: weights",
        "p edge 3 2/n 1 4/n 2 4/e 1 2/e 2 3, in:2: weights",
        "p edge 3 1/e 1 2/e 2 3, in:1: the p line declares 1",
        "My graph/p edge 3 2/e 1 2/e 2 3, in:1: skipped the title"
    })
    void whatIsIgnoredWarnsOnce(String text, String warning) {
        Reading reading = Reading.of(text.replace('/', '\n'));
        assertThat(reading.edges()).isEqualTo("1-2 2-3");
        assertThat(reading.warnings()).singleElement().asString().startsWith(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "p edge 3 3/e 1 2/e 2 3, in:1: truncated",
        "p edge 3 4/e 1 2/e 2 1, in:1: truncated",
        "p edge 3 1, in:1: truncated",
        "p edge 3 1/e 1, in:2: expected an edge",
        "p edge 3 1/e 1 2e 2 3, in:2: expected an edge",
        "p edge 3 1/e 1 2 e 2 3, in:2: expected an edge",
        "p edge 3 1/e 1 4, outside 1 to 3",
        "p edge 3 1/e 0 1, numbers vertices from 1",
        "e 1 2/e 2 3, in:1: an edge comes before",
        "p cnf 3 1/1 -2 0, not a graph"
    })
    void faultsNameTheirLine(String text, String error) {
        Reading reading = Reading.of(text.replace('/', '\n'));
        assertThat(reading.sizes()).isEqualTo("error");
        assertThat(reading.errors()).contains(error);
    }

    @Test
    void aTruncatedFileCanBeAccepted() {
        Reading reading =
                Reading.of("p edge 3 3\ne 1 2\n", ReadOptions.defaults().withAcceptTruncated(true));
        assertThat(reading.edges()).isEqualTo("1-2 3");
        assertThat(reading.warning()).contains("declares 3 edges, but 1 follow");
    }

    @Test
    void aFaultyGraphDoesNotCostTheNext() {
        assertThat(Reading.of("p edge 2 1\ne 1 3\ne 1 2\np edge 3 3\ne 1 2\np edge 2 1\ne 1 2\n")
                        .sizes())
                .isEqualTo("error error 2/1");
    }

    @Test
    void aVertexCalledPIsNoHeader() {
        assertThat(Reading.of("p q 3\nc p 1\ne c 2\n").edges()).isEqualTo("c-e c-p p-q");
    }

    @Test
    void aLongCommentHidesNothing() {
        assertThat(Reading.of("c some long remark\n".repeat(9000) + "p edge 2 1\ne 1 2\n")
                        .edges())
                .isEqualTo("1-2");
        assertThat(Reading.of("c some long remark\n".repeat(900) + "p edge 2 1\ne 1 2\n")
                        .edges())
                .isEqualTo("1-2");
    }

    @Test
    void theBinaryFormIsRead() {
        byte[] bytes = Specimens.binaryDimacs();
        assertThat(Reading.of(bytes).edges()).isEqualTo("1-2 1-3 2-3 3-4");
        assertThat(Reading.of(Arrays.copyOf(bytes, bytes.length - 1)).errors()).contains("truncated");
    }

    @Test
    void eachBlockHasTheColorListsOfItsOwnGraph() {
        byte[] text = "p edge 2 1\ne 1 2\nf 2 7 8\np edge 1 0\n".getBytes(StandardCharsets.UTF_8);
        Source source = Source.of("in", new ByteArrayInputStream(text));
        ReadOptions options = ReadOptions.defaults().withColorLists(list -> {});
        try (SourceReader reader = new SourceReader(source, options, Limits.STANDARD)) {
            Block first = reader.next();
            assertThat(reader.next().colorLists()).isEqualTo(List.of());
            assertThat(first.colorLists()).isEqualTo(List.of(new ColorList(3, 1, List.of(7, 8))));
        }
    }

    @Test
    void aColorListAboveTheProblemLineIsNoTitle() {
        ReadOptions options = ReadOptions.defaults().withColorLists(list -> {});
        assertThat(Reading.of("f 1 7\np edge 2 1\ne 1 2\n", options).errors()).contains("list of colors comes before");
    }
}
