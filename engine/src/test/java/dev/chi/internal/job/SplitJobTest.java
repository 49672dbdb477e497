package dev.chi.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chi.Options;
import dev.chi.format.Entry;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.heuristic.Dsatur;
import dev.chi.internal.job.SplitFold.Attempt;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Stored;
import dev.chi.internal.split.PartResult;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SplitJobTest {
    private static final Graph GRAPH = Families.random(50, 600, 1);

    /** Another seed stands for a later release, which would cut elsewhere. */
    private static SplitJob job(long seed) {
        return new SplitJob(
                "g",
                new Entry.Parsed(1, GRAPH, null, null),
                8,
                Options.defaults().withSeed(seed));
    }

    private static byte[] begin(long seed) throws IOException {
        return job(seed).prepare(Stored.reader(new byte[0]));
    }

    @Test
    void aResumedRunTakesTheStoredCutAndTheBestColoring() throws IOException {
        SplitFold kept = new SplitFold();
        kept.add(Stored.reader(begin(1)));
        byte[] cut = kept.subject.cut();
        assertThat(Stored.bytes(SplitJob.of(kept, Options.defaults()).cut()::writeTo))
                .isEqualTo(cut);
        Coloring found = new Coloring(Dsatur.color(GRAPH).toArray(), "earlier");
        kept.attempts.add(new Attempt(new PartResult(0, 3, found, 1, 0, 1, null), 1));

        SplitJob later = job(2);
        assertThat(later.prepare(Stored.reader(Stored.bytes(kept::drainTo)))).isEmpty();
        assertThat(Stored.bytes(later.cut()::writeTo)).isEqualTo(cut);
        assertThat(later.bounds.coloring().source()).isEqualTo("earlier");
    }

    @Test
    void partsOfDifferentCutsAreNeverJoined() throws IOException {
        SplitFold results = new SplitFold();
        results.add(Stored.reader(begin(1)));
        results.add(Stored.reader(begin(1)));
        assertThatThrownBy(() -> results.add(Stored.reader(begin(2)))).hasMessageContaining("different cuts");
    }
}
