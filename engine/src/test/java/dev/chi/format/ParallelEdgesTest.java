package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.internal.io.bytes.Limits;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ParallelEdgesTest {
    private static Reading refusing(String bytes) {
        return Reading.of(
                bytes.getBytes(StandardCharsets.ISO_8859_1),
                ReadOptions.defaults(),
                Limits.STANDARD.refusingParallelEdges());
    }

    private static void assertRefused(String bytes, String sizes, String edge) {
        Reading reading = refusing(bytes);
        assertThat(reading.sizes()).isEqualTo(sizes);
        assertThat(reading.errors()).contains("joins " + edge + ", and the chromatic index of a");
        assertThat(Reading.of(bytes.getBytes(StandardCharsets.ISO_8859_1)).errors())
                .isEmpty();
    }

    @Test
    void sparse6() {
        assertRefused(":An\n:Ab\n:An\n", "2/1 error 2/1", "\"0\" and \"1\"");
    }

    @Test
    void dimacsMayListEveryEdgeFromBothEnds() {
        String both = "p edge 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n";
        assertRefused("p edge 3 3\ne 1 2\ne 2 3\ne 2 3\n" + both, "error 3/2", "\"2\" and \"3\"");
        assertRefused(both + "p edge 3 3\ne 1 2\ne 3 2\ne 2 3\n", "3/2 error", "\"2\" and \"3\"");
    }

    @Test
    void planarCodeOfEachWidth() {
        String simple = "\2\2\0\1\0";
        String header = ">>planar_code<<" + simple;
        assertRefused(header + "\2\2\2\0\1\1\0" + simple, "2/1 error 2/1", "\"1\" and \"2\"");
        assertRefused(header + "\0\0\2\0\2\0\2\0\0\0\1\0\1\0\0" + simple, "2/1 error 2/1", "\"1\" and \"2\"");
        assertRefused(header + "\0\2\0\2\0\2\0\0\0\1\0\1\0\0\0" + simple, "2/1 error 2/1", "\"1\" and \"2\"");
    }

    @Test
    void oppositeArcsAreOneEdgeButOppositeEdgesAreTwo() {
        String graph = "<graph edgedefault='%s'><node id='a'/><node id='b'/>"
                + "<edge source='a' target='b'/><edge source='b' target='a'/></graph>";
        String both = "<graphml>" + graph.formatted("undirected") + graph.formatted("directed") + "</graphml>";
        assertRefused(both, "error 2/1", "\"a\" and \"b\"");
    }
}
