package dev.chi.internal.condition;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The whole numbers among which a value is known to lie.
 *
 * @param high null if there is no upper bound
 */
public record Range(BigInteger low, @Nullable BigInteger high) {
    public static final Range ANY = atLeast(0);

    public static Range of(long value) {
        return between(value, value);
    }

    public static Range between(long low, long high) {
        return new Range(BigInteger.valueOf(low), BigInteger.valueOf(high));
    }

    public static Range atLeast(long low) {
        return new Range(BigInteger.valueOf(low), null);
    }

    public boolean isExact() {
        return low.equals(high);
    }

    /** What two ranges of one value say together. */
    public Range and(Range other) {
        return new Range(
                low.max(other.low), high == null ? other.high : other.high == null ? high : high.min(other.high));
    }

    /** The lower end, or {@link Integer#MAX_VALUE} if it is beyond that. */
    public int lower() {
        return capped(low);
    }

    /** As {@link #lower}. */
    public int upper() {
        return high == null ? Integer.MAX_VALUE : capped(high);
    }

    private static int capped(BigInteger value) {
        return value.bitLength() < Integer.SIZE ? value.intValue() : Integer.MAX_VALUE;
    }
}
