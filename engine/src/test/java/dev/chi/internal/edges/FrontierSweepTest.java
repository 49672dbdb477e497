package dev.chi.internal.edges;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.EdgeOracle;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.edges.EdgeBacktracking.Answer;
import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.search.Question;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrontierSweepTest {
    private final Random random = new Random(1);
    private final NautyRecord record = new NautyRecord();
    private final EdgeFrame frame = new EdgeFrame();
    private final FrontierSweep sweep = new FrontierSweep(frame);

    @Test
    void agreesWithTheOracleOnAnyGraphOfDegreeThree() {
        int impossible = 0;
        for (int round = 0; round < 4_000; round++) {
            Graph graph = subcubic(4 + random.nextInt(9));
            if (graph.maxDegree() == 3) {
                boolean colorable = EdgeOracle.chromaticIndex(graph) == 3;
                assertThat(run(graph)).isEqualTo(colorable ? Answer.COLORED : Answer.IMPOSSIBLE);
                impossible += colorable ? 0 : 1;
            }
        }
        assertThat(impossible).isGreaterThan(100);
    }

    /** These have enough states for repeats to be dropped. */
    @Test
    void agreesWithBacktrackingOnLargerGraphs() {
        EdgeBacktracking backtracking = new EdgeBacktracking(frame, new int[EdgeFrame.MAX_SIZE]);
        for (int round = 0; round < 300; round++) {
            Answer answer = run(subcubic(20 + random.nextInt(25)));
            assertThat(answer).isEqualTo(backtracking.run(Integer.MAX_VALUE));
        }
    }

    /** A flower of k claws is a snark exactly when k is odd. Counting goes from one kind to the other and back. */
    @Test
    void countsFlowersInAnyNumbering() {
        StringBuilder lines = new StringBuilder();
        long[] expected = new long[65];
        for (int round = 0; round < 200; round++) {
            int claws = 3 + random.nextInt(14);
            lines.append(Sparse6.encode(flower(claws))).append('\n');
            expected[3 + claws % 2]++;
        }
        byte[] bytes = lines.toString().getBytes(StandardCharsets.US_ASCII);
        long[] byChi = new long[65];
        assertThat(new SmallEdgeSolver(Question.EXACT, false).tally(bytes, 0, bytes.length, byChi))
                .isEqualTo(bytes.length);
        assertThat(byChi).isEqualTo(expected);
    }

    private Answer run(Graph graph) {
        record.open((Graph6.encode(graph) + "\n").getBytes(StandardCharsets.US_ASCII), 0);
        assertThat(frame.load(record)).isTrue();
        return sweep.run();
    }

    private Graph flower(int claws) {
        List<Integer> names =
                new ArrayList<>(IntStream.range(0, 4 * claws).boxed().toList());
        Collections.shuffle(names, random);
        GraphBuilder builder = Graph.builder(4 * claws);
        for (int claw = 0; claw < claws; claw++) {
            for (int leaf = 1; leaf <= 3; leaf++) {
                int next = claw + 1 < claws ? 4 * claw + 4 + leaf : leaf == 1 ? 1 : 5 - leaf;
                builder.addEdge(names.get(4 * claw), names.get(4 * claw + leaf));
                builder.addEdge(names.get(4 * claw + leaf), names.get(next));
            }
        }
        return builder.build();
    }

    private Graph subcubic(int order) {
        GraphBuilder builder = Graph.builder(order);
        int[] degrees = new int[order];
        for (int tries = order * (2 + random.nextInt(20)); tries > 0; tries--) {
            int u = random.nextInt(order);
            int v = random.nextInt(order);
            if (u != v && degrees[u] < 3 && degrees[v] < 3 && !builder.build().adjacent(u, v)) {
                builder.addEdge(u, v);
                degrees[u]++;
                degrees[v]++;
            }
        }
        return builder.build();
    }
}
