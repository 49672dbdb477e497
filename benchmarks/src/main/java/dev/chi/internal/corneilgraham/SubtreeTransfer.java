package dev.chi.internal.corneilgraham;

import dev.chi.benchmarks.kernels.Kernel;
import dev.chi.benchmarks.kernels.Tree.Work;
import dev.chi.internal.search.BitGraph;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * The time to give a subtree away and rebuild its frames in the taker, without the pool's own cost: see the row that ends
 * in ":steps". It stands in the engine's package because the kernel is private to that.
 */
public class SubtreeTransfer extends Kernel {
    private static final int ORDER = 100;
    private static final int LIMIT = 16;
    private static final int DESCENT = 40;

    private final BitGraph graph = BitGraph.of(randomGraphs(ORDER, 1).get(0));
    private final WideKernel giver = new WideKernel(graph, LIMIT, 1);
    private final WideKernel taker = new WideKernel(graph, LIMIT, 1);
    private final int[] partial = new int[ORDER];

    /** Descends once, and then gives away every untried child on the way. */
    @Benchmark
    public void split(Work work) {
        Arrays.fill(partial, WideKernel.UNCOLORED);
        giver.start(partial, LIMIT, 1);
        giver.run(LIMIT, DESCENT, 0);
        for (int level; (level = giver.openFrame()) >= 0; work.steps++) {
            double share = giver.giveAway(level, partial);
            taker.start(partial, LIMIT, share);
        }
    }
}
