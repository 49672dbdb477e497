package dev.chi.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The wall times of one configuration's passes, by segment of the input. Their total is the sum of each segment's median.
 *
 * <p>Intervals come from sectioning: the passes are cut into up to ten runs of consecutive ones, the figure is estimated from
 * each run alone, and Student's t is applied to the logarithms of those estimates about the overall one. So a drift or a
 * slow spell, which makes neighboring passes alike, widens the interval as it should. Where there are too few repeats,
 * runs of segments serve instead, and real differences between the segments then count as noise too.
 */
public final class PassTimes {
    /** The 97.5% points of Student's t, from one degree of freedom up. */
    private static final double[] STUDENT = {12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262};

    private static final int MAX_SECTIONS = STUDENT.length + 1;
    private static final int ENOUGH_REPEATS = 3;

    private final List<long[]> segments = new ArrayList<>();

    /** Adds a segment's nanoseconds, in the order of its passes. There is at least one. */
    public PassTimes add(long... passes) {
        segments.add(passes);
        return this;
    }

    public long total() {
        return ofSegments(0, 1);
    }

    /** The fewest passes of any segment. */
    public int repeats() {
        return segments.stream().mapToInt(passes -> passes.length).min().orElse(0);
    }

    /** The factor by which, at 95% confidence, the total may be off either way. */
    public OptionalDouble margin() {
        PassTimes constant = new PassTimes();
        for (long[] passes : segments) {
            long[] same = new long[passes.length];
            Arrays.fill(same, median(passes));
            constant.add(same);
        }
        return margin(constant);
    }

    /** The same for the ratio of two totals, whose passes were interleaved. Empty if nothing shows their spread. */
    public OptionalDouble margin(PassTimes other) {
        int repeats = Math.min(repeats(), other.repeats());
        boolean byRepeats = repeats >= Math.min(ENOUGH_REPEATS, segments.size());
        int sections = Math.min(MAX_SECTIONS, byRepeats ? repeats : segments.size());
        if (sections < 2 || segments.size() != other.segments.size()) {
            return OptionalDouble.empty();
        }
        double overall = logRatio(total(), other.total());
        double squares = 0;
        for (int section = 0; section < sections; section++) {
            double estimate = byRepeats
                    ? logRatio(ofRepeats(section, sections), other.ofRepeats(section, sections))
                    : logRatio(ofSegments(section, sections), other.ofSegments(section, sections));
            squares += (estimate - overall) * (estimate - overall);
        }
        return OptionalDouble.of(Math.exp(STUDENT[sections - 2] * Math.sqrt(squares / (sections - 1) / sections)));
    }

    private long ofRepeats(int section, int sections) {
        long nanos = 0;
        for (long[] passes : segments) {
            int from = cut(passes.length, section, sections);
            nanos += median(Arrays.copyOfRange(passes, from, cut(passes.length, section + 1, sections)));
        }
        return nanos;
    }

    private long ofSegments(int section, int sections) {
        return segments
                .subList(cut(segments.size(), section, sections), cut(segments.size(), section + 1, sections))
                .stream()
                .mapToLong(PassTimes::median)
                .sum();
    }

    private static int cut(int length, int section, int sections) {
        return (int) ((long) length * section / sections);
    }

    private static long median(long[] nanos) {
        long[] sorted = nanos.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static double logRatio(long above, long below) {
        return Math.log((double) Math.max(1, above) / (double) Math.max(1, below));
    }
}
