package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.chi.graph.Graph;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A benchmark, which runs only when it is named: the CPU time and the allocation of each reader on one graph, and on one
 * with ten times the edges.
 */
class ReaderScaling {
    private static final int EDGES = 100_000;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private record Cost(int fileBytes, long nanos, long allocated) {}

    static String[] kinds() {
        return ("graph6 sparse6 planar-code dimacs matrix-market metis pajek graphml gexf dot gml json python edge-list"
                        + " adjacency-matrix adjacency-list groups enrolments workbook zip tar")
                .split(" ", -1);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void tenTimesTheEdges(String kind) {
        Cost large = measure(LargeFiles.of(kind, 10 * EDGES), 2);
        Cost small = measure(LargeFiles.of(kind, EDGES), 4);
        System.out.printf(
                "| %s | %.1f MB | %d ms | %d MB | %.1f | %.1f | %.1f |%n",
                kind,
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
    private static Cost measure(byte[] file, int runs) {
        long nanos = Long.MAX_VALUE;
        long allocated = Long.MAX_VALUE;
        for (int run = 0; run < runs; run++) {
            long startNanos = THREADS.getCurrentThreadCpuTime();
            long startBytes = THREADS.getCurrentThreadAllocatedBytes();
            Reading reading = Reading.of(file);
            nanos = Math.min(nanos, THREADS.getCurrentThreadCpuTime() - startNanos);
            allocated = Math.min(allocated, THREADS.getCurrentThreadAllocatedBytes() - startBytes);
            assertThat(reading.errors()).isEmpty();
            assertThat(reading.graphs().stream().mapToLong(Graph::size).sum()).isGreaterThan(EDGES / 2);
        }
        return new Cost(file.length, nanos, allocated);
    }
}
