package dev.chi.cli.compare;

import dev.chi.Engine;
import dev.chi.batch.ComparisonSummary;
import dev.chi.batch.Configuration;
import dev.chi.batch.Configuration.Mode;
import dev.chi.batch.Measurement;
import dev.chi.batch.Precision;
import dev.chi.cli.text.Quantities;
import dev.chi.internal.record.Spelling;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Judges which figures of a comparison can be trusted, for the table, the fields and the report alike. */
record Assessment(
        ComparisonSummary summary, Function<Configuration, Precision> precisions, Set<Engine> outOfTime, int cores) {
    /** An interval is too wide when its ends differ by more than this factor. */
    private static final double WIDEST = 1.2;

    private static final Duration SHORTEST = Duration.ofMillis(1);

    /** The part of a core that other programs may take from the threads. */
    private static final double TOLERATED_LOAD = 0.25;

    /** Node counts within this factor are equal work. */
    private static final double EQUAL_NODES = 1.1;

    Precision precision(Measurement row) {
        return precisions.apply(row.configuration());
    }

    /** Such as {@code 1.81-1.92}, or a dash. */
    String interval(Measurement row) {
        Precision precision = precision(row);
        return threads(row) == 1 || precision.speedUpLow().isEmpty()
                ? "-"
                : twoPlaces(precision.speedUpLow()) + "-" + twoPlaces(precision.speedUpHigh());
    }

    /** A deterministic row's time over that of the same threads racing freely on the same graphs. */
    OptionalDouble determinismCost(Measurement row) {
        Configuration own = row.configuration();
        return summary.measurements().stream()
                .filter(free -> own.mode() == Mode.DETERMINISTIC
                        && free.configuration().equals(new Configuration(own.engine(), own.threads(), Mode.INSIDE))
                        && free.graphs() == row.graphs()
                        && row.graphs() > 0)
                .mapToDouble(free -> free.graphsPerSecond() / row.graphsPerSecond())
                .findAny();
    }

    boolean hasDeterministicRows() {
        return any(row -> row.configuration().mode() == Mode.DETERMINISTIC);
    }

    boolean hasIntervals() {
        return any(row -> !interval(row).equals("-"));
    }

    /** The names of the row's cautions, with spaces between them. */
    String cautions(Measurement row) {
        return Arrays.stream(Caution.values())
                .filter(caution -> applies(caution, row))
                .map(Spelling::of)
                .collect(Collectors.joining(" "));
    }

    private boolean applies(Caution caution, Measurement row) {
        boolean hasRatio = threads(row) > 1 && summary.speedUp(row).isPresent();
        Precision precision = precision(row);
        return switch (caution) {
            case WIDE ->
                hasRatio
                        && precision.speedUpHigh().orElse(Double.MAX_VALUE)
                                > WIDEST * precision.speedUpLow().orElse(0);
            case SHORT -> hasRatio && row.wall().compareTo(SHORTEST) < 0;
            case BUSY -> precision.otherLoad().orElse(0) > Math.max(0, cores - threads(row)) + TOLERATED_LOAD;
            case OVERSUBSCRIBED -> threads(row) > cores;
            case UNEQUAL_WORK -> limited(row) || lacksGraphs(row) || otherNodes(row);
            case SUPERLINEAR -> hasRatio && summary.speedUp(row).orElseThrow() > threads(row);
            case PARTIAL -> outOfTime.contains(row.configuration().engine());
        };
    }

    /** Whether a limit stopped the row, or the one that it is compared with. */
    private boolean limited(Measurement row) {
        return any(other -> other.proven() < other.graphs()
                && other.configuration().engine() == row.configuration().engine()
                && (threads(other) == 1 || other.configuration().equals(row.configuration())));
    }

    private boolean lacksGraphs(Measurement row) {
        return !applies(Caution.PARTIAL, row) && any(other -> other.graphs() > row.graphs());
    }

    private boolean otherNodes(Measurement row) {
        double overhead = summary.searchOverhead(row).orElse(1);
        return overhead > EQUAL_NODES || overhead < 1 / EQUAL_NODES;
    }

    /** What each caution that applies means, in sentences that start with its name. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (Caution caution : Caution.values()) {
            summary.measurements().stream()
                    .filter(row -> applies(caution, row))
                    .map(row -> Spelling.of(caution) + ": " + explanation(caution, row))
                    .distinct()
                    .forEach(notes::add);
        }
        return notes;
    }

    private String explanation(Caution caution, Measurement row) {
        return switch (caution) {
            case WIDE ->
                precision(row).speedUpLow().isEmpty()
                        ? "One pass gives no interval, so the speed-up may be noise. Use --repeat 5 or more."
                        : "The interval is too wide to quote the speed-up. Raise --measure-time or --repeat.";
            case SHORT -> "A pass of under 1 ms mostly measures the waking of threads. Give it more graphs.";
            case BUSY ->
                String.format(
                        Locale.ROOT,
                        "Other programs kept %.1f of %s busy. An idle machine would give other times and speed-ups.",
                        precision(row).otherLoad().orElseThrow(),
                        Quantities.counted(cores, "core"));
            case OVERSUBSCRIBED -> "The threads took turns on " + Quantities.counted(cores, "core") + ".";
            case UNEQUAL_WORK -> unequalWork(row);
            case SUPERLINEAR -> row.configuration() + " passes its thread count. " + superlinear(row);
            case PARTIAL ->
                "--measure-time ran out, so " + Spelling.of(row.configuration().engine())
                        + " did only the first graphs. Raise it, or bound each graph with --time-limit.";
        };
    }

    private String unequalWork(Measurement row) {
        if (limited(row)) {
            return "A limit stopped some searches, so their rows do not compare equal work.";
        }
        return lacksGraphs(row)
                ? row.configuration() + " finished fewer graphs than another row."
                : row.configuration() + " visited " + twoPlaces(summary.searchOverhead(row))
                        + " times the nodes of one thread.";
    }

    /** The speed-up times the overhead is the gain in nodes a second, which threads alone cannot take past their number. */
    private String superlinear(Measurement row) {
        double speedUp = summary.speedUp(row).orElseThrow();
        double overhead = summary.searchOverhead(row).orElse(1);
        if (speedUp * overhead <= threads(row)) {
            return "Fewer nodes explain it: node for node, the speed-up is "
                    + twoPlaces(OptionalDouble.of(speedUp * overhead)) + ".";
        }
        return precision(row).speedUpLow().orElse(0) * overhead <= threads(row)
                ? "Fewer nodes do not explain it, but noise may."
                : "Fewer nodes do not explain it; suspect the caches, the compiler's warm-up or other load.";
    }

    /** The rows on the curve of the row's engine and mode that have a speed-up, and a core for each thread. */
    List<Measurement> curve(Measurement row) {
        return summary.measurements().stream()
                .filter(other -> other.configuration().engine()
                                == row.configuration().engine()
                        && other.configuration().mode() == row.configuration().mode()
                        && threads(other) > 1
                        && threads(other) <= cores
                        && summary.speedUp(other).isPresent())
                .toList();
    }

    OptionalDouble serialFraction(Measurement row) {
        return serialFraction(row, summary::speedUp);
    }

    /** Such as {@code 6.1% (4.9% to 7.3%)}, where the range fits the ends of the intervals; empty without a curve. */
    String serialFractionText(Measurement row) {
        OptionalDouble least = serialFraction(row, point -> precision(point).speedUpHigh());
        OptionalDouble most = serialFraction(row, point -> precision(point).speedUpLow());
        return percent(serialFraction(row))
                + (least.isEmpty() ? "" : " (" + percent(least) + " to " + percent(most) + ")");
    }

    /** Fits Amdahl's law, 1/S - 1/p = f (1 - 1/p), by least squares. On one point that is Karp and Flatt's measure. */
    private OptionalDouble serialFraction(Measurement row, Function<Measurement, OptionalDouble> speedUps) {
        double products = 0;
        double squares = 0;
        for (Measurement point : curve(row)) {
            double ideal = 1.0 / threads(point);
            products += (1 / speedUps.apply(point).orElse(Double.NaN) - ideal) * (1 - ideal);
            squares += (1 - ideal) * (1 - ideal);
        }
        double fraction = products / squares;
        return Double.isNaN(fraction) ? OptionalDouble.empty() : OptionalDouble.of(Math.max(0, Math.min(1, fraction)));
    }

    private boolean any(Predicate<Measurement> test) {
        return summary.measurements().stream().anyMatch(test);
    }

    private static int threads(Measurement row) {
        return row.configuration().threads();
    }

    private static String twoPlaces(OptionalDouble value) {
        return String.format(Locale.ROOT, "%.2f", value.orElseThrow());
    }

    private static String percent(OptionalDouble share) {
        return share.isEmpty() ? "" : String.format(Locale.ROOT, "%.1f%%", 100 * share.getAsDouble());
    }
}
