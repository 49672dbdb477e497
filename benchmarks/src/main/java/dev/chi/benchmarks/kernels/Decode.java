package dev.chi.benchmarks.kernels;

import dev.chi.format.Graph6;
import dev.chi.graph.Graph;
import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.small.RecordFrame;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** The time to decode one graph6 record. */
@OperationsPerInvocation(Kernel.GRAPHS)
public class Decode extends Kernel {
    @Param({"10", "20", "60"})
    public int order;

    private final NautyRecord record = new NautyRecord();
    private final RecordFrame frame = new RecordFrame(new long[64]);
    private List<String> records = List.of();
    private byte[] bytes = {};

    @Setup
    public void encode() {
        List<Graph> graphs = randomGraphs(order, GRAPHS);
        records = graphs.stream().map(Graph6::encode).toList();
        bytes = lines(graphs);
    }

    @Benchmark
    public int intoFrame() {
        int at = 0;
        for (int i = 0; i < GRAPHS; i++) {
            at = record.open(bytes, at);
            frame.load(record);
        }
        return at;
    }

    @Benchmark
    public void intoGraph(Blackhole hole) {
        records.forEach(record -> hole.consume(Graph6.decode(record)));
    }
}
