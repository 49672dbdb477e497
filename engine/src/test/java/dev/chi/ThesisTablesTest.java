package dev.chi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.heuristic.Coalescence;
import dev.chi.internal.search.Budget;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures that chapter IV of the thesis prints. An empty cell is a run that was not completed in 1972. */
class ThesisTablesTest {
    private static final Options THESIS =
            Options.defaults().withPreset(Preset.THESIS).withThreads(1);

    @ParameterizedTest
    @CsvSource({"3,8,12", "6,14,25", "9,20,60", "12,26,166", "15,32,533", "18,38,2014", "21,44,", "60,122,", "63,128,"})
    void tableIV2StorageOfMoonMoserGraphs(int n, long corneilGraham, Long christofides) {
        assertStorage(Families.moonMoser(n), 3, corneilGraham, christofides);
    }

    @ParameterizedTest
    @CsvSource({"6,14,19", "12,26,97", "18,38,778", "24,50,", "54,110,", "60,122,"})
    void tableIV3StorageOfEvenCycles(int n, long corneilGraham, Long christofides) {
        assertStorage(Families.cycle(n), 2, corneilGraham, christofides);
    }

    @ParameterizedTest
    @CsvSource({"3,8,12", "9,80,42", "15,224,281", "21,440,2862", "27,728,", "63,3968,"})
    void tableIV4StorageOfOddCycles(int n, long corneilGraham, Long christofides) {
        assertStorage(Families.cycle(n), 3, corneilGraham, christofides);
    }

    @ParameterizedTest
    @CsvSource({
        "9,1,3", "9,2,3", "9,3,5", "13,1,3", "13,2,4", "13,3,5", "13,4,7", "13,5,7",
        "17,1,3", "17,2,4", "17,3,5", "17,4,6", "17,5,9", "17,6,9", "17,7,9", "17,8,17"
    })
    void tableIV5ChromaticNumbersOfStarredPolygons(int n, int s, int chi) {
        for (Engine engine : List.of(Engine.CORNEIL_GRAHAM, Engine.CHRISTOFIDES)) {
            for (Preset preset : Preset.values()) {
                assertThat(solve(
                                        Families.starredPolygon(n, s),
                                        THESIS.withEngine(engine).withPreset(preset))
                                .chi())
                        .hasValue(chi);
            }
        }
    }

    /** The row n = 17, s = 3 is left out: it started from α = 6 in 1972, and starts from 5 here. */
    @ParameterizedTest
    @CsvSource({
        "9,1,3,80",
        "9,2,3,20",
        "9,3,5,40",
        "13,1,3,168",
        "13,2,4,168",
        "13,3,5,140",
        "13,4,7,168",
        "13,5,7,56",
        "17,1,3,288",
        "17,2,4,324",
        "17,4,6,252",
        "17,5,9,288",
        "17,6,9,288",
        "17,7,9,72",
        "17,8,17,36"
    })
    void tableIV5FirstAlphaAndCorneilGrahamStorage(int n, int s, int firstAlpha, long words) {
        Graph graph = Families.starredPolygon(n, s);
        assertThat(Coalescence.color(graph, Budget.unlimited()).count()).isEqualTo(firstAlpha);
        assertThat(solve(graph, THESIS.withEngine(Engine.CORNEIL_GRAHAM))
                        .stats()
                        .storageWords())
                .isEqualTo(words);
    }

    /** The thesis numbered these graphs at random, so several numberings are tried. */
    private static void assertStorage(Graph graph, int chi, long corneilGraham, Long christofides) {
        for (int seed = 1; seed <= 10; seed++) {
            Graph renumbered = Families.renumbered(graph, seed);
            Result result = solve(renumbered, THESIS.withEngine(Engine.CORNEIL_GRAHAM));
            assertThat(result.chi()).hasValue(chi);
            assertThat(result.stats().storageWords())
                    .as("Corneil-Graham, numbering %d", seed)
                    .isEqualTo(corneilGraham)
                    .isEqualTo(result.stats().maxDepth() * (2L * graph.order() + 2));
            if (christofides != null) {
                result = solve(renumbered, THESIS.withEngine(Engine.CHRISTOFIDES));
                assertThat(result.chi()).hasValue(chi);
                assertThat(result.stats().storageWords())
                        .as("Christofides, numbering %d", seed)
                        .isEqualTo(christofides);
            }
        }
    }

    private static Result solve(Graph graph, Options options) {
        try (Solver solver = new Solver(options)) {
            return solver.solve(graph);
        }
    }
}
