package dev.chi.benchmarks.kernels;

import dev.chi.graph.Graph;
import dev.chi.internal.clique.MaxClique;
import dev.chi.internal.heuristic.Coalescence;
import dev.chi.internal.heuristic.Dsatur;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** The time of each first bound on one graph. */
@OperationsPerInvocation(Kernel.GRAPHS)
public class Bounds extends Kernel {
    @Param("80")
    public int order;

    private List<Graph> graphs = List.of();

    @Setup
    public void generate() {
        graphs = randomGraphs(order, GRAPHS);
    }

    @Benchmark
    public void dsatur(Blackhole hole) {
        graphs.forEach(graph -> hole.consume(Dsatur.color(graph)));
    }

    @Benchmark
    public void coalescence(Blackhole hole) {
        graphs.forEach(graph -> hole.consume(Coalescence.color(graph, Budget.unlimited())));
    }

    @Benchmark
    public void maxClique(Blackhole hole) {
        graphs.forEach(graph -> hole.consume(new MaxClique(BitGraph.of(graph)).run(Long.MAX_VALUE)));
    }
}
