package dev.chi.internal.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Stored;
import dev.chi.internal.search.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void partsInAnyOrderAgreeWithTheOracle(int threads) {
        Random random = new Random(threads);
        try (Workers workers = new Workers(threads)) {
            for (int round = 0; round < 300; round++) {
                Graph small = TestGraphs.random(round % 15, random.nextDouble(), random);
                int chi = Oracle.chromaticNumber(small);
                assertJoins(small, chi, workers, random);
                if (round % 4 == 0) {
                    Graph other = TestGraphs.random(random.nextInt(12), random.nextDouble(), random);
                    assertJoins(union(small, other), Math.max(chi, Oracle.chromaticNumber(other)), workers, random);
                }
                if (round % 7 == 0 && small.order() > 0 && small.order() < 10) {
                    int universal = random.nextInt(3) * 31;
                    Graph wide = TestGraphs.inflated(small, universal, 72 + random.nextInt(60), random);
                    assertJoins(wide, chi + universal, workers, random);
                }
                if (round % 30 == 0) {
                    int hidden = 3 + random.nextInt(3);
                    Graph planted = TestGraphs.planted(60 + random.nextInt(20), hidden, 0.045 * hidden, random);
                    assertJoins(planted, hidden, workers, random);
                }
            }
        }
    }

    /** Three shards, each with bounds of its own, take the parts at random. Half the attempts are stopped, and made again. */
    private static void assertJoins(Graph graph, int chi, Workers workers, Random random) {
        Coloring start = random.nextInt(3) == 0 ? null : Coloring.trivial(graph.order());
        Cut cut = stored(graph, new Cut(graph, 1 + random.nextInt(random.nextBoolean() ? 5 : 40), 1, start));
        List<SharedBounds> shards = IntStream.range(0, 3)
                .mapToObj(i -> new SharedBounds(graph.order()))
                .toList();
        List<Integer> open =
                new ArrayList<>(IntStream.range(0, cut.parts()).boxed().toList());
        PartJoin join = new PartJoin(cut);
        while (!open.isEmpty()) {
            SharedBounds before = joined(join, graph);
            assertThat(before.lower()).isEqualTo(cut.clique.length);
            assertThat(Oracle.isClique(graph, cut.clique)).isTrue();

            Collections.shuffle(open, random);
            int part = open.get(0);
            AtomicInteger polls = new AtomicInteger(random.nextBoolean() ? random.nextInt(20) : Integer.MAX_VALUE);
            AtomicLong memory = new AtomicLong(1 << 30);
            Budget budget = new Budget(Budget.UNLIMITED, memory, () -> polls.decrementAndGet() < 0);
            SharedBounds bounds = shards.get(random.nextInt(3));
            PartResult result = solve(
                    cut, part, new SolveContext(bounds, budget, workers, new Counters(), 1, random.nextBoolean()));
            assertThat(memory).hasValue(1 << 30);
            join.add(result);
            if (result.lower() != PartResult.OPEN) {
                open.remove(0);
            }
        }
        SharedBounds bounds = joined(join, graph);
        assertThat(bounds.lower()).isEqualTo(chi);
        assertThat(bounds.upper()).isEqualTo(chi);
        assertThat(Oracle.isProper(graph, bounds.coloring().toArray())).isTrue();
    }

    @Test
    void partsAreAboutEqualAndAddFewNodes() {
        Graph graph = Families.random(72, 1278, 3);
        try (Workers workers = new Workers(1)) {
            long unsplit = unsplitNodes(graph, workers);
            LongSummaryStatistics nodes = nodesOfParts(graph, 16, workers);
            assertThat(unsplit).isGreaterThan(100_000);
            assertThat((double) nodes.getSum()).isLessThan(1.3 * unsplit);
            assertThat((double) nodes.getMax()).isLessThan(3 * nodes.getAverage());
        }
    }

    /** The other component has the larger clique, and many colorings. */
    @Test
    void aComponentIsRefutedOnlyOnce() {
        Graph hard = Families.mycielski(6);
        Graph graph = union(TestGraphs.planted(40, 4, 0.3, new Random(1)), hard);
        try (Workers workers = new Workers(1)) {
            assertThat(nodesOfParts(graph, 8, workers).getSum()).isLessThan(10 * unsplitNodes(hard, workers));
        }
    }

    @Test
    void onlyTheGraphThePartsAndTheSeedDecideTheCut() {
        Graph graph = Families.random(70, 1200, 1);
        Cut cut = new Cut(graph, 8, 1);
        byte[] bytes = Stored.bytes(cut::writeTo);
        assertThat(Stored.bytes(new Cut(graph, 8, 1)::writeTo)).isEqualTo(bytes);
        assertThat(Stored.bytes(stored(graph, cut)::writeTo)).isEqualTo(bytes);
    }

    private static Cut stored(Graph graph, Cut cut) {
        return assertDoesNotThrow(() -> new Cut(graph, Stored.reader(Stored.bytes(cut::writeTo))));
    }

    @Test
    void aPartWithoutMemoryIsOpen() {
        Cut cut = new Cut(Families.mycielski(5), 1, 1);
        try (Workers workers = new Workers(1)) {
            Budget none = new Budget(Budget.UNLIMITED, new AtomicLong(0), () -> false);
            SolveContext search = new SolveContext(new SharedBounds(23), none, workers, new Counters(), 1, false);
            assertThat(solve(cut, 0, search).lower()).isEqualTo(PartResult.OPEN);
        }
    }

    @Test
    void onlyWhatSurvivesPeelingCountsAgainstTheLimit() {
        Graph path = Families.cycle(10_001).induced(IntStream.range(0, 10_000).toArray());
        assertThat(new Cut(union(path, Families.mycielski(4)), 4, 1).core.vertices)
                .hasSize(11);
        assertThatThrownBy(() -> Cut.checkSize(Families.cycle(4_097))).hasMessageContaining("4097 vertices");
    }

    private static long unsplitNodes(Graph graph, Workers workers) {
        SolveContext search = fresh(graph, workers);
        workers.runHere(() -> new CorneilGraham().solve(graph, search));
        return search.counters().nodes();
    }

    private static LongSummaryStatistics nodesOfParts(Graph graph, int parts, Workers workers) {
        Cut cut = new Cut(graph, parts, 1);
        return IntStream.range(0, parts)
                .mapToLong(part -> solve(cut, part, fresh(graph, workers)).nodes())
                .summaryStatistics();
    }

    private static PartResult solve(Cut cut, int part, SolveContext search) {
        PartResult[] result = new PartResult[1];
        search.workers().runHere(() -> result[0] = cut.solve(part, search));
        return result[0];
    }

    private static SharedBounds joined(PartJoin join, Graph graph) {
        SharedBounds bounds = new SharedBounds(graph.order());
        join.report(bounds);
        return bounds;
    }

    private static SolveContext fresh(Graph graph, Workers workers) {
        return new SolveContext(new SharedBounds(graph.order()), Budget.unlimited(), workers, new Counters(), 1, false);
    }

    private static Graph union(Graph first, Graph second) {
        GraphBuilder builder = Graph.builder(first.order() + second.order());
        int offset = 0;
        for (Graph graph : List.of(first, second)) {
            for (int v = 0; v < graph.order(); v++) {
                for (int u : graph.neighbors(v)) {
                    builder.addEdge(offset + u, offset + v);
                }
            }
            offset += graph.order();
        }
        return builder.build();
    }
}
