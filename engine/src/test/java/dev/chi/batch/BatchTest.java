package dev.chi.batch;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chi.ChiRange;
import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Oracle;
import dev.chi.Undeclared;
import dev.chi.format.Source;
import dev.chi.format.Sparse6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    private static final Options TWO = Options.defaults().withThreads(2);
    private static final Options SEARCH = TWO.withEngine(Engine.CORNEIL_GRAHAM);

    /** Several blocks of graph6, with sparse6, wide graphs and bad records, whose graph is null, among them. */
    private static String mixed;

    private static final List<Graph> graphs = new ArrayList<>();
    private static final List<Integer> chis = new ArrayList<>();
    private static final Map<Integer, Long> byChi = new TreeMap<>();
    private static long bad;

    @BeforeAll
    static void makeInput() {
        StringBuilder text = new StringBuilder();
        for (Graph small : Inputs.small(40_000, 1)) {
            int i = graphs.size();
            if (i % 4999 == 4000) {
                text.append("I??\n");
                graphs.add(null);
                chis.add(null);
                bad++;
                continue;
            }
            boolean wide = i % 3001 == 3000;
            Graph graph = wide ? Families.cycle(65 + i % 7) : small;
            text.append(i % 701 > 690 ? Sparse6.encode(graph) + "\n" : Inputs.line(graph));
            graphs.add(graph);
            chis.add(wide ? 2 + graph.order() % 2 : Oracle.chromaticNumber(graph));
            byChi.merge(chis.get(i), 1L, Long::sum);
        }
        mixed = text.toString();
    }

    @Test
    void aTableThatFailsLeavesNoRowsOnDisk(@TempDir Path temporary) {
        Batch batch = new Batch(Inputs.of(mixed), TWO.withThreads(1).withMemoryLimit(1 << 17)).measuring("graph6");
        Consumer<Outcome> failsOnceRowsAreOnDisk = error -> {
            if (temporary.toFile().list().length > 0) {
                throw new ArithmeticException();
            }
        };
        String usual = System.setProperty("java.io.tmpdir", temporary.toString());
        try {
            assertThatThrownBy(() -> batch.tabulate(row -> {}, failsOnceRowsAreOnDisk))
                    .isInstanceOf(ArithmeticException.class);
        } finally {
            System.setProperty("java.io.tmpdir", usual);
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void timingInGroupsChangesNoAnswer() {
        List<Integer> found = new ArrayList<>();
        Summary summary =
                new Batch(Inputs.of(mixed), TWO).timing(Timing.GROUPED).forEach(outcome -> found.add(chiOf(outcome)));
        assertThat(found).isEqualTo(chis);
        assertThat(summary.counts().byChi()).isEqualTo(byChi);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void deliversEveryRecordInOrderWithAProperColoring(int threads) {
        List<Outcome> outcomes = new ArrayList<>();
        Summary summary = new Batch(Inputs.of(mixed), TWO.withThreads(threads)).forEach(outcomes::add);
        assertThat(outcomes.stream().map(BatchTest::chiOf)).containsExactlyElementsOf(chis);
        for (int i = 0; i < graphs.size(); i++) {
            Outcome outcome = outcomes.get(i);
            Graph graph = graphs.get(i);
            assertThat(outcome.index()).isEqualTo(i + 1);
            if (graph == null) {
                assertThat(outcome.error().orElseThrow()).startsWith("in:" + (i + 1) + ":");
            } else {
                assertThat(outcome.size()).isEqualTo(graph.size());
                assertThat(outcome.graph()).contains(graph);
                assertThat(Oracle.isProper(graph, outcome.coloring())).isTrue();
            }
        }
        assertThat(summary.counts()).isEqualTo(expectedCounts());
        assertThat(summary.cancelled()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(Timing.class)
    void countsTheSameHoweverItIsTimed(Timing timing) {
        List<Outcome> unproven = new ArrayList<>();
        Summary summary =
                new Batch(Inputs.of(mixed), TWO).counting().timing(timing).forEach(unproven::add);
        assertThat(summary.counts()).isEqualTo(expectedCounts());
        assertThat(unproven).hasSize((int) bad).allMatch(outcome -> graphs.get((int) outcome.index() - 1) == null);
        boolean histogram = timing == Timing.HISTOGRAM || timing == Timing.SAMPLED_HISTOGRAM;
        assertThat(summary.latency()
                        .map(latency -> latency.nanos().getTotalCount())
                        .orElse(0L))
                .isEqualTo(histogram ? graphs.size() - bad : 0);
    }

    @Test
    void decidesARange() {
        ChiRange range = new ChiRange(3, 4);
        List<Boolean> inside = new ArrayList<>();
        new Batch(Inputs.of(mixed), TWO)
                .deciding(range)
                .forEach(outcome ->
                        inside.add(outcome.answered() ? range.contains(outcome.lower(), outcome.upper()) : null));
        assertThat(inside)
                .isEqualTo(chis.stream()
                        .map(chi -> chi == null ? null : (Boolean) (chi == 3 || chi == 4))
                        .toList());
    }

    @Test
    void shardsTakeTurnsAcrossSources() {
        List<String> taken = new ArrayList<>();
        String three = Inputs.PENTAGON.repeat(3);
        List<Source> sources = List.of(
                Inputs.source("a", three), Inputs.source("b", "p edge 2 1\ne 1 2\n"), Inputs.source("c", three));
        new Batch(sources, TWO).shard(1, 3).forEach(outcome -> taken.add(outcome.source() + outcome.index()));
        assertThat(taken).containsExactly("a1", "b1", "c3");
    }

    @Test
    void countedShardsAddUp() {
        Map<Integer, Long> sum = new TreeMap<>();
        for (int shard = 1; shard <= 3; shard++) {
            Summary summary =
                    new Batch(Inputs.of(mixed), TWO).counting().shard(shard, 3).forEach(outcome -> {});
            summary.counts().byChi().forEach((chi, count) -> sum.merge(chi, count, Long::sum));
        }
        assertThat(sum).isEqualTo(byChi);
    }

    @Test
    void goesOnFromACheckpointOfTheSameInputOnly() {
        List<Checkpoint> checkpoints = new ArrayList<>();
        new Batch(Inputs.of(mixed), TWO)
                .checkpoints(Checkpoint.START, checkpoints::add)
                .forEach(outcome -> {});
        Checkpoint last = checkpoints.get(checkpoints.size() - 1);
        for (Checkpoint start : List.of(checkpoints.get(0), checkpoints.get(checkpoints.size() / 2), last)) {
            List<Integer> rest = new ArrayList<>();
            List<Checkpoint> later = new ArrayList<>(List.of(start));
            Summary summary = new Batch(Inputs.of(mixed), TWO)
                    .checkpoints(start, later::add)
                    .forEach(outcome -> rest.add(chiOf(outcome)));
            assertThat(rest).isEqualTo(chis.subList((int) start.position(), chis.size()));
            assertThat(summary.counts()).isEqualTo(expectedCounts());
            assertThat(later).endsWith(last);
        }
        for (String other : List.of(Inputs.PENTAGON + mixed, Inputs.PENTAGON)) {
            List<Outcome> delivered = new ArrayList<>();
            Batch batch = new Batch(Inputs.of(other), TWO).checkpoints(checkpoints.get(3), checkpoint -> {});
            assertThatThrownBy(() -> batch.forEach(delivered::add)).isInstanceOf(InputChangedException.class);
            assertThat(delivered).isEmpty();
        }
    }

    @Test
    void aBadLastRecordIsNotCheckpointed() {
        List<Long> positions = new ArrayList<>();
        new Batch(Inputs.of(Inputs.PENTAGON + "I??"), TWO)
                .checkpoints(Checkpoint.START, checkpoint -> positions.add(checkpoint.position()))
                .forEach(outcome -> {});
        assertThat(positions).containsExactly(1L);
    }

    @Test
    void easyGraphsFlowPastAHardOneAndCancellingKeepsItsBounds() {
        List<Long> positions = new ArrayList<>();
        List<Outcome> outcomes = new ArrayList<>();
        Batch batch = new Batch(Inputs.of(Inputs.PENTAGON + Inputs.HOPELESS + Inputs.PENTAGON.repeat(500)), SEARCH)
                .checkpoints(Checkpoint.START, checkpoint -> positions.add(checkpoint.position()));
        var running = CompletableFuture.supplyAsync(() -> batch.forEach(outcomes::add));
        await(() -> batch.progress().records() == 501
                && batch.progress().longest().filter(hard -> hard.lower() > 2).isPresent());
        batch.cancel();
        assertThat(running.join().cancelled()).isTrue();
        assertThat(outcomes).hasSize(502);
        Outcome hard = outcomes.get(1);
        assertThat(hard.lower()).isBetween(3, hard.upper() - 1);
        assertThat(Oracle.isProper(hard.graph().orElseThrow(), hard.coloring())).isTrue();
        assertThat(positions).containsExactly(1L);
    }

    @Test
    void aTimeLimitBoundsOneGraphOnly() {
        Summary summary = new Batch(
                        Inputs.of(Inputs.HOPELESS + Inputs.PENTAGON), SEARCH.withTimeLimit(Duration.ofMillis(20)))
                .forEach(outcome -> {});
        assertThat(summary.counts()).isEqualTo(new Counts(new TreeMap<>(Map.of(3, 1L)), 0, 1, 0, 0));
    }

    @Test
    void answersASlowProducerAndStopsWhileItIsSilent() throws Exception {
        try (PipedOutputStream producer = new PipedOutputStream()) {
            Batch batch = new Batch(List.of(Source.of("pipe", new PipedInputStream(producer))), TWO);
            var outcomes = new LinkedBlockingQueue<Outcome>();
            var running = CompletableFuture.supplyAsync(() -> batch.forEach(outcomes::add));
            for (int index = 1; index <= 3; index++) {
                producer.write(Inputs.PENTAGON.getBytes(US_ASCII));
                producer.flush();
                assertThat(outcomes.take().index()).isEqualTo(index);
            }
            batch.cancel();
            assertThat(running.join().records()).isEqualTo(3);
        }
    }

    @Test
    void aStuckSinkStopsTheReaderAndAFailingOneEndsTheRun() {
        Endless input = new Endless();
        Batch batch = new Batch(List.of(Source.of("endless", input)), TWO);
        assertThatThrownBy(() -> batch.forEach(outcome -> {
                    await(() -> input.reader.getState() == Thread.State.WAITING);
                    throw new ArithmeticException("from the sink");
                }))
                .hasMessage("from the sink");
        assertThat(input.served.get()).isLessThan(16 << 20);
    }

    @Test
    void aCheckedExceptionOnAWorkerEndsTheRun() {
        Exception thrown = new Exception("from a worker");
        Sink<String> sink = new Sink<>() {
            @Override
            public String newPart() {
                return "";
            }

            @Override
            public void add(String part, Outcome outcome) {
                Undeclared.raise(thrown);
            }

            @Override
            public void write(String part) {}
        };
        assertThatThrownBy(() -> new Batch(Inputs.of(Inputs.PENTAGON), TWO).run(sink))
                .hasCause(thrown);
    }

    @Test
    void aCheckedExceptionOnTheReaderEndsTheRun() {
        Exception thrown = new Exception("from the reader");
        InputStream input = new InputStream() {
            @Override
            public int read() {
                Undeclared.raise(thrown);
                return -1;
            }

            @Override
            public int read(byte[] bytes, int from, int length) {
                return read();
            }
        };
        assertThatThrownBy(() -> new Batch(List.of(Source.of("in", input)), TWO).forEach(outcome -> {}))
                .hasCause(thrown);
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Batch batch = new Batch(List.of(Source.of("endless", new Endless())), TWO);
        Summary summary = batch.forEach(outcome -> Thread.currentThread().interrupt());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(summary.cancelled()).isTrue();
    }

    private static Counts expectedCounts() {
        return new Counts(new TreeMap<>(byChi), 0, 0, bad, 0);
    }

    private static Integer chiOf(Outcome outcome) {
        return outcome.chi().isPresent() ? (Integer) outcome.chi().getAsInt() : null;
    }

    @Test
    void conditionsAndKeysAddUp() {
        List<Map<String, String>> found = new ArrayList<>();
        String graphs = Inputs.PENTAGON + "C~\nCl\n";
        new Batch(Inputs.of(graphs), TWO)
                .where("n == 4")
                .where("m > 4 or n > 4")
                .measuring("m")
                .measuring("n")
                .forEach(outcome -> found.add(outcome.values()));
        new Batch(Inputs.of(Inputs.PENTAGON), TWO).measuring("chi").forEach(outcome -> found.add(outcome.values()));
        assertThat(found).containsExactly(Map.of("m", "6", "n", "4"), Map.of("chi", "3"));

        Batch deciding =
                new Batch(Inputs.of(graphs), TWO).deciding(ChiRange.atMost(3)).measuring("m");
        assertThatThrownBy(() -> deciding.forEach(outcome -> {})).hasMessageContaining("select by where");
    }

    @Test
    void aGraphThatATableLeavesOutHasItsBounds() {
        List<Outcome> open = new ArrayList<>();
        new Batch(Inputs.of(Inputs.line(Families.random(300, 22_000, 1))), TWO.withTimeLimit(Duration.ofMillis(50)))
                .measuring("n", "chi")
                .tabulate(row -> {}, open::add);
        assertThat(open)
                .singleElement()
                .matches(graph -> 2 < graph.lower() && graph.lower() < graph.upper() && graph.upper() < 100);
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    @SuppressWarnings("InputStreamSlowMultibyteRead")
    private static final class Endless extends InputStream {
        final AtomicLong served = new AtomicLong();
        volatile Thread reader;

        @Override
        public int read() {
            reader = Thread.currentThread();
            return Inputs.PENTAGON.charAt((int) (served.getAndIncrement() % Inputs.PENTAGON.length()));
        }
    }
}
