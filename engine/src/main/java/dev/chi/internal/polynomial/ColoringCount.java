package dev.chi.internal.polynomial;

import dev.chi.graph.Graph;
import dev.chi.internal.condition.Range;
import dev.chi.internal.reduce.Components;
import dev.chi.internal.search.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Counts the partitions of a graph into χ independent sets. Every coloring from χ colors uses them all, so the count is
 * P(χ) / χ!, and P(χ) is a product over simplicial vertices and components.
 *
 * <p>On each component two methods take ever longer turns: a {@link ColoringSearch}, which suits few colorings, and {@link
 * Zykov}'s reduction at χ alone, which suits narrow graphs with any number. What the searches have seen is a lower bound.
 */
public final class ColoringCount {
    public static final long ALL = Long.MAX_VALUE;

    private static final long WORK_PER_POLL = 1 << 14;
    /** About the work of a search that takes as long as one step of the reduction. */
    private static final int WORK_PER_STEP = 128;

    private final int chi;
    private final Budget budget;
    /** How often each finished factor occurs. */
    private final Map<BigInteger, Integer> factors = new HashMap<>();

    private final List<Part> open = new ArrayList<>();

    private ColoringCount(int chi, Budget budget) {
        this.chi = chi;
        this.budget = budget;
    }

    /**
     * The count, or a lower bound if that is {@code enough} or a limit is reached.
     *
     * @param coloring an optimal one, with colors from 1 to {@code chi}
     */
    public static Range of(Graph graph, int[] coloring, int chi, long enough, Budget budget) {
        ColoringCount count = new ColoringCount(chi, budget);
        count.split(graph, coloring);
        for (int turns = 1; count.goesOn(enough); turns = Math.min(2 * turns, 1 << 24)) {
            int effort = turns;
            count.open.removeIf(part -> part.search(effort));
            if (count.goesOn(enough)) {
                count.open.removeIf(part -> part.reduce(effort));
            }
        }
        BigInteger seen = count.seen();
        return new Range(seen, count.open.isEmpty() ? seen : null);
    }

    private void split(Graph graph, int[] coloring) {
        SimplicialVertices simplicial = SimplicialVertices.removeFrom(graph, () -> {});
        simplicial.degrees().forEach(degree -> multiply(BigInteger.valueOf(chi - degree)));
        List<int[]> components = Components.of(simplicial.rest());
        List<Graph> graphs = Components.subgraphs(simplicial.rest(), components);
        for (int i = 0; i < graphs.size(); i++) {
            int[] colors = Arrays.stream(components.get(i))
                    .map(v -> coloring[simplicial.kept()[v]])
                    .toArray();
            open.add(new Part(graphs.get(i), colors));
        }
    }

    private boolean goesOn(long enough) {
        return open.stream().anyMatch(part -> part.searchable || part.reducible)
                && !budget.spent()
                && (enough == ALL || seen().compareTo(BigInteger.valueOf(enough)) < 0);
    }

    private void multiply(BigInteger factor) {
        factors.merge(factor, 1, Integer::sum);
    }

    private BigInteger seen() {
        Map<BigInteger, Integer> all = new HashMap<>(factors);
        open.forEach(
                part -> all.merge(part.search == null ? BigInteger.ONE : part.search.colorings(), 1, Integer::sum));
        BigInteger product = BigInteger.ONE;
        for (Map.Entry<BigInteger, Integer> factor : all.entrySet()) {
            product = product.multiply(factor.getKey().pow(factor.getValue()));
        }
        BigInteger renamings = BigInteger.ONE;
        for (int color = 2; color <= chi; color++) {
            renamings = renamings.multiply(BigInteger.valueOf(color));
        }
        return product.divide(renamings).max(BigInteger.ONE);
    }

    /** A component. Its methods take a turn, and say whether they finished it. One that lacks memory takes no more. */
    private final class Part {
        private final Graph graph;
        private final int[] coloring;
        private @Nullable ColoringSearch search;
        private boolean searchable = true;
        private boolean reducible = true;

        Part(Graph graph, int[] coloring) {
            this.graph = graph;
            this.coloring = coloring;
        }

        /** One turn is enough to color the graph a few times. */
        private long work(int turns) {
            return turns * (WORK_PER_POLL + 16 * graph.size() + 4L * chi * graph.order());
        }

        boolean search(int turns) {
            if (search == null && searchable) {
                searchable = budget.reserve(ColoringSearch.bytesFor(graph, chi));
                search = searchable ? new ColoringSearch(graph, coloring, chi) : null;
            }
            for (long left = work(turns); search != null && left > 0 && !budget.spent(); left -= WORK_PER_POLL) {
                if (search.run(WORK_PER_POLL)) {
                    return finish(search.colorings());
                }
            }
            return false;
        }

        boolean reduce(int turns) {
            long[] steps = {work(turns) / WORK_PER_STEP};
            Budget turn = budget.part(() -> --steps[0] < 0);
            BigInteger colorings = reducible ? Zykov.at(chi, graph, turn) : null;
            reducible &= !turn.refused();
            return colorings != null && finish(colorings);
        }

        private boolean finish(BigInteger colorings) {
            multiply(colorings);
            budget.release(search == null ? 0 : ColoringSearch.bytesFor(graph, chi));
            search = null;
            return true;
        }
    }
}
