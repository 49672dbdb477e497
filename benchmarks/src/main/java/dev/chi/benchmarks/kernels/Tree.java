package dev.chi.benchmarks.kernels;

import dev.chi.graph.Graph;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time of a node in the tuned reduction tree, on one thread: see the rows that end in ":steps". */
public class Tree extends Kernel {
    /** The one-word kernel, and the wide one with its hand-overs. */
    @Param({"60", "74"})
    public int order;

    private final Workers workers = new Workers(1);
    private List<Graph> graphs = List.of();

    /** What JMH divides the time by. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Work {
        public long steps;
    }

    @Setup
    public void generate() {
        graphs = randomGraphs(order, 4);
    }

    @Benchmark
    public void node(Work work) {
        Counters counters = new Counters();
        for (Graph graph : graphs) {
            SolveContext search =
                    new SolveContext(new SharedBounds(order), Budget.unlimited(), workers, counters, 0, false);
            workers.runHere(() -> new CorneilGraham().solve(graph, search));
        }
        work.steps += counters.nodes();
    }
}
