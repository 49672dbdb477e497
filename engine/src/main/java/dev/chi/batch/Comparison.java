package dev.chi.batch;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.batch.Configuration.Mode;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Graph;
import dev.chi.internal.compare.OtherLoad;
import dev.chi.internal.compare.SegmentReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.search.Budget;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * Solves the same input in several configurations, measures each, and checks graph by graph that their bounds agree.
 *
 * <p>The input is read once, a segment at a time, and each segment goes through every configuration before the next is
 * read. So a pipe will do, memory is bounded, and no timing includes reading. Set a comparison up and run it on one
 * thread; any thread may {@link #cancel} it.
 */
public final class Comparison {
    /**
     * An engine's turn lasts at least this long. A short pass is slower after another engine's, on cold caches, so with
     * turns of one round its median would depend on when the other engine stopped.
     */
    private static final long TURN_NANOS = 50_000_000;

    private static final long LEAST_LIMIT_NANOS = 1_000_000_000;

    private final List<Source> sources;
    private final Options options;
    private final List<Configuration> configurations;
    private final Plan selection;
    private final Map<Configuration, Precision> precisions = new HashMap<>();
    private final Set<Engine> outOfTime = EnumSet.noneOf(Engine.class);
    private ReadOptions readOptions = ReadOptions.defaults();
    private int repeats = 1;
    private Duration patience = Duration.ZERO;
    private boolean strict;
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
        this.selection = new Plan(options);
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
        patience = Duration.ZERO;
        strict = false;
        return this;
    }

    /**
     * In place of a fixed number of {@link #repeats}, repeats the passes until every speed-up is steady, or until about
     * {@code time} has gone into measuring. Every configuration solves every graph once, however long that takes.
     */
    public Comparison repeatsUntilSteady(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("the time must not be negative, not " + time);
        }
        repeats = 1;
        patience = time;
        strict = false;
        return this;
    }

    /**
     * As {@link #repeatsUntilSteady}, but keeps to the time, of which each engine has an equal share and at least a second. An
     * engine that cannot solve the input in its share is measured on the first graphs, and is {@link #outOfTime}.
     */
    public Comparison repeatsWithin(Duration time) {
        repeatsUntilSteady(time).strict = true;
        return this;
    }

    /** The engines that have not solved all the input within their time. */
    public Set<Engine> outOfTime() {
        return Set.copyOf(outOfTime);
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
        Map<Engine, Rounds> engines = new LinkedHashMap<>();
        long limit = strict ? Math.max(LEAST_LIMIT_NANOS, nanosForEach()) : Budget.UNLIMITED;
        outOfTime.clear();
        configurations.stream()
                .distinct()
                .collect(Collectors.groupingBy(Configuration::engine, LinkedHashMap::new, Collectors.toList()))
                .forEach((engine, own) -> engines.put(engine, new Rounds(own, this::plan, this::stopped, limit)));
        try (SegmentReader reader = new SegmentReader(sources, readOptions, selection.limits())) {
            return run(reader, engines, listener);
        } finally {
            engines.values().forEach(Rounds::close);
        }
    }

    /**
     * How far a measurement of the last run can be trusted.
     *
     * @throws IllegalArgumentException if no run has measured the configuration
     */
    public Precision precision(Configuration configuration) {
        Precision precision = precisions.get(configuration);
        if (precision == null) {
            throw new IllegalArgumentException(configuration + " has not been measured");
        }
        return precision;
    }

    @SuppressWarnings("NullAway") // Every configuration's engine has its rounds.
    private ComparisonSummary run(SegmentReader reader, Map<Engine, Rounds> engines, Listener listener) {
        long errors = 0;
        long disagreements = 0;
        Tally tally = new Tally();
        OtherLoad load = new OtherLoad();
        List<Block> segment;
        for (boolean first = true;
                outOfTime.size() < engines.size() && (segment = reader.next(this::stopped)) != null;
                first = false) {
            Ledger ledger = new Ledger(segment, listener);
            if (first) {
                warm(ledger, engines.values());
                listener.warmedUp();
            }
            boolean whole = first && reader.ended();
            load.during(() -> measure(ledger, engines.values(), whole, reader.ended()));
            engines.keySet().stream()
                    .filter(engine -> engines.get(engine).outOfTime())
                    .forEach(outOfTime::add);
            errors += ledger.errors();
            disagreements += ledger.disagreements();
            ledger.addTo(tally);
        }
        List<Measurement> rows = configurations.stream()
                .map(configuration -> engines.get(configuration.engine()).total(configuration))
                .toList();
        ComparisonSummary summary = new ComparisonSummary(rows, Views.of(tally), errors, disagreements, cancelled);
        for (Measurement row : rows) {
            Rounds rounds = engines.get(row.configuration().engine());
            precisions.put(
                    row.configuration(), rounds.precision(row.configuration(), summary.speedUp(row), load.cores()));
        }
        return summary;
    }

    private void warm(Ledger ledger, Collection<Rounds> engines) {
        if (!warmUp.isZero()) {
            engines.forEach(rounds -> rounds.warmUp(ledger, TimeUnit.NANOSECONDS.convert(warmUp)));
            engines.forEach(rounds -> rounds.awaitCompiler(ledger, nanosForEach() / (strict ? 2 : 1)));
        }
    }

    private long nanosForEach() {
        long engines =
                configurations.stream().map(Configuration::engine).distinct().count();
        return TimeUnit.NANOSECONDS.convert(patience) / Math.max(1, engines);
    }

    /**
     * The engines take turns. Unless the segment is the {@code whole} input, the histograms
     * get only the rounds that every segment has, lest some graphs weigh more than others.
     */
    private void measure(Ledger ledger, Collection<Rounds> engines, boolean whole, boolean last) {
        long nanos = nanosForEach();
        Deque<Rounds> active = new ArrayDeque<>(engines);
        active.removeIf(Rounds::outOfTime);
        while (!active.isEmpty() && !stopped()) {
            Rounds rounds = active.remove();
            long started = System.nanoTime();
            boolean more;
            do {
                rounds.measure(ledger, whole || rounds.done() < repeats);
                more = rounds.done() < repeats || rounds.wantsMore(nanos, last);
            } while (more && System.nanoTime() - started < TURN_NANOS && !stopped());
            if (more) {
                active.add(rounds);
            }
        }
        engines.forEach(Rounds::endSegment);
    }

    private Plan plan(Configuration configuration) {
        Mode mode = configuration.mode();
        Plan plan = selection.with(options.withEngine(configuration.engine())
                .withThreads(mode == Mode.ACROSS ? 1 : configuration.threads())
                .withDeterministic(options.deterministic() || mode == Mode.DETERMINISTIC));
        plan.clocks = Clocks.HISTOGRAM;
        return plan;
    }

    private boolean stopped() {
        if (Thread.currentThread().isInterrupted()) {
            cancelled = true;
        }
        return cancelled;
    }
}
