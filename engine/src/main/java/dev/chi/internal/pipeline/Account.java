package dev.chi.internal.pipeline;

import java.time.Duration;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * What a run did.
 *
 * @param end all that was written, also before the starting mark. Unless the run is whole, no later one can go on from there
 * @param records the records of this run alone
 * @param latency their times, if a histogram was asked for
 * @param sampled whether some timings stand for neighboring graphs that were not timed
 * @param open the first graphs that were left open, each with its bounds
 */
public record Account(
        Mark end,
        long records,
        Duration elapsed,
        @Nullable Histogram latency,
        boolean sampled,
        State state,
        List<String> open) {
    public static final int OPEN_NAMED = 10;

    /** How far a run got. */
    public enum State {
        WHOLE,
        /** A generator's part failed. */
        INCOMPLETE,
        CANCELLED,
        /** It was cancelled while it still checked the input against an earlier run's, and has written nothing. */
        NOT_BEGUN
    }

    /** For records that were solved elsewhere. */
    public static Account of(Tally tally) {
        return new Account(new Mark(0, 0, tally), tally.total(), Duration.ZERO, null, false, State.WHOLE, List.of());
    }

    public Tally tally() {
        return end.tally();
    }

    /** This run's records over its wall time. */
    public double graphsPerSecond() {
        return records * 1e9 / Math.max(1, elapsed.toNanos());
    }

    public boolean cancelled() {
        return state == State.CANCELLED || state == State.NOT_BEGUN;
    }

    /** This whole run and its retry together, which have ended at {@code after}. */
    public Account followedBy(Account retry, Mark after) {
        if (latency != null && retry.latency != null) {
            latency.add(retry.latency);
        }
        long solved = Math.min(records + retry.records, after.tally().total());
        State both = retry.cancelled() ? State.CANCELLED : retry.state;
        return new Account(after, solved, elapsed.plus(retry.elapsed), latency, sampled, both, open);
    }

    public Account naming(List<String> graphs) {
        return new Account(end, records, elapsed, latency, sampled, state, graphs);
    }
}
