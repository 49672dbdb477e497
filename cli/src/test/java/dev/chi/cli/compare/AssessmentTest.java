package dev.chi.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chi.Engine;
import dev.chi.batch.ComparisonSummary;
import dev.chi.batch.Configuration;
import dev.chi.batch.Configuration.Mode;
import dev.chi.batch.Counts;
import dev.chi.batch.Measurement;
import dev.chi.batch.Precision;
import dev.chi.cli.text.ResultFormat;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssessmentTest {
    private static final int CORES = 8;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # threads | speed-up | margin | nodes | others' load | cautions | note
            4  | 3.5  | 1.02 | 100 | 3 | ''                       | ''
            4  | 3.5  | 1.2  | 100 | 0 | wide                     | too wide
            4  | 3.5  | 0    | 100 | 0 | wide                     | One pass gives no interval
            4  | 3.5  | 1.02 | 100 | 5 | busy                     | kept 5.0 of 8 cores busy
            16 | 7    | 1.02 | 100 | 0 | oversubscribed           | took turns on 8 cores
            4  | 2    | 1.02 | 150 | 0 | unequal-work             | 1.50 times the nodes
            4  | 6    | 1.02 | 50  | 0 | unequal-work superlinear | node for node, the speed-up is 3.00
            4  | 4.04 | 1.02 | 100 | 0 | superlinear              | but noise may
            4  | 6    | 1.02 | 100 | 0 | superlinear              | do not explain it; suspect
            4  | 2000 | 1.02 | 100 | 0 | short superlinear        | under 1 ms
            """)
    void eachCautionIsNamedAndExplained(
            int threads, double speedUp, double margin, long nodes, double load, String cautions, String note) {
        Measurement row = row(threads, speedUp, nodes);
        Assessment assessment = assess(margin, load, row(1, 1, 100), row);
        assertThat(assessment.cautions(row)).isEqualTo(cautions);
        assertThat(assessment.notes().isEmpty()).isEqualTo(cautions.isEmpty());
        ComparisonPrinter printer = new ComparisonPrinter(assessment, false);
        assertThat(printer.text(ResultFormat.TABLE)).contains(cautions, note);
        assertThat(printer.text(ResultFormat.CSV)).endsWith("," + cautions + "\n");
    }

    @Test
    void aSweepGivesBackTheSerialFractionOfAmdahlsLaw() {
        assertThat(CompareCommand.doublings(1)).containsExactly(1);
        assertThat(CompareCommand.doublings(12)).containsExactly(1, 2, 4, 8, 12);
        Measurement[] rows = Stream.concat(
                        CompareCommand.doublings(CORES).stream().map(p -> row(p, 1 / (0.1 + 0.9 / p), 100)),
                        Stream.of(row(4 * CORES, 1, 100)))
                .toArray(Measurement[]::new);
        Assessment assessment = assess(1.02, 0, rows);
        assertThat(assessment.serialFraction(rows[0])).isEmpty();
        assertThat(assessment.serialFraction(rows[1])).hasValueCloseTo(0.1, within(1e-6));
        assertThat(new ComparisonPrinter(assessment, true).text(ResultFormat.TABLE))
                .contains("1.78-1.85", "10.0% (9.1% to 10.9%)");
    }

    private static Measurement row(int threads, double speedUp, long nodes) {
        var configuration = new Configuration(Engine.AUTO, threads, threads == 1 ? Mode.SEQUENTIAL : Mode.INSIDE);
        Duration wall = Duration.ofNanos(Math.round(1e9 / speedUp));
        return new Measurement(configuration, 1, 1, wall, new Histogram(3), nodes, 0, 0);
    }

    /** A margin of 0 stands for no interval. */
    private static Assessment assess(double margin, double load, Measurement... rows) {
        var summary = new ComparisonSummary(List.of(rows), Counts.NONE, 0, 0, false);
        return new Assessment(
                summary,
                configuration -> {
                    double speedUp = Stream.of(rows)
                            .filter(row -> row.configuration().equals(configuration))
                            .mapToDouble(row -> summary.speedUp(row).orElseThrow())
                            .sum();
                    return new Precision(
                            5,
                            margin == 0 ? OptionalDouble.empty() : OptionalDouble.of(speedUp / margin),
                            margin == 0 ? OptionalDouble.empty() : OptionalDouble.of(speedUp * margin),
                            OptionalDouble.of(load));
                },
                Set.of(),
                CORES);
    }
}
