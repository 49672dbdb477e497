package dev.chi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SharedMemoryTest {
    /** Equal node counts show that no graph went on to the race. The timeout only keeps that from hanging the build. */
    @Test
    @Timeout(300)
    void manyThreadsSettleDenseGraphsWithinOneSmallLimit() throws Exception {
        Random random = new Random(1);
        ExecutorService callers = Executors.newFixedThreadPool(64);
        try (Solver solver = new Solver(Options.defaults().withThreads(64).withMemoryLimit(64 << 20));
                Solver alone = new Solver(Options.defaults().withThreads(1))) {
            List<Graph> graphs = new ArrayList<>();
            List<Callable<Result>> solves = new ArrayList<>();
            for (int i = 0; i < 64; i++) {
                Graph graph = TestGraphs.random(130, 0.9, random);
                graphs.add(graph);
                solves.add(() -> solver.solve(graph));
            }
            List<Future<Result>> results = callers.invokeAll(solves);
            for (int i = 0; i < graphs.size(); i++) {
                Result result = results.get(i).get();
                assertThat(result.status()).isEqualTo(Status.OPTIMAL);
                assertThat(result.stats().nodes())
                        .isEqualTo(alone.solve(graphs.get(i)).stats().nodes());
            }
        } finally {
            callers.shutdownNow();
        }
    }
}
