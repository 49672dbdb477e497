package dev.chi.internal.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

/** The reductions alone: the oracle solves the pieces. */
class ReducerTest {
    private final Random random = new Random(11);

    private record Known(Graph graph, int chi) {}

    @Test
    void aKernelKeepsTheChromaticNumberAboveItsFloor() {
        for (int round = 0; round < 500; round++) {
            Graph graph = TestGraphs.random(random.nextInt(14), random.nextDouble(), random);
            int chi = Oracle.chromaticNumber(graph);
            int floor = random.nextInt(chi + 1);
            Reduction kernel = Reduction.of(graph, floor, Budget.unlimited());
            int[] lifted = kernel.lift(optimalColors(kernel.graph()));
            assertThat(Oracle.isProper(graph, lifted)).isTrue();
            assertThat(new Coloring(lifted, "").count()).isEqualTo(chi);
            assertThat(Math.max(floor, Oracle.chromaticNumber(kernel.graph()))).isEqualTo(chi);
        }
    }

    @Test
    void twinsAreRemovedAcrossWords() {
        Graph graph = TestGraphs.inflated(Families.cycle(7), 0, 200, random);
        assertThat(Reduction.of(graph, 2, Budget.unlimited()).graph().order()).isEqualTo(7);
    }

    /** Only the top rung is ever dominated, so a whole round for each would poll the budget some 15,000 times. */
    @Test
    void aLadderIsTakenDownWithoutARoundForEachRung() {
        int order = 2000;
        GraphBuilder ladder = Graph.builder(order + 3).addEdge(order, order + 1).addEdge(order + 1, order + 2);
        ladder.addEdge(0, order).addEdge(1, order + 2);
        for (int v = 0; v < order; v++) {
            ladder.addEdge(v, v ^ 1).addEdge(v, v < 2 ? v ^ 1 : v - 2);
        }
        int[] polls = {0};
        Budget budget = new Budget(Budget.UNLIMITED, new AtomicLong(Budget.UNLIMITED), () -> ++polls[0] > 200);
        assertThat(Reduction.of(ladder.build(), 2, budget).graph().order()).isEqualTo(5);
    }

    @Test
    void nestedUnionsAndJoinsGetTheirChromaticNumber() {
        for (int round = 0; round < 400; round++) {
            assertThat(solve(nested(3), Question.EXACT, ReducerTest::solvePiece).settled())
                    .isTrue();
        }
    }

    @Test
    void rangesAreDecided() {
        for (int round = 0; round < 400; round++) {
            Known known = nested(3);
            int min = Math.max(0, known.chi() - 2 + random.nextInt(4));
            Question question = Question.between(min, min + random.nextInt(3));
            assertThat(solve(known, question, ReducerTest::solvePiece).settled())
                    .isTrue();
        }
    }

    @Test
    void unsolvedPiecesLeaveProvenBounds() {
        int open = 0;
        for (int round = 0; round < 300; round++) {
            open += solve(nested(3), Question.EXACT, (piece, clique, search, stop) -> {})
                            .settled()
                    ? 0
                    : 1;
        }
        assertThat(open).isPositive();
    }

    @Test
    void aSparseGraphTooLargeForAMatrixShrinksToItsCore() {
        GraphBuilder builder = Graph.builder(100_000);
        copy(Families.mycielski(4), builder, 0);
        for (int v = 11; v < 100_000; v++) {
            builder.addEdge(v, random.nextInt(v));
        }
        SharedBounds bounds = solve(new Known(builder.build(), 4), Question.EXACT, (piece, clique, search, stop) -> {
            assertThat(piece.order()).isEqualTo(11);
            solvePiece(piece, clique, search, stop);
        });
        assertThat(bounds.settled()).isTrue();
    }

    /** Checks that the bounds are proven, whether or not they meet. */
    private static SharedBounds solve(Known known, Question question, Reducer.PieceSolver pieces) {
        Graph graph = known.graph();
        SharedBounds bounds = new SharedBounds(graph.order(), question, () -> {});
        try (Workers workers = new Workers(1)) {
            new Reducer(pieces)
                    .solve(graph, new SolveContext(bounds, Budget.unlimited(), workers, new Counters(), 1, false));
        }
        assertThat(Oracle.isProper(graph, bounds.coloring().toArray())).isTrue();
        assertThat(known.chi()).isBetween(bounds.lower(), bounds.upper());
        assertThat(bounds.lowerBound().source()).doesNotContain("floor");
        int[] clique = bounds.lowerBound().clique();
        assertThat(clique == null || Oracle.isClique(graph, clique)).isTrue();
        return bounds;
    }

    private static void solvePiece(Graph piece, int[] clique, SolveContext search, BooleanSupplier stop) {
        assertThat(Oracle.isClique(piece, clique)).isTrue();
        Coloring coloring = new Coloring(optimalColors(piece), "oracle");
        search.bounds().raise(LowerBound.of(coloring.count(), "oracle"));
        if (!stop.getAsBoolean()) {
            search.bounds().offer(coloring);
        }
    }

    private static int[] optimalColors(Graph graph) {
        int[] colors = new int[graph.order()];
        assertThat(paint(graph, colors, 0, 0, Oracle.chromaticNumber(graph))).isTrue();
        return colors;
    }

    private static boolean paint(Graph graph, int[] colors, int vertex, int used, int allowed) {
        for (int color = 0; vertex < colors.length && color < Math.min(used + 1, allowed); color++) {
            colors[vertex] = color;
            boolean free = true;
            for (int other : graph.neighbors(vertex)) {
                free &= other > vertex || colors[other] != color;
            }
            if (free && paint(graph, colors, vertex + 1, Math.max(used, color + 1), allowed)) {
                return true;
            }
        }
        return vertex == colors.length;
    }

    private Known nested(int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            Graph leaf =
                    switch (random.nextInt(4)) {
                        case 0 -> Families.cycle(5 + random.nextInt(4));
                        case 1 -> Families.mycielski(4);
                        default -> TestGraphs.random(1 + random.nextInt(13), random.nextDouble(), random);
                    };
            return new Known(leaf, Oracle.chromaticNumber(leaf));
        }
        Known left = nested(depth - 1);
        Known right = nested(depth - 1);
        int split = left.graph().order();
        int order = split + right.graph().order();
        GraphBuilder builder = Graph.builder(order);
        copy(left.graph(), builder, 0);
        copy(right.graph(), builder, split);
        boolean join = random.nextBoolean();
        for (int u = 0; join && u < split; u++) {
            for (int v = split; v < order; v++) {
                builder.addEdge(u, v);
            }
        }
        int chi = join ? left.chi() + right.chi() : Math.max(left.chi(), right.chi());
        return new Known(Families.renumbered(builder.build(), random.nextLong()), chi);
    }

    private static void copy(Graph graph, GraphBuilder builder, int offset) {
        for (int u = 0; u < graph.order(); u++) {
            for (int v : graph.neighbors(u)) {
                builder.addEdge(offset + u, offset + v);
            }
        }
    }
}
