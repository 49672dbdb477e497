package dev.chi.internal.christofides;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.TestGraphs;
import dev.chi.internal.cover.BronKerbosch;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Pace;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LargeSetsTest {
    /** Most of these graphs have more sets than are kept, so that the floor rises. */
    @Test
    void noIndependentSetOfAStateWeighsMoreThanOne() {
        Random random = new Random(4);
        for (int trial = 0; trial < 200; trial++) {
            int order = 1 + trial % 64;
            BitGraph graph = BitGraph.of(TestGraphs.random(order, 0.4 + 0.6 * random.nextDouble(), random));
            LargeSets large = new LargeSets(graph.rows(), work -> {});
            large.listIfDue(Bits.firstBits(order), order, true);
            long state = Bits.firstBits(order) & (trial % 2 == 0 ? -1 : random.nextLong());
            assertThat(large.weigh(state))
                    .isGreaterThanOrEqualTo(UsefulSets.ONE / large.largest() * Long.bitCount(state));
            new BronKerbosch(graph, new Pace(() -> false)).list(new long[] {state}, 1, set -> {
                if (large.weigh(set[0]) > UsefulSets.ONE || Long.bitCount(set[0]) > large.largest()) {
                    throw new AssertionError(Long.toBinaryString(set[0]) + " is too heavy or too large");
                }
            });
        }
    }
}
