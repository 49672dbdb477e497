package dev.chi.internal.measure;

import dev.chi.graph.Graph;
import dev.chi.internal.clique.MaxClique;
import dev.chi.internal.condition.Range;
import dev.chi.internal.heuristic.Dsatur;
import dev.chi.internal.polynomial.SimplicialVertices;
import dev.chi.internal.reduce.Components;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Question;
import dev.chi.internal.small.SmallGraph;
import dev.chi.internal.small.WordOmega;
import java.util.List;

/**
 * The independence number, which is the clique number of the complement, and the sum over the components. A vertex whose
 * neighbors form a clique can stand in for any of them, so some largest independent set has it.
 */
final class Alpha extends Quantity {
    private static final int NODES_PER_POLL = 200;

    Alpha() {
        super("alpha", Cost.CLIQUE);
    }

    @Override
    public long of(Frame frame, Question question) {
        SmallGraph graph = frame.graph;
        if (!graph.fitsWord()) {
            return UNKNOWN;
        }
        long[] rows = graph.rows();
        for (int v = 0; v < graph.order(); v++) {
            frame.scratch[v] = (rows[v] | 1L << v) ^ Bits.firstBits(graph.order());
        }
        if (frame.independentSets == null) {
            frame.independentSets = new WordOmega(frame.scratch);
        }
        return frame.independentSets.between(graph.order(), floor(question), ceiling(question));
    }

    @Override
    public Range of(Subject subject, Question question) {
        SimplicialVertices taken = SimplicialVertices.removeWithNeighbors(subject.graph);
        List<Graph> parts = Components.subgraphs(taken.rest(), Components.of(taken.rest()));
        return subject.search(budget -> sum(taken.degrees().size(), parts, question, budget));
    }

    private static Range sum(int taken, List<Graph> parts, Question question, Budget budget) {
        List<Range> first = parts.stream().map(Alpha::firstBounds).toList();
        int lower = taken + first.stream().mapToInt(Range::lower).sum();
        int upper = taken + first.stream().mapToInt(Range::upper).sum();
        for (int i = 0; i < parts.size() && !question.settledBy(lower, upper) && !budget.spent(); i++) {
            Range before = first.get(i);
            int floor = floor(question) - (upper - before.upper());
            int ceiling = ceiling(question) - (lower - before.lower());
            Range after = search(parts.get(i), before, floor, ceiling, budget);
            lower += after.lower() - before.lower();
            upper += after.upper() - before.upper();
        }
        return Range.between(lower, upper);
    }

    /** A color class is independent. Every edge has an end outside the set, which covers at most Δ of them. */
    private static Range firstBounds(Graph part) {
        int colors = Dsatur.color(part).count();
        int order = part.order();
        int degree = Math.max(1, part.maxDegree());
        int lower = degree == 2 ? order / 2 : (order + colors - 1) / colors;
        return Range.between(lower, order - (part.size() + degree - 1) / degree);
    }

    private static Range search(Graph part, Range known, int floor, int ceiling, Budget budget) {
        long bytes = 3 * BitGraph.bytesFor(part.order());
        if (known.isExact() || part.order() > BitGraph.MAX_ORDER || !budget.reserve(bytes)) {
            return known;
        }
        int least = Math.max(floor, known.lower());
        MaxClique search = new MaxClique(BitGraph.of(part).complement());
        // Only the length of a known clique matters to the search.
        search.offer(new int[least]);
        boolean exhausted = false;
        while (!exhausted && search.best().length < Math.min(ceiling, known.upper()) && !budget.spent()) {
            exhausted = search.run(NODES_PER_POLL);
        }
        budget.release(bytes);
        int best = search.best().length;
        return known.and(Range.between(best > least ? best : 0, exhausted ? best : part.order()));
    }
}
