package dev.chi.cli.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.batch.ComparisonSummary;
import dev.chi.batch.Counts;
import dev.chi.cli.Samples;
import dev.chi.cli.console.Streams;
import dev.chi.graph.Families;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class DisagreementTest {
    @Test
    void aDisagreementPrintsTheGraphAndOutranksErrors() {
        var err = new ByteArrayOutputStream();
        new ComparisonMessages(new Streams(OutputStream.nullOutputStream(), err, false))
                .disagreement("why", Families.cycle(5));
        assertThat(err.toString(UTF_8)).contains("why").endsWith("\n" + Samples.PENTAGON);
        assertThat(CompareCommand.exitCode(new ComparisonSummary(List.of(), Counts.NONE, 1, 1, false), false))
                .isEqualTo(4);
    }
}
