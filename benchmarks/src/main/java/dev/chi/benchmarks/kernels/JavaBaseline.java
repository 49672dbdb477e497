package dev.chi.benchmarks.kernels;

import dev.chi.Options;
import dev.chi.Solver;
import dev.chi.graph.Graph;
import dev.chi.internal.search.Question;
import dev.chi.internal.small.SmallGraphSolver;
import java.util.List;
import org.jgrapht.alg.color.BrownBacktrackColoring;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The time to solve one graph with JGraphT's exact colorer, with the library, and as a batch does. */
@OperationsPerInvocation(Kernel.GRAPHS)
public class JavaBaseline extends Kernel {
    @Param("20")
    public int order;

    private final Solver solver = new Solver(Options.defaults().withThreads(1));
    private final SmallGraphSolver small = new SmallGraphSolver(Question.EXACT, true, false);
    private List<Graph> graphs = List.of();
    private List<SimpleGraph<Integer, DefaultEdge>> copies = List.of();
    private byte[] bytes = {};

    @Setup
    public void generate() {
        graphs = randomGraphs(order, GRAPHS);
        copies = graphs.stream().map(JavaBaseline::copy).toList();
        bytes = lines(graphs);
        if (library() != jgrapht() || library() != batch()) {
            throw new IllegalStateException("the solvers disagree");
        }
    }

    @TearDown
    public void close() {
        solver.close();
    }

    @Benchmark
    public int jgrapht() {
        return copies.stream()
                .mapToInt(graph -> new BrownBacktrackColoring<>(graph).getChromaticNumber())
                .sum();
    }

    @Benchmark
    public int library() {
        return graphs.stream().mapToInt(graph -> solver.solve(graph).upper()).sum();
    }

    @Benchmark
    public int batch() {
        int sum = 0;
        for (int i = 0, at = 0; i < GRAPHS; i++) {
            at = small.solve(bytes, at);
            sum += small.upper();
        }
        return sum;
    }

    private static SimpleGraph<Integer, DefaultEdge> copy(Graph graph) {
        SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
        for (int v = 0; v < graph.order(); v++) {
            copy.addVertex(v);
            for (int neighbor : graph.neighbors(v)) {
                if (neighbor < v) {
                    copy.addEdge(neighbor, v);
                }
            }
        }
        return copy;
    }
}
