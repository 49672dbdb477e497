package dev.chi.internal.io.nauty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chi.TestGraphs;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds every use of the decoders to a reading of nauty's description, bit by bit. */
class DecoderTest {
    private final Random random = new Random(1);
    private final NautyRecord record = new NautyRecord();

    /** Random digits give what no writer does: repeats, loops, needless jumps, and pairs past the last vertex. */
    @Test
    void anySparse6DigitsAreReadAsDescribed() {
        int sound = 0;
        for (int round = 0; round < 40_000; round++) {
            int order = random.nextInt(round % 10 == 0 ? 600 : round % 2 == 0 ? 67 : 10);
            double degree = round % 20 == 2 || round % 20 == 3 ? 20 : 3;
            Graph graph = TestGraphs.random(order, random.nextDouble() * Math.min(1, degree / (order + 1)), random);
            StringBuilder line = new StringBuilder(Sparse6.encode(graph));
            int start = order < 63 ? 2 : 5;
            for (int changes = random.nextInt(3); changes > 0; changes--) {
                line.insert(start + random.nextInt(line.length() - start + 1), (char) (63 + random.nextInt(64)));
            }
            Described described = new Described(order, line.substring(start));
            if (described.runsOn) {
                assertThatThrownBy(() -> Sparse6.decode(line.toString())).hasMessageContaining("past the last");
            } else {
                assertThat(Sparse6.decode(line.toString())).isEqualTo(described.graph.build());
            }
            boolean plain = !described.runsOn && !described.loops;
            assertFramesRead(line.toString(), plain ? described.graph.build() : null);
            sound += plain ? 1 : 0;
        }
        assertThat(sound).isBetween(10_000, 38_000);
    }

    @Test
    void graph6IsReadAsWritten() {
        for (int round = 0; round < 1_000; round++) {
            int order = random.nextInt(round % 10 == 0 ? 700 : 70);
            Graph graph = TestGraphs.random(order, random.nextDouble() * Math.min(1.1, 20.0 / (order + 1)), random);
            assertThat(Graph6.decode(Graph6.encode(graph))).isEqualTo(graph);
            assertFramesRead(Graph6.encode(graph), graph);
        }
    }

    @Test
    void pairsWiderThanSixteenBitsAreRead() {
        for (int order : new int[] {65_536, 65_537, 258_048, 3_000_000}) {
            Graph graph = Graph.of(order, 0, 1, 5, order - 1, order - 2, order - 1, 70, 9_000, 71, 9_000, 3, 60_000);
            assertThat(Sparse6.decode(Sparse6.encode(graph))).isEqualTo(graph);
        }
    }

    /** No graph means that the frames must refuse the line. */
    private void assertFramesRead(String line, Graph expected) {
        byte[] bytes = (line + "\n").getBytes(StandardCharsets.US_ASCII);
        assertThat(record.open(bytes, 0)).isEqualTo(bytes.length);
        assertThat(record.listEdges() ? listed() : null).isEqualTo(expected);
        if (record.order() <= 64) {
            record.open(bytes, 0);
            long[] rows = random.longs(64).toArray();
            assertThat(record.triangle(rows) ? ofTriangle(rows) : null).isEqualTo(expected);
        }
    }

    private Graph listed() {
        GraphBuilder builder = Graph.builder(record.order());
        for (int i = 0, size = record.size(); i < size; i++) {
            builder.addEdge(NautyRecord.low(record.edges()[i]), NautyRecord.high(record.edges()[i]));
        }
        return sized(builder.build());
    }

    private Graph ofTriangle(long[] rows) {
        int last = record.order() - 1;
        GraphBuilder builder = Graph.builder(record.order());
        for (int row = 0; row <= last; row++) {
            for (long left = rows[row]; left != 0; left &= left - 1) {
                builder.addEdge(last - row, last - Long.numberOfTrailingZeros(left));
            }
        }
        return sized(builder.build());
    }

    private Graph sized(Graph graph) {
        assertThat((long) record.size()).isEqualTo(graph.size());
        return graph;
    }

    private static final class Described {
        final GraphBuilder graph;
        boolean loops;
        boolean runsOn;

        Described(int order, String digits) {
            graph = Graph.builder(order);
            StringBuilder bits = new StringBuilder();
            digits.chars()
                    .forEach(digit ->
                            bits.append(Integer.toBinaryString(digit + 1).substring(1)));
            int width = 0;
            while (1 << width < order) {
                width++;
            }
            for (int at = 0, v = 0; at + width < bits.length(); at += width + 1) {
                v += bits.charAt(at) - '0';
                int x = Integer.parseInt("0" + bits.substring(at + 1, at + 1 + width), 2);
                if (x >= order || v >= order) {
                    runsOn = at + width + 1 <= bits.length() - 6;
                    return;
                } else if (x < v) {
                    graph.addEdge(x, v);
                }
                loops |= x == v;
                v = Math.max(v, x);
            }
        }
    }
}
