package dev.chi.internal.io.nauty;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Text;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** What graph6 and sparse6 share: bytes 63 to 126 that hold six bits each, and the field for the number of vertices. */
public final class SixBits {
    static final int BIAS = 63;

    /** The largest order that is one digit. */
    static final int MAX_SHORT_ORDER = 62;

    /** In a word of {@link #digits}, the bits that only a byte that is no digit sets. */
    static final long NO_DIGIT = 0xC0C0C0C0C0C0C0C0L;

    private static final long BIASES = 0x3F3F3F3F3F3F3F3FL;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int LONGER = 126;
    private static final int MAX_MEDIUM_ORDER = 258_047;

    private SixBits() {}

    /** Eight bytes less their bias, the first of them the lowest. A byte that is no digit spoils those after it. */
    public static long digits(byte[] bytes, int at) {
        return (at <= bytes.length - 8 ? (long) WORDS.get(bytes, at) : lastBytes(bytes, at)) - BIASES;
    }

    private static long lastBytes(byte[] bytes, int at) {
        long word = 0;
        for (int i = bytes.length - 1; i >= at; i--) {
            word = word << 8 | (bytes[i] & 0xFF);
        }
        return word;
    }

    /** The inverse of {@link #digits}. */
    static void putDigits(byte[] bytes, int at, long digits) {
        WORDS.set(bytes, at, digits + BIASES);
    }

    /** The index of the first byte from {@code at} on that is no digit, or the length of the array. */
    static int endOfDigits(byte[] bytes, int at) {
        long faults;
        while ((faults = digits(bytes, at) & NO_DIGIT) == 0) {
            at += 8;
        }
        return at + (Long.numberOfTrailingZeros(faults) >>> 3);
    }

    /** Joins eight {@link #digits} into the top 48 bits of a word. */
    static long pack(long digits) {
        digits = Long.reverseBytes(digits);
        digits = (digits & 0x003F003F003F003FL) | (digits >>> 2 & 0x0FC00FC00FC00FC0L);
        digits = (digits & 0x00000FFF00000FFFL) | (digits >>> 4 & 0x00FFF00000FFF000L);
        return (digits & 0xFFFFFFL) << 16 | digits >>> 32 << 40;
    }

    /** The inverse of {@link #pack}. */
    static long unpack(long bits) {
        long digits = (bits >>> 16 & 0xFFFFFFL) | bits >>> 40 << 32;
        digits = (digits & 0x00000FFF00000FFFL) | (digits & 0x00FFF00000FFF000L) << 4;
        return Long.reverseBytes((digits & 0x003F003F003F003FL) | (digits & 0x0FC00FC00FC00FC0L) << 2);
    }

    /** The index of the first byte that holds no six bits, or {@code to}. */
    static int firstInvalid(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] >= BIAS && bytes[at] <= LONGER) {
            at++;
        }
        return at;
    }

    /** Rejects a record that starts at {@code start} if any byte from {@code from} on holds no six bits. */
    static void check(String format, byte[] bytes, int start, int from, int to) {
        int at = firstInvalid(bytes, from, to);
        if (at < to) {
            int b = bytes[at] & 0xFF;
            String shown = b >= ' ' && b < 127 ? "'" + (char) b + "'" : "byte " + b;
            throw new BadInput("not " + format + ": " + shown + " at position " + (at - start + 1) + " of "
                    + BadInput.quote(Text.decode(bytes, start, Math.min(to, start + 200))));
        }
    }

    /** The length of the order field at {@code from}, which may reach past {@code to}. */
    static int orderLength(byte[] bytes, int from, int to) {
        if (from == to || bytes[from] != LONGER) {
            return 1;
        }
        return from + 1 < to && bytes[from + 1] == LONGER ? 8 : 4;
    }

    /** The number of vertices, or -1 if the record ends inside that field. */
    static long order(byte[] bytes, int from, int to) {
        int length = orderLength(bytes, from, to);
        if (length > to - from) {
            return -1;
        }
        long order = 0;
        for (int at = from + length / 4; at < from + length; at++) {
            order = order << 6 | (bytes[at] - BIAS);
        }
        return order;
    }

    static int orderLength(int order) {
        return order <= MAX_SHORT_ORDER ? 1 : order <= MAX_MEDIUM_ORDER ? 4 : 8;
    }

    /** Writes the order field, and returns the index after it. */
    static int putOrder(int order, byte[] bytes, int from) {
        int length = orderLength(order);
        for (int i = 0; i < length; i++) {
            bytes[from + i] = (byte) (i < length / 4 ? LONGER : BIAS + ((order >>> (6 * (length - 1 - i))) & 63));
        }
        return from + length;
    }
}
