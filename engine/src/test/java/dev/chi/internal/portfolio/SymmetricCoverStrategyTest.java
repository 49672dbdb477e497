package dev.chi.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;
import dev.chi.internal.search.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class SymmetricCoverStrategyTest {
    @Test
    void triesEveryGroupAgainAfterARefusalOfMemory() {
        Graph graph = Families.queen(7, 7);
        List<Coloring> offered = new ArrayList<>();
        SharedBounds bounds = new SharedBounds(graph.order()) {
            @Override
            public boolean offer(Coloring coloring) {
                offered.add(coloring);
                return false;
            }
        };
        bounds.raise(LowerBound.of(7, "clique"));
        AtomicLong free = new AtomicLong(1 << 26);
        Budget budget = new Budget(Budget.UNLIMITED, free, () -> false);
        try (Workers workers = new Workers(1);
                Arena arena = new Arena(
                        graph, new int[] {0, 1}, new SolveContext(bounds, budget, workers, new Counters(), 1, false))) {
            Strategy strategy = new SymmetricCoverStrategy(arena, BitGraph.of(graph));
            for (int start = 0; start < 2; start++) {
                offered.clear();
                while (strategy.outlook().gain() > 0) {
                    strategy.step(new Turn(Effort.MILLISECOND, () -> false));
                }
                assertThat(offered).isNotEmpty().allSatisfy(coloring -> {
                    assertThat(coloring.count()).isEqualTo(7);
                    assertThat(Oracle.isProper(graph, coloring.toArray())).isTrue();
                });

                long spare = free.getAndSet(0);
                Turn refused = new Turn(Effort.MILLISECOND, () -> false);
                strategy.step(refused);
                assertThat(refused.starved()).isTrue();
                free.addAndGet(spare);
            }
        }
    }
}
