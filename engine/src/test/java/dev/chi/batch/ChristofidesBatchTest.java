package dev.chi.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.ChiRange;
import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Oracle;
import dev.chi.Solver;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Christofides' engine on records that it takes straight from their bytes. */
class ChristofidesBatchTest {
    private static final Options OPTIONS = Options.defaults().withThreads(3).withEngine(Engine.CHRISTOFIDES);
    private static final List<Graph> graphs = new ArrayList<>();
    private static final List<Integer> chis = new ArrayList<>();
    private static String text;

    @BeforeAll
    static void makeInput() {
        Random random = new Random(2);
        for (int i = 0; i < 3000; i++) {
            Graph graph = TestGraphs.random(i % 19, random.nextDouble(), random);
            graphs.add(graph);
            chis.add(Oracle.chromaticNumber(graph));
        }
        for (int order = 62; order <= 65; order++) {
            graphs.add(Families.cycle(order));
            chis.add(2 + order % 2);
            graphs.add(TestGraphs.inflated(Families.mycielski(4), 40, order, random));
            chis.add(44);
        }
        text = graphs.stream().map(Inputs::line).collect(Collectors.joining());
    }

    @Test
    void itsOwnSearchSettlesWhatTheFirstBoundsLeaveAsInTheLibrary() {
        Set<String> methods = new HashSet<>();
        List<Integer> found = new ArrayList<>();
        try (Solver solver = new Solver(OPTIONS)) {
            new Batch(Inputs.of(text), OPTIONS).forEach(outcome -> {
                Graph graph = graphs.get(found.size());
                found.add(outcome.chi().orElseThrow());
                assertThat(Oracle.isProper(graph, outcome.coloring())).isTrue();
                assertThat(outcome.stats()).isEqualTo(solver.solve(graph).stats());
                methods.addAll(List.of(outcome.lowerBy(), outcome.upperBy()));
            });
        }
        assertThat(found).isEqualTo(chis);
        assertThat(methods).contains("christofides").doesNotContain("corneil-graham");
    }

    @Test
    void decidesRanges() {
        List<Boolean> found = new ArrayList<>();
        new Batch(Inputs.of(text), OPTIONS)
                .deciding(new ChiRange(4, 6))
                .forEach(outcome -> found.add(outcome.matches()));
        assertThat(found)
                .isEqualTo(chis.stream().map(chi -> chi >= 4 && chi <= 6).toList());
    }

    /** A search that waited for the buffers of an idle worker would never end. */
    @ParameterizedTest
    @ValueSource(longs = {1, 5_000, 12_000, 40_000})
    void littleMemoryLeavesTrueBounds(long limit) {
        List<Outcome> found = new ArrayList<>();
        new Batch(Inputs.of(text), OPTIONS.withMemoryLimit(limit)).forEach(outcome -> found.add(outcome.copy()));
        assertThat(found).hasSameSizeAs(chis);
        for (int i = 0; i < chis.size(); i++) {
            assertThat(chis.get(i)).isBetween(found.get(i).lower(), found.get(i).upper());
        }
        assertThat(limit > 1 || found.stream().anyMatch(outcome -> outcome.chi().isEmpty()))
                .isTrue();
    }
}
