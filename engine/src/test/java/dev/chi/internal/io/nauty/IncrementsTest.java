package dev.chi.internal.io.nauty;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.TestGraphs;
import dev.chi.format.Entry;
import dev.chi.format.Graph6;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncrementsTest {
    private final Random random = new Random(1);
    private final StringBuilder file = new StringBuilder();
    /** For each record its text as sparse6, or null if it is an error. */
    private final List<String> expected = new ArrayList<>();

    private Graph current;

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8, 10, 14, 15, 16, 33, 62, 63})
    void aLongRunKeepsEachGraphItsTextAndItsChecksum(int order) throws IOException {
        full(order);
        for (int i = 0; i < (order == 10 ? 40_000 : 2_000); i++) {
            increment();
        }
        check();
    }

    @Test
    void fullRecordsAndDamageMayComeAnywhere() throws IOException {
        for (int i = 0; i < 20_000; i++) {
            int kind = random.nextInt(i < 10_000 ? 3_000 : 30);
            if (current == null || kind % 10 == 9) {
                full(2 + random.nextInt(kind == 9 ? 70 : 15));
            } else if (kind == 1) {
                file.append(";?!\n;\n");
                expected.add(null);
                expected.add(null);
                current = null;
            } else if (kind == 2) {
                file.append(Graph6.encode(current)).append('\n');
                expected.add(Graph6.encode(current) + "\n");
            } else {
                increment();
            }
        }
        check();
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 14, 40, 70})
    void eachListingOfAnEdgeFlipsIt(int order) throws IOException {
        full(order);
        Graph first = current;
        for (int times = 1; times <= 4; times++) {
            Sparse6Codec.PairWriter pairs = new Sparse6Codec.PairWriter(order);
            for (int i = 0; i < times; i++) {
                pairs.edge(1, 3);
            }
            String record = new String(pairs.finish(), StandardCharsets.US_ASCII);
            file.append(';').append(record.substring(order < 63 ? 2 : 5)).append('\n');
            expected.add(Sparse6.encode(times <= 2 ? flipped(first, 1, 3) : first) + "\n");
        }
        check();
    }

    private static Graph flipped(Graph graph, int low, int high) {
        GraphBuilder next = Graph.builder(graph.order());
        for (int v = 0; v < graph.order(); v++) {
            for (int u = 0; u < v; u++) {
                if (graph.adjacent(u, v) != (u == low && v == high)) {
                    next.addEdge(u, v);
                }
            }
        }
        return next.build();
    }

    private void full(int order) {
        current = TestGraphs.random(order, 0.4, random);
        file.append(Sparse6.encode(current)).append('\n');
        expected.add(Sparse6.encode(current) + "\n");
    }

    /** Mostly of the last vertex, so that the same records come again. */
    private void increment() {
        int order = current.order();
        GraphBuilder change = Graph.builder(order);
        GraphBuilder next = Graph.builder(order);
        boolean anywhere = random.nextInt(10) == 0;
        for (int v = 0; v < order; v++) {
            for (int u = 0; u < v; u++) {
                boolean toggled = (anywhere || v == order - 1) && random.nextInt(order) < 2;
                if (toggled) {
                    change.addEdge(u, v);
                }
                if (toggled != current.adjacent(u, v)) {
                    next.addEdge(u, v);
                }
            }
        }
        current = next.build();
        file.append(';')
                .append(Sparse6.encode(change.build()).substring(order < 63 ? 2 : 5))
                .append('\n');
        expected.add(Sparse6.encode(current) + "\n");
    }

    private void check() throws IOException {
        Source source = Source.of("in", new ByteArrayInputStream(file.toString().getBytes(StandardCharsets.US_ASCII)));
        int index = 0;
        try (SourceReader reader = new SourceReader(source, ReadOptions.defaults(), Limits.STANDARD)) {
            for (Block block; (block = reader.next()) != null; ) {
                for (int record = 0, at = 0, next; record < block.count(); record++, at = next) {
                    next = block.endOfRecord(at);
                    String text = expected.get(index++);
                    assertThat(block.line(record)).isEqualTo(index);
                    if (block.entry(record, at, next) instanceof Entry.Parsed parsed) {
                        assertThat(parsed.graph())
                                .isEqualTo(text.startsWith(":") ? Sparse6.decode(text) : Graph6.decode(text));
                        checkText(block, at, next, text);
                    } else {
                        assertThat(text).isNull();
                    }
                }
            }
        }
        assertThat(index).isEqualTo(expected.size());
    }

    private static void checkText(Block block, int from, int to, String text) throws IOException {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        block.writeText(written, from, to);
        assertThat(written.toString(StandardCharsets.US_ASCII)).isEqualTo(text);
        Checksum ofBlock = new CRC32C();
        Checksum ofText = new CRC32C();
        ofText.update(written.toByteArray());
        assertThat(block.digest(ofBlock, from, to)).isEqualTo(text.length());
        assertThat(ofBlock.getValue()).isEqualTo(ofText.getValue());
    }
}
