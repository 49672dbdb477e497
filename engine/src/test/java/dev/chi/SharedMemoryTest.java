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
    /** The timeout only keeps a starved search from hanging the build. */
    @Test
    @Timeout(300)
    void manyThreadsSettleDenseGraphsWithinOneSmallLimit() throws Exception {
        Random random = new Random(1);
        ExecutorService callers = Executors.newFixedThreadPool(64);
        try (Solver solver = new Solver(Options.defaults().withThreads(64).withMemoryLimit(64 << 20))) {
            List<Callable<Result>> solves = new ArrayList<>();
            for (int i = 0; i < 64; i++) {
                Graph graph = TestGraphs.random(130, 0.9, random);
                solves.add(() -> solver.solve(graph));
            }
            for (Future<Result> result : callers.invokeAll(solves)) {
                assertThat(result.get().status()).isEqualTo(Status.OPTIMAL);
            }
        } finally {
            callers.shutdownNow();
        }
    }
}
