package dev.chi.internal.reduce;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A graph split into parts that are solved one at a time, largest first. While several are open they take turns of
 * growing length, so that one hard part does not keep the others from improving the bounds.
 */
abstract sealed class Decomposition permits Union, Join {
    private static final long FIRST_TURN = 100 * Effort.MILLISECOND;
    private static final int GROWTH = 4;

    final SolveContext search;
    final SharedBounds whole;
    final int order;
    final List<Part> parts = new ArrayList<>();
    private boolean started;

    /** One subgraph, the numbers of its vertices in the whole graph, and its bounds. */
    final class Part {
        final Graph graph;
        final int[] vertices;
        final SharedBounds bounds;

        Part(Graph graph, int[] vertices, Question question) {
            this.graph = graph;
            this.vertices = vertices;
            this.bounds = whole.ofPart(vertices.length, question, () -> improved(this));
        }
    }

    Decomposition(Graph graph, List<int[]> split, SolveContext search, Question question) {
        this.search = search;
        this.whole = search.bounds();
        this.order = graph.order();
        List<Graph> subgraphs = Components.subgraphs(graph, split);
        for (int i = 0; i < split.size(); i++) {
            Part part = new Part(subgraphs.get(i), split.get(i), question);
            part.bounds.offer(Subgraphs.restrict(whole.coloring(), part.vertices));
            parts.add(part);
        }
        parts.sort(Comparator.comparingLong(part -> -part.graph.size()));
    }

    /** Passes an improvement of one part on to the whole graph. Calls never overlap. */
    abstract void combine(Part improved);

    /** Gives a part what the whole graph knows about it, before its turn. */
    abstract void prepare(Part part);

    private synchronized void improved(Part part) {
        if (started) {
            combine(part);
        }
    }

    final void solve(Reducer reducer, BooleanSupplier stop) {
        started = true;
        improved(parts.get(0));
        BooleanSupplier over = () -> search.over() || stop.getAsBoolean();
        List<Part> open = new ArrayList<>(parts);
        for (long ticks = FIRST_TURN; !open.isEmpty(); ticks *= GROWTH) {
            List<Part> cutShort = new ArrayList<>();
            for (Part part : open) {
                if (over.getAsBoolean()) {
                    return;
                }
                if (!takeTurn(reducer, part, open.size() == 1 ? Budget.UNLIMITED : ticks, over)) {
                    cutShort.add(part);
                }
            }
            cutShort.forEach(this::prepare);
            cutShort.removeIf(part -> part.bounds.settled());
            open = cutShort;
        }
    }

    /** Returns whether the part needs no further turn: it is settled, or its solver gave up with time to spare. */
    private boolean takeTurn(Reducer reducer, Part part, long ticks, BooleanSupplier over) {
        prepare(part);
        Effort effort = new Effort();
        BooleanSupplier late = () -> effort.ticks() >= ticks;
        if (!part.bounds.settled()) {
            reducer.solve(part.graph, search.on(part.bounds), () -> late.getAsBoolean() || over.getAsBoolean());
        }
        return part.bounds.settled() || !late.getAsBoolean();
    }
}
