package dev.chi.internal.record;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;

/** Reads times and sizes as people type them. The units include all that Spark takes in its own settings. */
public final class Units {
    private static final long SECOND = 1_000_000_000;

    private Units() {}

    /** A bare number is in seconds. */
    public static Duration duration(String text) {
        Map<String, Long> nanos = Map.of(
                "us",
                SECOND / 1_000_000,
                "ms",
                SECOND / 1000,
                "",
                SECOND,
                "s",
                SECOND,
                "m",
                60 * SECOND,
                "min",
                60 * SECOND,
                "h",
                3600 * SECOND,
                "d",
                86_400 * SECOND);
        return Duration.ofNanos(parse(text, bare(text), nanos, "a time such as 10s, 500ms or 2m"));
    }

    /** A positive number of bytes, with units that are powers of 1024. */
    public static long bytes(String text) {
        Map<String, Long> bytes =
                Map.of("", 1L, "k", 1L << 10, "m", 1L << 20, "g", 1L << 30, "t", 1L << 40, "p", 1L << 50);
        long size = parse(text, bare(text).replaceFirst("i?b$", ""), bytes, "a size such as 512m or 2g");
        if (size == 0) {
            throw new IllegalArgumentException("expected a size above 0, such as 512m or 2g, not '" + text + "'");
        }
        return size;
    }

    private static String bare(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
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
