package dev.chi.internal.christofides;

import dev.chi.graph.Graph;
import dev.chi.internal.heuristic.Coalescence;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Pace;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One step of the tuned engine: find a coloring with the k colors that the bounds ask for, or prove there is none. */
final class Descent {
    private final Graph graph;
    private final SolveContext search;
    private final int k;
    private final Pace pace = new Pace(this::obsolete);

    Descent(Graph graph, SolveContext search, int k) {
        this.graph = graph;
        this.search = search;
        this.k = k;
    }

    /** Tightens one of the bounds past k, or throws {@link Halt}. */
    void run() {
        Core core = new Core(graph, k, pace);
        int[] colors = new int[graph.order()];
        for (int[] component : core.components(pace)) {
            int[] found = k < 2 ? null : color(core, component);
            if (found == null) {
                search.bounds().raise(LowerBound.of(k + 1, Christofides.NAME));
                return;
            }
            for (int i = 0; i < component.length; i++) {
                colors[component[i]] = found[i];
            }
        }
        core.putBack(colors);
        search.bounds().offer(new Coloring(colors, Christofides.NAME));
    }

    /** Whether the search is over, or another thread has found such a coloring. */
    private boolean obsolete() {
        return search.over() || search.bounds().target() < k;
    }

    private int @Nullable [] color(Core core, int[] component) {
        if (component.length > BitGraph.MAX_ORDER) {
            throw new Halt();
        }
        long bytes = BitGraph.bytesFor(component.length);
        OffHeap.reserve(bytes, search.budget());
        try {
            return color(core.subgraph(component, pace), component);
        } finally {
            search.budget().release(bytes);
        }
    }

    /** Tries everything that needs no list of sets first, because that list may be exponential. */
    private int @Nullable [] color(Graph part, int[] component) {
        BitGraph matrix = BitGraph.of(part);
        Remainder whole = new Remainder(matrix, pace);
        whole.reset(Bits.all(part.order()));
        whole.peel(k);
        if (k == 2) {
            long[] side = new long[matrix.words()];
            int[] colors = new int[part.order()];
            boolean bipartite = whole.bipartite(side);
            Arrays.setAll(colors, v -> Bits.has(side, 0, v) ? 1 : 0);
            return bipartite ? colors : null;
        }
        int[] clique = whole.bestClique(k + 1);
        Arrays.setAll(clique, i -> component[clique[i]]);
        search.bounds().raise(LowerBound.ofClique(clique));
        if (clique.length > k) {
            return null;
        }
        if (part.order() < graph.order()) {
            Coloring greedy = Coalescence.color(part, search.budget());
            if (greedy.count() <= k) {
                return greedy.toArray();
            }
        }
        return new TunedSearch(part, matrix, k, search, this::obsolete).color();
    }
}
