package dev.chi.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.RecordText;
import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A benchmark, which runs only when it is named: the CPU time and the allocation of each reader on one graph, and on one
 * with ten times the edges.
 */
class ReaderScaling {
    private static final int EDGES = 100_000;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private record Cost(int fileBytes, long nanos, long allocated) {}

    @ParameterizedTest
    @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
    void tenTimesTheEdges(InputFormat format) {
        byte[] largeFile = file(format, 10 * EDGES).getBytes(UTF_8);
        Cost large = measure(format, largeFile, 3);
        Cost small = measure(format, file(format, EDGES).getBytes(UTF_8), 8);
        System.out.printf(
                "| %s | %.1f MB | %d ms | %d MB | %.1f | %.1f | %.1f |%n",
                format,
                large.fileBytes / 1e6,
                large.nanos / 1_000_000,
                large.allocated / 1_000_000,
                (double) large.fileBytes / small.fileBytes,
                (double) large.nanos / small.nanos,
                (double) large.allocated / small.allocated);
        // Arrays grow by doubling.
        assertThat(large.allocated).isLessThan(20 * small.allocated);
    }

    /** The least of several runs. */
    private static Cost measure(InputFormat format, byte[] file, int runs) {
        long nanos = Long.MAX_VALUE;
        long allocated = Long.MAX_VALUE;
        for (int run = 0; run < runs; run++) {
            long startNanos = THREADS.getCurrentThreadCpuTime();
            long startBytes = THREADS.getCurrentThreadAllocatedBytes();
            Reading reading = Reading.of(
                    Source.of("in", new ByteArrayInputStream(file)),
                    ReadOptions.defaults().withFormat(format));
            nanos = Math.min(nanos, THREADS.getCurrentThreadCpuTime() - startNanos);
            allocated = Math.min(allocated, THREADS.getCurrentThreadAllocatedBytes() - startBytes);
            assertThat(reading.only().graph().size()).isGreaterThan(EDGES / 2);
        }
        return new Cost(file.length, nanos, allocated);
    }

    /** The matrix formats hold a graph of density 0.5, and the others one of average degree 20. */
    private static String file(InputFormat format, int edges) {
        Random random = new Random(9);
        if (format == InputFormat.GRAPH6 || format == InputFormat.ADJACENCY_MATRIX) {
            Graph dense = TestGraphs.random((int) Math.sqrt(4.0 * edges), 0.5, random);
            return RecordText.of(dense, null, OutputFormat.valueOf(format.name()));
        }
        int order = edges / 10;
        if (format == InputFormat.GROUPS) {
            StringBuilder text = new StringBuilder();
            for (int row = 0; row < edges / 10; row++) {
                random.ints(5, 0, order).forEach(item -> text.append(item).append(' '));
                text.append('\n');
            }
            return text.toString();
        }
        GraphBuilder builder = Graph.builder(order);
        for (int i = 0; i < edges; i++) {
            int u = random.nextInt(order);
            builder.addEdge(u, (u + 1 + random.nextInt(order - 1)) % order);
        }
        List<String> names = IntStream.range(0, order).mapToObj(v -> "Exam" + v).toList();
        return RecordText.of(builder.build(), names, OutputFormat.valueOf(format.name()));
    }
}
