package dev.chi.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Options;
import dev.chi.format.Entry;
import dev.chi.graph.Families;
import dev.chi.internal.job.SplitFold.Attempt;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.split.PartResult;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SplitJobTest {
    @Test
    void aResumedRunRecallsOnlyProperColorings(@TempDir Path directory) throws IOException {
        SplitJob job = new SplitJob("c5", new Entry.Parsed(1, Families.cycle(5), null, null), 2, Options.defaults());
        SplitFold fold = new SplitFold();
        fold.subject = job.subject;
        for (int[] colors : new int[][] {{0, 1, 0, 1, 2}, {0, 1, 0, 1, 0}, {0}, {0, 1, 2, 3, 4}}) {
            Coloring coloring = new Coloring(colors, "earlier");
            fold.attempts.add(new Attempt(new PartResult(job.cut.fingerprint(), 0, 3, coloring, 1, 0, 1, null), 1));
        }
        ByteArrayOutputStream pieces = new ByteArrayOutputStream();
        fold.drainTo(new DataOutputStream(pieces));

        job.recall(Files.write(directory.resolve("torn"), Arrays.copyOf(pieces.toByteArray(), pieces.size() - 9)));
        assertThat(job.bounds.coloring().toArray()).containsExactly(0, 1, 0, 1, 2);
        assertThat(job.bounds.coloring().source()).isEqualTo("earlier");
    }
}
