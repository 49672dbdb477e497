package dev.chi.benchmarks.kernels;

import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings and the inputs of every kernel benchmark. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@State(Scope.Thread)
public abstract class Kernel {
    /** Enough graphs that the branch predictor cannot learn them. */
    static final int GRAPHS = 1_000;

    /** Random graphs with half of all edges. */
    protected static List<Graph> randomGraphs(int order, int count) {
        return LongStream.range(0, count)
                .mapToObj(seed -> Families.random(order, order * (order - 1L) / 4, seed))
                .toList();
    }

    /** A block of graph6 lines, with the slack that the reader leaves after one. */
    static byte[] lines(List<Graph> graphs) {
        return graphs.stream()
                .map(Graph6::encode)
                .collect(Collectors.joining("\n", "", "\n" + "\0".repeat(16)))
                .getBytes(StandardCharsets.US_ASCII);
    }
}
