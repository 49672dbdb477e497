package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanarCodeTest {
    private static final byte[] HEADER = ascii(">>planar_code<<");
    private static final byte[] TRIANGLE = {3, 2, 3, 0, 3, 1, 0, 1, 2, 0};

    private final Random random = new Random(1);

    @Test
    void readsManyGraphsFromAFileOrASlowPipe() {
        List<Graph> graphs = new ArrayList<>();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (int i = 0; i < 3_000; i++) {
            int order = 1 + random.nextInt(i % 10 == 0 ? 300 : 70);
            graphs.add(TestGraphs.random(order, 4.0 / order, random));
            file.writeBytes(i % 500 == 0 ? HEADER : new byte[0]);
            file.writeBytes(code(graphs.get(i), order > 255 ? 2 : 1, true));
        }
        assertThat(Reading.of(file.toByteArray()).graphs()).isEqualTo(graphs);
        Source slow = Source.of("in", Reading.trickle(file.toByteArray(), 7));
        assertThat(Reading.of(slow, ReadOptions.defaults()).graphs()).isEqualTo(graphs);
    }

    @ParameterizedTest
    @CsvSource({"'',true", "'',false", "' be',true", "' le',false"})
    void readsWideEntriesInEitherByteOrder(String mark, boolean bigEndian) {
        for (int order : new int[] {5, 256, 258, 513, 700}) {
            Graph graph = TestGraphs.random(order, 5.0 / order, random);
            byte[] file =
                    join(ascii(">>planar_code" + mark + "<<"), code(graph, 2, bigEndian), code(graph, 4, bigEndian));
            assertThat(Reading.of(file).graphs()).containsExactly(graph, graph);
        }
    }

    @Test
    void needsNoHeaderWhenItIsNamed() {
        assertThat(Reading.of(TRIANGLE, ReadOptions.defaults().withFormat(InputFormat.PLANAR_CODE))
                        .sizes())
                .isEqualTo("3/3");
        assertThat(Reading.of(HEADER).errors()).isEmpty();
    }

    @Test
    void dropsLoopsWithAWarningAndRepeatsWithout() {
        Reading reading = Reading.of(join(HEADER, TRIANGLE, new byte[] {2, 2, 1, 1, 2, 0, 1, 1, 0}));
        assertThat(reading.sizes()).isEqualTo("3/3 2/1");
        assertThat(reading.warning()).startsWith("in:2: loops");
    }

    @Test
    void keepsTheGraphsBeforeAFaultAndGuessesAtNoneAfterIt() {
        assertFault(new byte[] {3, 2, 4, 0, 1, 0, 1, 0}, "vertex 1 has the neighbor 4, but there are 3 vertices");
        assertFault(new byte[] {3, 2, 3, 0, 1, 0, 0}, "vertex 3 and an earlier one disagree");
        assertFault(new byte[] {0, 0, 2, 0, 2, 0, 0, 0, 0}, "listed at only one of its ends");
        assertThat(Reading.of(join(HEADER, TRIANGLE, Arrays.copyOf(TRIANGLE, 9)))
                        .errors())
                .contains("truncated");
        assertThat(Reading.of(ascii(">>planar_code xe<<")).errors()).contains("header");
    }

    private static void assertFault(byte[] damaged, String cause) {
        Reading reading = Reading.of(join(HEADER, TRIANGLE, damaged, TRIANGLE));
        assertThat(reading.sizes()).isEqualTo("3/3 error");
        assertThat(reading.errors()).startsWith("in:2: graph 2 ").contains(cause);
    }

    /** The neighbors come in random order, since the embedding does not matter. */
    static byte[] code(Graph graph, int width, boolean bigEndian) {
        List<Integer> entries = new ArrayList<>(List.of(graph.order()));
        Random random = new Random(graph.size());
        for (int v = 0; v < graph.order(); v++) {
            int first = entries.size();
            Arrays.stream(graph.neighbors(v)).forEach(neighbor -> entries.add(neighbor + 1));
            Collections.shuffle(entries.subList(first, entries.size()), random);
            entries.add(0);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(new byte[width - 1]);
        for (int entry : entries) {
            for (int i = 0; i < width; i++) {
                out.write(entry >>> (8 * (bigEndian ? width - 1 - i : i)));
            }
        }
        return out.toByteArray();
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
