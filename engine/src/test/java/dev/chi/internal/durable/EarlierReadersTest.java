package dev.chi.internal.durable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chi.Options;
import dev.chi.batch.Batch;
import dev.chi.batch.Summary;
import dev.chi.format.Source;
import dev.chi.internal.durable.ResumeState.Point;
import dev.chi.internal.pipeline.Mark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run of version 2 has parsed its two files into other graphs than this release does. */
class EarlierReadersTest {
    @TempDir
    Path directory;

    private List<Path> inputs;
    private RunFiles names;

    private void saveAsEarlier(int records) throws Exception {
        inputs = List.of(directory.resolve("a.col"), directory.resolve("b.col"));
        for (Path input : inputs) {
            Files.writeString(input, "p edge 2 1\ne 1 2\n");
            Files.setLastModifiedTime(input, FileTime.fromMillis(0));
        }
        names = new RunFiles(directory.resolve("out.csv"), null);
        resume();
        ResumeState state = ResumeState.load(names.state());
        Point point = new Point(
                new Mark(records, 1, state.latest().mark().tally()),
                state.latest().extents());
        new ResumeState(2, state.identity(), "", -1, point, point, null).save(names.state());
    }

    private Summary resume() throws IOException {
        return new Batch(inputs.stream().map(Source::of).toList(), Options.defaults()).saveTo(names.output());
    }

    @Test
    void goesOnWhereTheFilesAndTheLastPlaceAreTheSame() throws Exception {
        saveAsEarlier(2);
        String records = Files.readString(names.output());
        assertThat(resume().counts().total()).isEqualTo(2);
        assertThat(resume().records()).isZero();
        assertThat(names.output()).hasContent(records);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "3, false", "2, true"})
    void refusesAnotherCountOrANewerFile(int records, boolean newer) throws Exception {
        saveAsEarlier(records);
        if (newer) {
            Files.setLastModifiedTime(inputs.get(0), FileTime.from(Instant.now().plusSeconds(60)));
        }
        assertThatThrownBy(this::resume).hasMessageContaining("reads a file otherwise");
    }
}
