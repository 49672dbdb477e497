package dev.chi.internal.durable;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chi.Options;
import dev.chi.batch.Batch;
import dev.chi.batch.Summary;
import dev.chi.format.Graph6;
import dev.chi.format.Source;
import dev.chi.graph.Families;
import dev.chi.internal.durable.ResumeState.Point;
import dev.chi.internal.pipeline.Mark;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run has written 42 records, of which 21 are synced. The last of each half is open. */
class PowerCutTest {
    private static final String HALF = "C~\n".repeat(20) + Graph6.encode(Families.random(200, 9950, 1)) + "\n";

    @TempDir
    Path directory;

    private RunFiles names;
    private Point synced;

    @BeforeEach
    void run() throws Exception {
        names = new RunFiles(directory.resolve("out.csv"), null);
        save(HALF);
        synced = ResumeState.load(names.state()).latest();
        save(HALF + HALF);
        ResumeState state = ResumeState.load(names.state());
        new ResumeState(state.identity(), names, state.header(), state.latest(), synced, null).save(names.state());
    }

    private Summary save(String graphs) throws IOException {
        Source source = Source.of("in", new ByteArrayInputStream(graphs.getBytes(US_ASCII)));
        return new Batch(List.of(source), Options.defaults().withTimeLimit(Duration.ofMillis(1)))
                .saveTo(names.output());
    }

    @Test
    void aWholeTailIsKept() throws IOException {
        assertThat(save(HALF + HALF).records()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"output, true", "output, false", "open, true", "open, false"})
    void aLostTailIsDoneAgain(String name, boolean zeroed) throws Exception {
        List<String> before = Files.readAllLines(names.output());
        byte[] bytes = Files.readAllBytes(names.of(name));
        byte[] cut = Arrays.copyOf(bytes, (int) synced.bytes(name) + 30);
        Files.write(names.of(name), zeroed ? Arrays.copyOf(cut, bytes.length) : cut);

        Summary resumed = save(HALF + HALF);
        assertThat(resumed.records()).isEqualTo(21);
        assertThat(resumed.counts().total()).isEqualTo(42);
        assertThat(Files.readAllLines(names.output()))
                .hasSize(43)
                .startsWith(before.subList(0, 22).toArray(String[]::new));
        assertThat(ResumeState.load(names.state()).latest().bytes(RunFiles.OPEN))
                .isGreaterThan(synced.bytes(RunFiles.OPEN));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30})
    void anEditedRecordIsRefused(int index) throws IOException {
        String record = "in," + index + ",4,6,optimal,";
        assertRefused(Files.readString(names.output()).replace(record + 4, record + 5));
    }

    @Test
    void aCutBeforeTheSyncedPointIsRefused() throws IOException {
        assertRefused(Files.readString(names.output()).substring(0, 200));
    }

    private void assertRefused(String text) throws IOException {
        Files.writeString(names.output(), text);
        assertThatThrownBy(() -> save(HALF + HALF)).hasMessageContaining("changed or cut");
        assertThat(names.output()).hasContent(text);
    }

    @Test
    void fastOutputIsSyncedLaterAndItsSpoolStaysUntilThen() throws Exception {
        Path spool = Files.createFile(directory.resolve("spool"));
        Point far = new Point(Mark.START, Map.of(RunFiles.OUTPUT, new Extent(1L << 30, 0)));
        Syncer syncer = new Syncer(synced);
        syncer.discard(spool);
        assertThat(syncer.advance(far, List.of())).isEqualTo(synced);
        do {
            syncer.deleteNeedless();
            assertThat(spool).exists();
            Thread.sleep(20);
        } while (!syncer.advance(far, List.of()).equals(far));
        syncer.deleteNeedless();
        assertThat(spool).doesNotExist();
    }
}
