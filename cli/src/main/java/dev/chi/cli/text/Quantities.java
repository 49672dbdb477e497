package dev.chi.cli.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;

/** Times, sizes and counts as people type and read them. */
public final class Quantities {
    private static final long SECOND = 1_000_000_000;
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Quantities() {}

    public static Duration duration(String text) {
        Map<String, Long> nanos = Map.of(
                "ms", SECOND / 1000,
                "", SECOND,
                "s", SECOND,
                "m", 60 * SECOND,
                "min", 60 * SECOND,
                "h", 3600 * SECOND,
                "d", 86_400 * SECOND);
        return Duration.ofNanos(parse(text, text.toLowerCase(Locale.ROOT), nanos, "a time such as 10s, 500ms or 2m"));
    }

    /** A positive number of bytes, with units that are powers of 1024. */
    public static long bytes(String text) {
        Map<String, Long> bytes = Map.of("", 1L, "k", 1L << 10, "m", 1L << 20, "g", 1L << 30, "t", 1L << 40);
        String bare = text.toLowerCase(Locale.ROOT).replaceFirst("i?b$", "");
        long size = parse(text, bare, bytes, "a size such as 512m or 2g");
        if (size == 0) {
            throw new IllegalArgumentException("expected a size above 0, such as 512m or 2g, not '" + text + "'");
        }
        return size;
    }

    /** A time to three digits, in the unit that suits it. */
    public static String time(long nanos) {
        if (nanos < 1000) {
            return nanos + " ns";
        } else if (nanos < 999_500) {
            return threeDigits(nanos, 3) + " µs";
        } else if (nanos < 999_500_000) {
            return threeDigits(nanos, 6) + " ms";
        }
        return threeDigits(nanos, 9) + " s";
    }

    public static String rate(double perSecond) {
        return perSecond < 100 ? threeDigits(Math.round(perSecond * 1e6), 6) : grouped(Math.round(perSecond));
    }

    /** A count with commas between its thousands. */
    public static String grouped(long count) {
        StringBuilder digits = new StringBuilder().append(count);
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    public static String counted(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    private static String threeDigits(long value, int decimals) {
        return value == 0
                ? "0"
                : BigDecimal.valueOf(value, decimals).round(THREE_DIGITS).toPlainString();
    }

    private static long parse(String typed, String text, Map<String, Long> units, String expected) {
        int split = 0;
        while (split < text.length() && "0123456789.".indexOf(text.charAt(split)) >= 0) {
            split++;
        }
        Long unit = units.get(text.substring(split).strip());
        String number = text.substring(0, split);
        if (unit == null || number.replace(".", "").isEmpty() || number.indexOf('.') != number.lastIndexOf('.')) {
            throw new IllegalArgumentException("expected " + expected + ", not '" + typed + "'");
        }
        return Math.round(Double.parseDouble(number) * unit);
    }
}
