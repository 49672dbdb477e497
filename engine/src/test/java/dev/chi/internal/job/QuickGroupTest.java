package dev.chi.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.format.Graph6;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.nauty.NautyBlock;
import dev.chi.internal.search.Question;
import dev.chi.internal.small.SmallGraphSolver;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuickGroupTest {
    @Test
    void aGraphOfAGroupStillHasItsOwnWitnesses() {
        List<Graph> some = IntStream.range(0, 50)
                .mapToObj(i -> Families.random(5 + i % 5, i % 11, i))
                .toList();
        byte[] text = some.stream()
                .map(graph -> Graph6.encode(graph) + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.US_ASCII);
        try (SourceReader reader = new SourceReader(
                Source.of("in", new ByteArrayInputStream(text)), ReadOptions.defaults(), Limits.STANDARD)) {
            NautyBlock lines = (NautyBlock) reader.next();
            SmallGraphSolver small = new SmallGraphSolver(Question.EXACT, true, false);
            QuickGroup group = new QuickGroup();
            group.solve(small, lines.bytes(), 0, lines.length());
            assertThat(group.count()).isEqualTo(some.size());
            Finding outcome = new Finding(true);
            outcome.viewLater(small);
            for (int i = 0, at = 0; i < some.size(); i++) {
                int next = group.describe(i, outcome);
                outcome.locate(lines, 0, i, at, next);
                at = next;
                assertThat(outcome.size()).isEqualTo(some.get(i).size());
                assertThat(outcome.chi()).hasValue(Oracle.chromaticNumber(some.get(i)));
                assertThat(Oracle.isProper(some.get(i), outcome.coloring())).isTrue();
            }
        }
    }
}
