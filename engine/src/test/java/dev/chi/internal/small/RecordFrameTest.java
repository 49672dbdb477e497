package dev.chi.internal.small;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.TestGraphs;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.nauty.NautyRecord;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RecordFrameTest {
    private final long[] rows = new long[64];
    private final NautyRecord record = new NautyRecord();
    private final RecordFrame frame = new RecordFrame(rows);
    private final Random random = new Random(1);

    /** Orders come at random, so each record finds the leftovers of a larger or smaller one. */
    @Test
    void decodesEveryOrderIntoAUsedFrame() {
        for (int round = 0; round < 4_000; round++) {
            Graph graph = TestGraphs.random(random.nextInt(65), random.nextDouble() * 1.1, random);
            boolean sparse = graph.order() > 1 && random.nextBoolean();
            byte[] bytes = Records.of(List.of(graph), sparse ? Sparse6::encode : Graph6::encode);
            assertThat(decode(bytes, 0)).isEqualTo(bytes.length - Records.SLACK);
            assertThat(decoded()).isEqualTo(graph);
            assertThat(frame.size()).isEqualTo(graph.size());
        }
    }

    @Test
    void leavesLargerGraphsToTheFullReader() {
        for (int order : new int[] {65, 127, 128}) {
            assertThat(decode(Records.of(List.of(Graph.of(order))), 0)).isEqualTo(-1);
            assertThat(decode(Records.of(List.of(Graph.of(order)), Sparse6::encode), 0))
                    .isEqualTo(-1);
        }
    }

    @Test
    void acceptsADamagedRecordOnlyIfItIsTheCodeOfTheDecodedGraph() {
        for (int round = 0; round < 30_000; round++) {
            byte[] bytes =
                    Records.of(List.of(TestGraphs.random(random.nextInt(round % 50 == 0 ? 65 : 16), 0.5, random)));
            bytes[random.nextInt(bytes.length - Records.SLACK)] = (byte) random.nextInt(256);
            int next = decode(bytes, 0);
            if (next >= 0 && bytes[0] == ':') {
                assertThat(decoded())
                        .isEqualTo(Sparse6.decode(new String(bytes, 0, next, StandardCharsets.ISO_8859_1)));
            } else if (next >= 0) {
                assertThat(new String(bytes, 0, next, StandardCharsets.ISO_8859_1))
                        .isEqualTo(Graph6.encode(decoded()) + "\n");
            }
        }
    }

    @Test
    void acceptsDamagedSparse6OnlyAsTheFullReaderDoes() {
        int accepted = 0;
        for (int round = 0; round < 30_000; round++) {
            Graph graph = TestGraphs.random(random.nextInt(round % 20 == 0 ? 65 : 18), random.nextDouble(), random);
            byte[] bytes = Records.of(List.of(graph), Sparse6::encode);
            bytes[1 + random.nextInt(bytes.length - Records.SLACK - 2)] = (byte) random.nextInt(256);
            int next = decode(bytes, 0);
            if (next >= 0) {
                String text = new String(bytes, StandardCharsets.ISO_8859_1);
                assertThat(next).isEqualTo(text.indexOf('\n') + 1);
                assertThat(text.substring(0, next - 1)).matches(":[?-~]+");
                Graph expected = Sparse6.decode(text.substring(0, next));
                assertThat(decoded()).isEqualTo(expected);
                assertThat(frame.size()).isEqualTo(expected.size());
                accepted++;
            }
        }
        assertThat(accepted).isGreaterThan(1_000);
    }

    /** After the order of 3, the digit holds the pairs (1, 0) and (0, x): the edge 0-1, and then an edge x-1. */
    @Test
    void countsARepeatedEdgeOnceAndLeavesALoopToTheFullReader() {
        assertThat(decode(new byte[] {':', 63 + 3, 63 + 0b100_000, '\n'}, 0)).isEqualTo(4);
        assertThat(frame.size()).isEqualTo(1);
        assertThat(decode(new byte[] {':', 63 + 3, 63 + 0b100_001, '\n'}, 0)).isEqualTo(-1);
    }

    @Test
    void onlyADigitIsAnOrder() {
        for (int first = 0; first < 256; first++) {
            int order = first - 63;
            String record = (char) first + "?".repeat((order * (order - 1) / 2 + 5) / 6) + "\n";
            byte[] bytes = (record + "\0".repeat(Records.SLACK)).getBytes(StandardCharsets.ISO_8859_1);
            assertThat(decode(bytes, 0))
                    .as("byte %d", first)
                    .isEqualTo(order >= 0 && order < 63 ? record.length() : -1);
        }
    }

    private int decode(byte[] bytes, int from) {
        int next = record.open(bytes, from);
        return next >= 0 && frame.load(record) ? next : -1;
    }

    private Graph decoded() {
        GraphBuilder builder = Graph.builder(frame.order());
        for (int bit = 0; bit < frame.order(); bit++) {
            for (long left = rows[bit]; left != 0; left &= left - 1) {
                int other = Long.numberOfTrailingZeros(left);
                if ((rows[other] >>> bit & 1) == 0) {
                    throw new AssertionError("rows " + bit + " and " + other + " disagree");
                }
                builder.addEdge(frame.vertexOf(bit), frame.vertexOf(other));
            }
        }
        return builder.build();
    }
}
