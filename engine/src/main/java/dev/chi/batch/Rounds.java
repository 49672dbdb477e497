package dev.chi.batch;

import dev.chi.internal.compare.PassTimes;
import dev.chi.internal.compare.SegmentReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.search.Budget;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Takes the configurations of one engine through rounds of one pass each, so that whatever slows the machine for a while
 * slows them all. The order is shuffled, so that none always runs first or after the same other one's garbage.
 */
final class Rounds implements AutoCloseable {
    /** A ratio is steady when its interval reaches no further than this factor either way. */
    private static final double STEADY_MARGIN = 1.025;

    /** Steadiness is judged after this many rounds and then ever more seldom: each look may stop on a lucky streak. */
    private static final int FIRST_LOOK = 20;

    /** Bounds the memory for the passes' figures. */
    private static final int MAX_ROUNDS = 100_000;

    /** The compiler is quiet when it works for no more than this share of a window. */
    private static final double QUIET_COMPILER = 0.1;

    private static final long COMPILER_WINDOW_NANOS = 300_000_000;

    private final List<Rig> rigs = new ArrayList<>();
    private final Random shuffler = new Random(1);
    private final BooleanSupplier stop;
    private final long limitNanos;
    private long spentNanos;
    private boolean outOfTime;
    private boolean anyMeasured;
    private boolean passesAreShort = true;

    // Of the segment in hand.
    private List<Block> blocks = List.of();
    private int done;
    private int nextLook = FIRST_LOOK;
    private long segmentNanos;
    private boolean limited;

    /** @param limitNanos the time after which measuring is cut short */
    Rounds(
            List<Configuration> configurations,
            Function<Configuration, Plan> plans,
            BooleanSupplier stop,
            long limitNanos) {
        this.limitNanos = limitNanos;
        configurations.forEach(configuration -> rigs.add(new Rig(configuration, plans.apply(configuration))));
        this.stop = stop;
    }

    /** Runs each configuration unmeasured for about {@code nanos}. Only a pass that alone takes longer is cut short. */
    void warmUp(Ledger ledger, long nanos) {
        long[] spent = new long[rigs.size()];
        for (boolean more = true; more; ) {
            more = false;
            for (int i = 0; i < spent.length && !stop.getAsBoolean(); i++) {
                if (spent[i] < nanos) {
                    long started = System.nanoTime();
                    Rig rig = rigs.get(i);
                    passesAreShort &=
                            rig.run(new Pass(rig.configuration, ledger, ledger.segment, after(nanos))) != null;
                    spent[i] += System.nanoTime() - started;
                    more = true;
                }
            }
        }
    }

    /**
     * Goes on warming up while the JIT compiler is at work, since that takes a core from the threads and changes the code
     * between passes. It uses at most half of {@code nanos}, the time for all segments.
     */
    void awaitCompiler(Ledger ledger, long nanos) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long window = COMPILER_WINDOW_NANOS / rigs.size();
        boolean busy = compiler != null && compiler.isCompilationTimeMonitoringSupported();
        while (busy && passesAreShort && spentNanos + COMPILER_WINDOW_NANOS <= nanos / 2 && !stop.getAsBoolean()) {
            long started = System.nanoTime();
            long millis = compiler.getTotalCompilationTime();
            warmUp(ledger, window);
            long elapsed = System.nanoTime() - started;
            spentNanos += elapsed;
            busy = (double) (compiler.getTotalCompilationTime() - millis) * 1e6 > QUIET_COMPILER * (double) elapsed;
        }
    }

    /**
     * Measures a round, and adds its graphs' times to the histograms if {@code withLatency}. A round that runs out of time counts
     * only if there is no other, since ratios need the same graphs on both sides.
     */
    void measure(Ledger ledger, boolean withLatency) {
        Map<Rig, Measurement> round = new LinkedHashMap<>();
        if (done == 0) {
            chooseBlocks(ledger, round);
        }
        long started = System.nanoTime();
        BooleanSupplier overdue = after(limitNanos - spentNanos - segmentNanos);
        Collections.shuffle(rigs, shuffler);
        for (Rig rig : rigs) {
            if (!overdue.getAsBoolean()) {
                round.computeIfAbsent(rig, next -> rig.run(new Pass(rig.configuration, ledger, blocks, overdue)));
            }
        }
        boolean late = round.size() < rigs.size() && !stop.getAsBoolean();
        if (!late || !anyMeasured) {
            round.forEach((rig, measured) -> rig.card.addRepeat(measured, withLatency));
        }
        limited = late || round.values().stream().anyMatch(measured -> measured.proven() < measured.graphs());
        outOfTime |= late && done == 0;
        anyMeasured = true;
        done++;
        segmentNanos += System.nanoTime() - started;
    }

    /**
     * Under a limit, the pass with the fewest threads goes first. If it does not end within its part of the time that is left,
     * the rounds take only the graphs that it has finished.
     */
    private void chooseBlocks(Ledger ledger, Map<Rig, Measurement> round) {
        blocks = ledger.segment;
        if (limitNanos == Budget.UNLIMITED) {
            return;
        }
        long started = System.nanoTime();
        Rig first = Collections.min(rigs, Comparator.comparingInt(rig -> rig.configuration.threads()));
        Pass pass = new Pass(first.configuration, ledger, blocks, after((limitNanos - spentNanos) / (rigs.size() + 1)));
        Measurement measured = first.run(pass);
        if (measured != null) {
            round.put(first, measured);
            segmentNanos += System.nanoTime() - started;
        } else if (!stop.getAsBoolean()) {
            blocks = SegmentReader.first(Math.max(1, pass.finished()), blocks, first.plan.limits());
            outOfTime = true;
            spentNanos += System.nanoTime() - started;
        }
    }

    private BooleanSupplier after(long nanos) {
        long started = System.nanoTime();
        return () -> stop.getAsBoolean() || System.nanoTime() - started >= nanos;
    }

    /** Whether the limit has left some of the input unmeasured. */
    boolean outOfTime() {
        return outOfTime;
    }

    /** The rounds that the segment has had. */
    int done() {
        return done;
    }

    /**
     * Whether the segment should have another round. A pass that met a limit measures the limit, and is not repeated.
     *
     * @param nanos the time for all segments
     * @param last whether this segment may use all that is left of it, and not only a quarter. Under a limit, no other
     *     is repeated, lest that take the time of graphs to come
     */
    boolean wantsMore(long nanos, boolean last) {
        long allowed =
                last || outOfTime ? nanos - spentNanos : limitNanos == Budget.UNLIMITED ? (nanos - spentNanos) / 4 : 0;
        boolean looks = done >= nextLook;
        if (looks) {
            nextLook = done + Math.max(FIRST_LOOK, done / 4);
        }
        return !limited && done < MAX_ROUNDS && segmentNanos + segmentNanos / done <= allowed && !(looks && steady());
    }

    /** Without a ratio to judge, the times themselves must be steady. */
    private boolean steady() {
        Optional<PassTimes> sequential =
                sequential().filter(card -> rigs.size() > 1).map(Scorecard::inHand);
        return rigs.stream()
                .map(rig -> rig.card.inHand())
                .map(times -> sequential.map(times::margin).orElseGet(times::margin))
                .allMatch(margin -> margin.orElse(Double.MAX_VALUE) <= STEADY_MARGIN);
    }

    void endSegment() {
        rigs.forEach(rig -> rig.card.endSegment());
        spentNanos += segmentNanos;
        done = 0;
        nextLook = FIRST_LOOK;
        segmentNanos = 0;
        limited = false;
    }

    Measurement total(Configuration configuration) {
        return card(configuration).total();
    }

    Precision precision(Configuration configuration, OptionalDouble speedUp, OptionalDouble otherLoad) {
        PassTimes times = card(configuration).times();
        OptionalDouble margin =
                sequential().map(one -> times.margin(one.times())).orElse(OptionalDouble.empty());
        if (speedUp.isEmpty() || margin.isEmpty()) {
            return new Precision(times.repeats(), OptionalDouble.empty(), OptionalDouble.empty(), otherLoad);
        }
        return new Precision(
                times.repeats(),
                OptionalDouble.of(speedUp.getAsDouble() / margin.getAsDouble()),
                OptionalDouble.of(speedUp.getAsDouble() * margin.getAsDouble()),
                otherLoad);
    }

    private Optional<Scorecard> sequential() {
        return rigs.stream()
                .map(rig -> rig.card)
                .filter(card -> card.configuration.threads() == 1)
                .findAny();
    }

    private Scorecard card(Configuration configuration) {
        return rigs.stream()
                .map(rig -> rig.card)
                .filter(card -> card.configuration.equals(configuration))
                .findAny()
                .orElseThrow();
    }

    @Override
    public void close() {
        rigs.forEach(Rig::close);
    }
}
