package dev.chi.cli.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Times, rates and counts as people read them. */
public final class Quantities {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Quantities() {}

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
}
