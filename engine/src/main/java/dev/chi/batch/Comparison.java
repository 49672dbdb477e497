package dev.chi.batch;

import dev.chi.Options;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Graph;
import dev.chi.internal.compare.Ledger;
import dev.chi.internal.compare.Pass;
import dev.chi.internal.compare.Scorecard;
import dev.chi.internal.compare.SegmentReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Tally;
import java.time.Duration;
import java.util.List;

/**
 * Solves the same input in several configurations, measures each, and checks graph by graph that their bounds agree.
 *
 * <p>The input is read once, a segment at a time, and each segment goes through every configuration before the next is
 * read. So a pipe will do, memory is bounded, and no timing includes reading. Set a comparison up and run it on one
 * thread; any thread may {@link #cancel} it.
 */
public final class Comparison {

    private final List<Source> sources;
    private final Options options;
    private final List<Configuration> configurations;
    private final Plan selection;
    private ReadOptions readOptions = ReadOptions.defaults();
    private int repeats = 1;
    private Duration warmUp = Duration.ofMillis(500);
    private volatile boolean cancelled;

    /** Hears of a comparison as it goes, on the thread that runs it. */
    public interface Listener {
        /** Two results for the graph contradict each other, or one failed its check. Once for each graph. */
        void disagreement(String message, Graph graph);

        /** A record could not be read or solved. Once for each record. */
        default void error(String message) {}

        /** Each outcome of each pass. This alone is called by workers, as {@link Sink#add} is, and within the timings. */
        default void outcome(Configuration configuration, Outcome outcome) {}

        /** The warm-up is over, and later outcomes are measured. */
        default void warmedUp() {}

        /** Called about ten times a second. */
        default void progress(Configuration configuration, Progress progress) {}
    }

    /** Each configuration replaces the engine and the threads of {@code options}. */
    public Comparison(List<Source> sources, Options options, List<Configuration> configurations) {
        this.sources = List.copyOf(sources);
        this.options = options;
        this.configurations = List.copyOf(configurations);
        this.selection = new Plan(options, Outcome::new);
    }

    /** Sets how the sources are read. */
    public Comparison reading(ReadOptions options) {
        readOptions = options;
        return this;
    }

    /** Sets how often each configuration solves each graph; once by default. */
    public Comparison repeats(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("repeats must be at least 1, not " + count);
        }
        repeats = count;
        return this;
    }

    /** Sets how long each configuration runs unmeasured before any is measured; half a second by default. */
    public Comparison warmUp(Duration each) {
        warmUp = each;
        return this;
    }

    /** As {@link Batch#shard}. */
    public Comparison shard(int shard, int shards) {
        selection.selectShard(shard, shards);
        return this;
    }

    /** Ends the comparison soon. The passes that were completed still count. */
    public void cancel() {
        cancelled = true;
    }

    /** Runs to the end of the input. */
    public ComparisonSummary run(Listener listener) {
        List<Scorecard> cards = configurations.stream().map(Scorecard::new).toList();
        long errors = 0;
        long disagreements = 0;
        Tally tally = new Tally();
        try (SegmentReader reader = new SegmentReader(sources, readOptions)) {
            List<Block> segment;
            for (int number = 0; (segment = reader.next(this::stopped)) != null; number++) {
                Ledger ledger = new Ledger(segment, listener);
                if (number == 0) {
                    warmAll(segment, ledger, listener);
                    listener.warmedUp();
                }
                measure(segment, number, ledger, cards, listener);
                errors += ledger.errors();
                disagreements += ledger.disagreements();
                ledger.addTo(tally);
            }
        }
        return new ComparisonSummary(
                cards.stream().map(Scorecard::total).toList(), tally.counts(), errors, disagreements, cancelled);
    }

    private void warmAll(List<Block> segment, Ledger ledger, Listener listener) {
        for (Configuration configuration : configurations) {
            long started = System.nanoTime();
            Pass pass = new Pass(
                    configuration,
                    ledger,
                    listener,
                    () -> stopped() || System.nanoTime() - started >= warmUp.toNanos());
            while (!pass.mustStop()) {
                pass.run(segment, plan(configuration));
            }
        }
    }

    /** The order rotates, so that no configuration always runs first or after the same other one's garbage. */
    private void measure(List<Block> segment, int number, Ledger ledger, List<Scorecard> cards, Listener listener) {
        for (int repeat = 0; repeat < repeats; repeat++) {
            for (int turn = 0; turn < cards.size() && !stopped(); turn++) {
                Scorecard card = cards.get((turn + repeat + number) % cards.size());
                Pass pass = new Pass(card.configuration(), ledger, listener, this::stopped);
                Measurement measured = pass.run(segment, plan(card.configuration()));
                if (measured != null) {
                    card.addRepeat(measured);
                }
            }
        }
        cards.forEach(Scorecard::endSegment);
    }

    private Plan plan(Configuration configuration) {
        int threadsPerGraph = configuration.mode() == Configuration.Mode.INSIDE ? configuration.threads() : 1;
        Plan plan = new Plan(options.withEngine(configuration.engine()).withThreads(threadsPerGraph), Outcome::new);
        plan.timing = Timing.HISTOGRAM;
        plan.shard = selection.shard;
        plan.shards = selection.shards;
        return plan;
    }

    private boolean stopped() {
        if (Thread.currentThread().isInterrupted()) {
            cancelled = true;
        }
        return cancelled;
    }
}
