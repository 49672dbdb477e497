package dev.chi.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.batch.Configuration.Mode;
import dev.chi.format.Entry;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.compare.SegmentReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.EntryBlock;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.job.Finding;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.HdrHistogram.Histogram;
import org.junit.jupiter.api.Test;

class ComparisonTest implements Comparison.Listener {
    private static final Configuration ONE = new Configuration(Engine.CORNEIL_GRAHAM, 1, Mode.SEQUENTIAL);
    private static final Configuration TWO = new Configuration(Engine.CORNEIL_GRAHAM, 2, Mode.INSIDE);

    private final List<String> heard = new ArrayList<>();

    @Override
    public void disagreement(String message, Graph graph) {
        heard.add(message + " in " + graph);
    }

    @Override
    public void error(String message) {
        heard.add(message);
    }

    @Test
    void measuresEachConfigurationOnAllSegmentsAndReportsAnErrorOnce() {
        int easy = 200_000;
        String text = Inputs.PENTAGON + "I??\n" + Inputs.line(Families.mycielski(4)) + "Bw\n".repeat(easy);
        List<Configuration> configurations = Configuration.all(List.of(Engine.CORNEIL_GRAHAM), List.of(1, 2, 2));
        ComparisonSummary summary = new Comparison(Inputs.of(text), Options.defaults(), configurations)
                .warmUp(Duration.ofMillis(1))
                .repeats(2)
                .run(this);
        assertThat(summary.measurements()).hasSize(3).allSatisfy(measured -> {
            assertThat(measured.graphs()).isEqualTo(easy + 2).isEqualTo(measured.proven());
            assertThat(measured.latency().getTotalCount()).isEqualTo(2 * measured.graphs());
            assertThat(summary.speedUp(measured)).isPresent();
        });
        assertThat(summary.searchOverhead(summary.measurements().get(1))).hasValue(1);
        assertThat(summary.errors()).isOne();
        assertThat(summary.disagreements()).isZero();
        assertThat(heard).singleElement().asString().startsWith("in:2:");
    }

    @Test
    void shortPassesAreRepeatedOnTheSameThreads() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Comparison comparison = new Comparison(Inputs.of(Inputs.PENTAGON), Options.defaults(), List.of(ONE, TWO))
                .warmUp(Duration.ZERO)
                .repeatsUntilSteady(Duration.ofSeconds(3));
        ComparisonSummary summary = comparison.run(new Comparison.Listener() {
            @Override
            public void disagreement(String message, Graph graph) {}

            @Override
            public void outcome(Configuration configuration, Outcome outcome) {
                threads.add(Thread.currentThread());
            }
        });
        Measurement two = summary.measurements().get(1);
        Precision precision = comparison.precision(TWO);
        assertThat(precision.repeats()).isGreaterThan(1).isEqualTo((int)
                two.latency().getTotalCount());
        assertThat(summary.speedUp(two).orElseThrow())
                .isStrictlyBetween(
                        precision.speedUpLow().orElseThrow(),
                        precision.speedUpHigh().orElseThrow());
        assertThat(threads).hasSize(2);
    }

    @Test
    void aPassThatMeetsALimitIsNotRepeatedAndHasNoInterval() {
        String hard = Inputs.line(Families.random(200, 10_000, 1));
        Comparison comparison = new Comparison(
                        Inputs.of(hard), Options.defaults().withTimeLimit(Duration.ofMillis(20)), List.of(ONE, TWO))
                .warmUp(Duration.ofNanos(1))
                .repeatsUntilSteady(Duration.ofSeconds(3));
        assertThat(comparison.run(this).measurements()).allMatch(row -> row.graphs() == 1 && row.proven() == 0);
        assertThat(comparison.precision(TWO).repeats()).isOne();
        assertThat(comparison.precision(TWO).speedUpLow()).isEmpty();
    }

    @Test
    void anEngineThatRunsOutOfTimeIsMeasuredOnTheFirstGraphs() {
        String endless = Inputs.line(Families.random(300, 22_000, 1));
        Comparison comparison = new Comparison(
                        Inputs.of(Inputs.PENTAGON.repeat(3) + endless + Inputs.PENTAGON),
                        Options.defaults(),
                        List.of(ONE, TWO))
                .warmUp(Duration.ZERO)
                .repeatsWithin(Duration.ofSeconds(1));
        ComparisonSummary summary = comparison.run(this);
        assertThat(comparison.outOfTime()).containsExactly(Engine.CORNEIL_GRAHAM);
        assertThat(summary.cancelled()).isFalse();
        assertThat(summary.measurements()).allMatch(row -> row.graphs() <= 3 && row.proven() == row.graphs());
        assertThat(heard).isEmpty();
    }

    @Test
    void theFirstRecordsOfASegmentKeepTheirPlaces() {
        String text = Inputs.PENTAGON + ":Fa@x^\n" + "I??\n" + Inputs.PENTAGON;
        List<Source> sources =
                List.of(Inputs.of(Inputs.PENTAGON).get(0), Inputs.of(text).get(0));
        try (SegmentReader reader = new SegmentReader(sources, ReadOptions.defaults(), Limits.STANDARD)) {
            List<Block> first = SegmentReader.first(4, reader.next(() -> false), Limits.STANDARD);
            assertThat(first.stream().mapToInt(Block::count).sum()).isEqualTo(4);
            Block cut = first.get(1);
            assertThat(List.of(cut.firstPosition(), cut.firstIndex())).containsExactly(1L, 1L);
            int from = cut.endOfRecord(0);
            assertThat(((Entry.Parsed) cut.decode(1, from, cut.endOfRecord(from)))
                            .graph()
                            .order())
                    .isEqualTo(7);
        }
    }

    @Test
    void overlappingBoundsAgreeAndDisjointOnesDoNot() {
        Block block = new EntryBlock(new Entry.Parsed(1, Families.cycle(7), null, null));
        block.placeInSource("g", 1);
        block.placeInInput(40);
        Ledger ledger = new Ledger(List.of(block), this);
        assertThat(ledger.enter(ONE, claim(block, 2, 4))).isTrue();
        assertThat(ledger.enter(TWO, claim(block, 3, 6))).isTrue();
        assertThat(ledger.enter(ONE, claim(block, 5, 5))).isFalse();
        assertThat(ledger.enter(ONE, claim(block, 2, 2))).isFalse();
        ledger.report(ONE, claim(block, 2, 2));
        ledger.report(ONE, claim(block, 5, 5));
        assertThat(ledger.disagreements()).isOne();
        assertThat(heard)
                .containsExactly("g #1: chi = 2 by corneil-graham/1/sequential, but chi >= 3 by corneil-graham/2/inside"
                        + " in Graph[n=7, m=7]");
    }

    @Test
    void ratiosComeFromTheMedianRepeat() {
        Scorecard card = new Scorecard(TWO);
        for (int seconds : new int[] {50, 4, 3}) {
            card.addRepeat(measurement(TWO, seconds, 150), true);
        }
        card.endSegment();
        Measurement two = card.total();
        var summary = new ComparisonSummary(List.of(measurement(ONE, 6, 100), two), Counts.NONE, 0, 0, false);
        assertThat(summary.speedUp(two)).hasValue(1.5);
        assertThat(summary.efficiency(two)).hasValue(0.75);
        assertThat(summary.searchOverhead(two)).hasValue(1.5);
        assertThat(new ComparisonSummary(List.of(two), Counts.NONE, 0, 0, false).speedUp(two))
                .isEmpty();
    }

    private static Measurement measurement(Configuration configuration, int seconds, long nodes) {
        return new Measurement(configuration, 1, 1, Duration.ofSeconds(seconds), new Histogram(3), nodes, 0, 0);
    }

    private static Finding claim(Block block, int lower, int upper) {
        Finding outcome = new Finding(true);
        outcome.locate(block, 0, 0, 0, 0);
        outcome.setBounds(7, 7, lower, upper);
        return outcome;
    }
}
