package dev.chi.batch;

import dev.chi.internal.compare.PassTimes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.HdrHistogram.Histogram;

/** Adds up one configuration's passes over the segments and repeats of a comparison. */
final class Scorecard {
    final Configuration configuration;
    private final Histogram latency = new Histogram(3);
    private final List<Measurement> repeats = new ArrayList<>();
    private final PassTimes times = new PassTimes();
    private long graphs;
    private long proven;
    private long nodes;
    private long tasks;
    private long storageWords;

    Scorecard(Configuration configuration) {
        this.configuration = configuration;
    }

    void addRepeat(Measurement pass, boolean withLatency) {
        if (withLatency) {
            latency.add(pass.latency());
        }
        storageWords = Math.max(storageWords, pass.storageWords());
        // Only the numbers are kept until the segment ends, not a histogram for each repeat.
        repeats.add(new Measurement(
                configuration, pass.graphs(), pass.proven(), pass.wall(), latency, pass.nodes(), pass.tasks(), 0));
    }

    void endSegment() {
        if (repeats.isEmpty()) {
            return;
        }
        times.add(walls());
        graphs += each(Measurement::graphs).max().orElseThrow();
        proven += each(Measurement::proven).min().orElseThrow();
        nodes += each(Measurement::nodes).sum() / repeats.size();
        tasks += each(Measurement::tasks).sum() / repeats.size();
        repeats.clear();
    }

    Measurement total() {
        return new Measurement(
                configuration, graphs, proven, Duration.ofNanos(times.total()), latency, nodes, tasks, storageWords);
    }

    /** The times of the segments that have ended. */
    PassTimes times() {
        return times;
    }

    /** The times of the segment in hand. */
    PassTimes inHand() {
        return repeats.isEmpty() ? new PassTimes() : new PassTimes().add(walls());
    }

    private long[] walls() {
        return each(pass -> pass.wall().toNanos()).toArray();
    }

    private LongStream each(ToLongFunction<Measurement> figure) {
        return repeats.stream().mapToLong(figure);
    }
}
