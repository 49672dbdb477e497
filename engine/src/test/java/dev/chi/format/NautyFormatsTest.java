package dev.chi.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.nauty.CleanLineScanner;
import dev.chi.internal.io.nauty.NautyBlock;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NautyFormatsTest {
    @Test
    void matchesTheExamplesOfTheSpecification() {
        assertThat(Graph6.encode(Graph.of(5, 0, 2, 0, 4, 1, 3, 3, 4))).isEqualTo("DQc");
        assertThat(Graph6.decode(">>graph6<<DQc\n")).isEqualTo(Graph.of(5, 0, 2, 0, 4, 1, 3, 3, 4));
        assertThat(Sparse6.encode(Graph.of(7, 0, 1, 0, 2, 1, 2, 5, 6))).isEqualTo(":Fa@x^");
        assertThat(Sparse6.decode(":Fa@x^")).isEqualTo(Graph.of(7, 0, 1, 0, 2, 1, 2, 5, 6));
        assertThat(Sparse6.encode(Graph.of(12345))).isEqualTo(":~B?x");
        assertThatIllegalArgumentException().isThrownBy(() -> Graph6.decode(""));
        assertThatIllegalArgumentException().isThrownBy(() -> Sparse6.decode("DQc"));
    }

    @ParameterizedTest
    @ValueSource(ints = {258_047, 258_048, 1 << 20})
    void sparse6HoldsLargeOrders(int order) {
        Graph graph = Graph.of(order, 0, order - 2, 5, 6);
        assertThat(Sparse6.decode(Sparse6.encode(graph))).isEqualTo(graph);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Cx\nDQc",
                "Cx\r\nDQc\r\n",
                "Cx\rDQc\r",
                "Cx\r\r\nDQc\r\r\n\u001A",
                "\n\n Cx \t\n\n\nDQc\n\n",
                "\uFEFF>>graph6<<Cx\n\uFEFF>>graph6<<DQc\n",
                ">>graph6<<\nCx\n# a note\nDQc\n",
                ">A geng -d0D3 n=4\nCx\nDQc\n>Z 2 graphs generated in 0.00 sec\n",
                "\"Cx\",\n\"DQc\",\n"
            })
    void untidyFilesReadLikeCleanOnes(String text) {
        assertThat(Reading.of(text).graphs()).containsExactly(Graph6.decode("Cx"), Graph6.decode("DQc"));
    }

    @Test
    void aFaultyRecordCostsOnlyItself() {
        Reading reading = Reading.of("Cx\r\n\r\nDQ\r\nCx\r\nC!\r\n&B??\r\nCx\r\nCxx\r\nCx\r\n");
        assertThat(reading.sizes()).isEqualTo("4/4 error 4/4 error error 4/4 error 4/4");
        assertThat(reading.errors())
                .containsSubsequence("in:3:", "truncated", "in:5:", "'!'", "in:6:", "digraph6", "in:8:");
    }

    @Test
    void anIncrementalRecordChangesTheGraphBeforeIt() {
        String toggle = ";" + Sparse6.encode(Graph.of(4, 0, 1, 0, 3)).substring(2);
        Reading reading = Reading.of("Cx\n" + toggle + "\n" + toggle + "\n;\n");
        Graph paw = Graph6.decode("Cx");
        assertThat(reading.graphs()).containsExactly(paw, Graph.of(4, 0, 2, 1, 2, 2, 3, 0, 3), paw, paw);
        assertThat(Reading.of(toggle + "\nCx\nC\n" + toggle + "\nCx\n;!\n" + toggle + "\n", InputFormat.SPARSE6)
                        .sizes())
                .isEqualTo("error 4/4 error error 4/4 error error");
    }

    @Test
    void sparse6LoopsWarnOnce() {
        Reading reading = Reading.of(":AF\n:AF\n");
        assertThat(reading.sizes()).isEqualTo("2/0 2/0");
        assertThat(reading.warnings()).singleElement().asString().startsWith("in:1: loops");
    }

    @Test
    void blocksCoverALongStreamWithTheRightLineNumbers() {
        Random random = new Random(5);
        StringBuilder text = new StringBuilder();
        List<Entry> expected = new ArrayList<>();
        for (int line = 1; line <= 60_000; line++) {
            Graph graph = TestGraphs.random(line % 25_000 == 0 ? 1500 : random.nextInt(9), 0.3, random);
            if (random.nextInt(15_000) > 0) {
                text.append(random.nextBoolean() ? Graph6.encode(graph) : Sparse6.encode(graph));
                expected.add(new Entry.Parsed(line, graph, null, null));
            }
            text.append(line > 40_000 && line < 50_000 ? "\r\n" : "\n");
        }
        byte[] bytes = text.toString().getBytes(US_ASCII);
        assertThat(Reading.of(bytes).entries()).isEqualTo(expected);
        assertThat(Reading.of(Source.of("in", Reading.trickle(bytes, 101)), ReadOptions.defaults())
                        .entries())
                .isEqualTo(expected);
    }

    @Test
    void theScannerAgreesWithAByteLoop() {
        Random random = new Random(7);
        for (int trial = 0; trial < 5000; trial++) {
            int length = 1 + random.nextInt(trial % 2 == 0 ? 30 : 1500);
            byte[] bytes = new byte[length + NautyBlock.SLACK];
            for (int i = 0; i < length; i++) {
                boolean feed = i > 0 && bytes[i - 1] != '\n' && random.nextInt(3) == 0;
                bytes[i] = (byte) (feed ? '\n' : random.nextInt(9) == 0 ? ':' : 63 + random.nextInt(64));
            }
            bytes[random.nextInt(length)] = (byte) (random.nextBoolean() ? '\n' : random.nextInt(256));
            int expected = 0;
            for (int i = 0; i < length && expected >= 0; i++) {
                boolean feed = bytes[i] == '\n' && i > 0 && bytes[i - 1] != '\n';
                expected = feed ? expected + 1 : bytes[i] >= 63 || bytes[i] == ':' ? expected : -1;
            }
            assertThat(new CleanLineScanner().count(bytes, length)).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"?\n", "BW\n", "Cx\r\n", "Cx\r", ":An\n", "DQc\nDQ", ">>graph6<<Cx\n"})
    void aWholeLineIsHandedOutBeforeMoreIsRead(String arrived) {
        InputStream stalled = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("waited for more input");
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return read();
            }
        };
        InputStream pipe = new SequenceInputStream(new ByteArrayInputStream(arrived.getBytes(US_ASCII)), stalled);
        try (SourceReader reader = new SourceReader(Source.of("-", pipe), ReadOptions.defaults(), Limits.STANDARD)) {
            assertThat(reader.next())
                    .isInstanceOfSatisfying(
                            NautyBlock.class, lines -> assertThat(lines.count()).isOne());
        }
    }

    @Test
    void namesBetweenBarsAreNotGraph6() {
        assertThat(Reading.of("Art|Law\nLaw|Math\n").edges()).isEqualTo("Art-Law Law-Math");
        assertThat(Reading.of("DQ\n").errors()).contains("graph6 for 5 vertices");
        assertThat(Reading.named("a.g6", "no graph\n").errors()).contains("not graph6");
    }

    @Test
    void aSparse6RecordThatStopsBeforeItsLastVertexNeedsALineEnd() {
        assertThat(Reading.of("Bw\n:Fa@").sizes()).isEqualTo("3/3 error");
        assertThat(Reading.of("Bw\n:Fa@").errors()).startsWith("in:2: truncated");
        assertThat(Reading.of("Bw\n:Fa@\n:Fa@x^").sizes()).isEqualTo("3/3 7/3 7/4");
        assertThat(Reading.of(":Fa@", ReadOptions.defaults().withAcceptTruncated(true))
                        .sizes())
                .isEqualTo("7/3");
    }
}
