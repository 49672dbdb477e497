package dev.chi.spark;

import java.time.Duration;
import org.apache.spark.SparkConf;

/** Times and sizes, by Spark's rules for its settings, except that a bare time is in seconds as for the chi command. */
final class Quantities {
    private static final SparkConf NO_SETTINGS = new SparkConf(false);

    private Quantities() {}

    static Duration duration(String text) {
        try {
            Duration time = text.matches("\\d*\\.?\\d+s?")
                    ? Duration.ofNanos(Math.round(Double.parseDouble(text.replace("s", "")) * 1e9))
                    : Duration.ofMillis(NO_SETTINGS.getTimeAsMs("", text));
            if (!time.isNegative()) {
                return time;
            }
        } catch (IllegalArgumentException malformed) {
            // Reported below, like a negative time.
        }
        throw new IllegalArgumentException("expected a time such as 10s, 500ms or 2m, not '" + text + "'");
    }

    static long bytes(String text) {
        try {
            long bytes = NO_SETTINGS.getSizeAsBytes("", text);
            if (bytes > 0) {
                return bytes;
            }
        } catch (IllegalArgumentException malformed) {
            // Reported below, like a size of zero.
        }
        throw new IllegalArgumentException("expected a size such as 512m or 2g, not '" + text + "'");
    }
}
