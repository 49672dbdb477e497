package dev.chi.stress.soak;

import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.search.Question;
import java.util.SplittableRandom;

/**
 * One solve of the soak. Everything but the threads' timing follows from the seed and the trial's number.
 *
 * @param cancelAfter the number of polls after which the solve is cancelled, or {@link #NEVER}
 */
record Trial(BareEngine subject, Graph graph, int threads, Question question, int cancelAfter) {
    static final int NEVER = Integer.MAX_VALUE;
    static final int MAX_THREADS = 64;

    /** So many trials in a row have the same thread count, and so can share a pool. */
    static final int TRIALS_PER_POOL = 100;

    static Trial of(long seed, long number) {
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + number);
        BareEngine subject = BareEngine.draw(random);
        Graph graph = graph(subject, random);
        int colors = random.nextInt(2, 9);
        return new Trial(
                subject,
                graph,
                1 + (int) (number / TRIALS_PER_POOL % MAX_THREADS),
                random.nextInt(10) == 0 ? Question.between(colors, colors + random.nextInt(2)) : Question.EXACT,
                random.nextInt(10) == 0 ? random.nextInt(200) : NEVER);
    }

    /** Sizes at which each engine needs a tree of some depth, and yet well under a millisecond. */
    private static Graph graph(BareEngine subject, SplittableRandom random) {
        boolean thesis = subject == BareEngine.CORNEIL_GRAHAM_THESIS || subject == BareEngine.CHRISTOFIDES_THESIS;
        boolean wide = !thesis && random.nextInt(50) == 0;
        int order = random.nextInt(10, thesis ? 21 : 29);
        long edges = Math.round(random.nextDouble(0.25, 0.85) * order * (order - 1) / 2);
        Graph graph = Families.random(order, edges, random.nextLong());
        return wide
                ? Families.renumbered(joinedToClique(graph, random.nextInt(62, 70) - order), random.nextLong())
                : graph;
    }

    /** Takes a graph to the end of one word of vertices or past it, and leaves it as easy as it was. */
    private static Graph joinedToClique(Graph graph, int size) {
        var joined = Graph.builder(graph.order() + size);
        for (int v = 0; v < graph.order() + size; v++) {
            for (int u = 0; u < v; u++) {
                if (v >= graph.order() || graph.adjacent(u, v)) {
                    joined.addEdge(u, v);
                }
            }
        }
        return joined.build();
    }

    @Override
    public String toString() {
        return subject + " on " + threads + " threads, graph " + Graph6.encode(graph)
                + (question.exact() ? "" : ", range " + question.min() + ":" + question.max())
                + (cancelAfter == NEVER ? "" : ", cancelled after " + cancelAfter + " polls");
    }
}
