package dev.chi.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.chi.ChiRange;
import dev.chi.Options;
import dev.chi.format.Source;
import dev.chi.graph.Families;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest {
    private static final Options BRIEF = Options.defaults().withTimeLimit(Duration.ofMillis(1));
    private static final String EASY =
            Inputs.small(100, 1).stream().map(Inputs::line).collect(Collectors.joining());

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"solve.csv", "solve.jsonl", "count.csv", "filter.g6"})
    void retriedShardsMergeIntoTheCleanRun(String name) throws IOException {
        String graphs = EASY + Inputs.line(Families.random(70, 1208, 1)) + EASY;
        List<Source> sources = List.of(Source.of(Files.writeString(directory.resolve("g.g6"), graphs)));
        UnaryOperator<Batch> job = batch -> name.startsWith("count")
                ? batch.counting()
                : name.startsWith("filter") ? batch.deciding(new ChiRange(3, 11)) : batch;
        Path clean = directory.resolve("clean-" + name);
        Counts expected =
                job.apply(new Batch(sources, Options.defaults())).saveTo(clean).counts();

        List<Path> shards = List.of(directory.resolve("1-" + name), directory.resolve("2-" + name));
        Summary brief = job.apply(new Batch(sources, BRIEF)).shard(1, 2).saveTo(shards.get(0));
        assertThat(brief.counts().bounded()).isPositive();
        Path merged = directory.resolve(name);
        assertThatIllegalStateException()
                .isThrownBy(() -> Batch.merge(shards.subList(0, 1), merged))
                .withMessageContaining("missing");

        for (int shard = 1; shard <= 2; shard++) {
            Batch batch = job.apply(new Batch(sources, Options.defaults())).shard(shard, 2);
            assertThat(batch.retrying().saveTo(shards.get(shard - 1)).counts().bounded())
                    .isZero();
        }
        assertThat(Batch.merge(shards, merged).total()).isEqualTo(expected.total());
        assertThat(verdicts(merged)).isNotEmpty().isEqualTo(verdicts(clean));
    }

    private static String verdicts(Path file) throws IOException {
        return Files.readString(file).replaceAll("\\d+\\.\\d{9}.*", "");
    }

    @Test
    void anInterruptEndsTheRunWithItsRecordsAndStaysSet() throws Exception {
        Path file = directory.resolve("out.csv");
        Batch batch = new Batch(Inputs.of(Inputs.HOPELESS + EASY), Options.defaults());
        FutureTask<Boolean> run = new FutureTask<>(() -> batch.saveTo(file).cancelled() && Thread.interrupted());
        Thread thread = new Thread(run);
        thread.start();
        while (batch.progress().records() < 100 && !run.isDone()) {
            Thread.sleep(10);
        }
        while (thread.isAlive()) {
            thread.interrupt();
        }
        assertThat(run.get()).isTrue();
        List<String> first = Files.readAllLines(file);
        assertThat(first).hasSize(102);

        new Batch(Inputs.of(Inputs.HOPELESS + EASY), BRIEF).saveTo(file);
        assertThat(Files.readAllLines(file)).hasSize(102).containsAll(first.subList(2, 102));
    }

    @Test
    void aFileOfAnotherRunIsRefused() throws IOException {
        Path file = directory.resolve("out.csv");
        new Batch(Inputs.of(EASY), BRIEF).saveTo(file);
        String before = Files.readString(file);
        assertThatIllegalStateException()
                .isThrownBy(() -> new Batch(Inputs.of(EASY), BRIEF).counting().saveTo(file));
        assertThatIllegalStateException()
                .isThrownBy(() -> new Batch(Inputs.of(Inputs.PENTAGON + EASY), BRIEF).saveTo(file));
        assertThat(file).hasContent(before);
    }
}
