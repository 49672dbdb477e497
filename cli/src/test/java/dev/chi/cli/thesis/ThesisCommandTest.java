package dev.chi.cli.thesis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Options;
import dev.chi.Preset;
import dev.chi.cli.Chi;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThesisCommandTest {
    @Test
    void everySeriesButTheStarredPolygonsHasAFigure() throws IOException {
        assertThat(ThesisRow.all().stream()
                        .map(ThesisRow::series)
                        .distinct()
                        .filter(series -> !series.startsWith("IV.5")))
                .containsExactlyInAnyOrderElementsOf(ThesisReport.FIGURES.keySet());
    }

    @Test
    void printsOurFiguresBesideThoseOf1972() {
        Chi run = Chi.run("thesis", "--table", "3", "--format", "csv", "--memory-limit", "1m", "--time-limit", "1h");
        assertThat(run.code()).isZero();
        assertThat(run.lines()).hasSize(7).first().asString().startsWith("table,n,density,s,chi,");
        for (String line : run.lines().subList(1, 7)) {
            String[] cells = line.split(",", -1);
            assertThat(cells[4]).as("an even cycle's chi").isEqualTo("2");
            assertThat(cells[6]).as("Corneil-Graham's storage").isEqualTo(cells[8]);
        }
        assertThat(run.lines().get(3)).startsWith("IV.3,18,").endsWith(",778,12.35,778");
        assertThat(run.lines().get(6)).as("Christofides has left").endsWith(",,,,");
    }

    @Test
    void anEngineThatReachesALimitLeavesOnlyThatSeries() {
        Options options = Options.defaults().withPreset(Preset.THESIS).withThreads(1);
        try (ThesisExperiments experiments = new ThesisExperiments(options.withMemoryLimit(1 << 20))) {
            assertThat(experiments.run(row("IV.3", 60)).christofides()).isNull();
            assertThat(experiments.run(row("IV.3", 6)).christofides()).isNull();
            ThesisRerun other = experiments.run(row("IV.4", 9));
            assertThat(other.christofides().words()).isEqualTo(42);
            assertThat(other.agreed()).isTrue();
        }
    }

    @Test
    void aRowOfTableIV1HasFiveGraphsOfItsDensity() throws IOException {
        ThesisRow row = ThesisRow.all().get(1);
        List<Graph> graphs = row.graphs(1);
        assertThat(row.series()).isEqualTo("IV.1 0.3");
        assertThat(graphs).hasSize(5).allMatch(graph -> graph.order() == 20 && graph.size() == 57);
        assertThat(graphs).isEqualTo(row.graphs(1)).doesNotContainAnyElementsOf(row.graphs(2));
    }

    @Test
    void anUnknownTableIsRefused() {
        Chi run = Chi.run("thesis", "--table", "IV.6");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("IV.1 to IV.5");
    }

    private static ThesisRow row(String table, int n) {
        return new ThesisRow(table, n, "", null, null);
    }
}
