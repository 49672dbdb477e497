package dev.chi.internal.split;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.verify.Certificates;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.heuristic.Dsatur;
import dev.chi.internal.proof.Proofs;
import dev.chi.internal.proof.text.Scratch;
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
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checker judges the proofs that parts join into. It is here since the engine's module cannot see the checker. */
class JoinedProofTest {
    private int mixed;
    private int lowered;

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theCheckerAcceptsPartsThatRanAgainstAnyAlpha(int threads) throws Exception {
        Random random = new Random(threads);
        try (Workers workers = new Workers(threads)) {
            for (int round = 0; round < 100 * Integer.getInteger("chi.scale", 1); round++) {
                boolean wide = round % 4 == 0;
                int order = wide ? 66 + random.nextInt(30) : random.nextInt(42);
                double edges =
                        wide ? order * (2.3 + 3 * random.nextDouble()) : random.nextDouble() * order * (order - 1) / 2;
                Graph graph = Families.random(order, (long) edges, random.nextLong());
                if (round % 8 == 1) {
                    // The colors pass the end of a word.
                    graph = Certificates.beside(graph, Certificates.random(56 + random.nextInt(9), 1, random), true);
                }
                try (Scratch scratch = new Scratch()) {
                    assertProven(graph, workers, scratch, random);
                }
            }
        }
        assertThat(mixed).as("trees from parts with different bounds").isGreaterThan(5);
        assertThat(lowered).as("trees below the limit of their cut").isGreaterThan(10);
    }

    private void assertProven(Graph graph, Workers workers, Scratch scratch, Random random) throws Exception {
        Coloring start = random.nextBoolean() ? Dsatur.color(graph) : Coloring.trivial(graph.order());
        Cut cut =
                new Cut(graph, Stored.reader(Stored.bytes(new Cut(graph, 1 + random.nextInt(20), 1, start)::writeTo)));
        List<Integer> parts =
                new ArrayList<>(IntStream.range(0, cut.parts()).boxed().toList());
        Collections.shuffle(parts, random);
        PartJoin join = new PartJoin(cut);
        SharedBounds shard = new SharedBounds(graph.order());
        int highest = 0;
        for (int part : parts) {
            shard = random.nextInt(3) == 0 ? new SharedBounds(graph.order()) : shard;
            SolveContext search = new SolveContext(
                    shard, Budget.unlimited(), workers, new Counters(), 1, random.nextBoolean(), scratch);
            PartResult result = cut.solve(part, search);
            join.add(result);
            highest = Math.max(highest, result.lower());
        }
        SharedBounds bounds = new SharedBounds(graph.order());
        SolveContext search = new SolveContext(bounds, Budget.unlimited(), workers, new Counters(), 1, false, scratch);
        join.report(bounds);
        assertThat(bounds.lower()).isEqualTo(bounds.upper());
        if (bounds.lower() > Math.max(3, cut.clique.length)) {
            mixed += highest > bounds.lower() ? 1 : 0;
            lowered += start.count() > bounds.lower() ? 1 : 0;
        }

        String text = Certificates.text(graph, bounds.lower(), Proofs.of(graph, bounds.lowerBound()), search);
        assertThat(Certificates.check(graph, text).bound()).isEqualTo(bounds.upper());
    }
}
