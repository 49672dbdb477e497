package dev.chi.cli.generate;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Whole numbers as {@code chi generate} takes them: {@code 7}, {@code 5:9}, {@code 10:40:5}, or a comma-separated list of those. */
final class NumberSeries {
    private static final Pattern RUN = Pattern.compile("(\\d{1,9})(?::(\\d{1,9})(?::(\\d{1,9}))?)?");

    private NumberSeries() {}

    static long[] parse(String text) {
        LongStream.Builder values = LongStream.builder();
        for (String part : text.split(",", -1)) {
            Matcher match = RUN.matcher(part);
            if (!match.matches()) {
                throw new IllegalArgumentException(
                        "expected a whole number of up to 9 digits, FIRST:LAST or FIRST:LAST:STEP, not '" + part + "'");
            }
            long first = Long.parseLong(match.group(1));
            long last = match.group(2) == null ? first : Long.parseLong(match.group(2));
            long step = match.group(3) == null ? 1 : Long.parseLong(match.group(3));
            if (last < first || step == 0) {
                throw new IllegalArgumentException("the range '" + part + "' must count upward");
            }
            LongStream.iterate(first, n -> n <= last, n -> n + step).forEach(values);
        }
        return values.build().toArray();
    }
}
