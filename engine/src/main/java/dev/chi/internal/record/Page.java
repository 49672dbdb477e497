package dev.chi.internal.record;

import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The output of consecutive records as UTF-8. For one thread at a time.
 *
 * <p>Numbers are formatted here because a tiny graph is solved in less time than a formatter needs for one of them.
 */
public final class Page extends OutputStream {
    private static final int EIGHT_DIGITS = 100_000_000;
    private static final long ZEROS = '0' * 0x0101010101010101L;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private byte[] bytes = new byte[128];
    private int length;

    // Graphs that are timed together share their time, and neighbors most of their index.
    private long lastNanos;
    private long lastDecimals = ZEROS;
    private long lastTens = -1;
    private long lastTensText;
    private int lastTensLength;

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return length;
    }

    public void clear() {
        length = 0;
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    @Override
    public void write(int value) {
        reserve(1);
        bytes[length++] = (byte) value;
    }

    @Override
    public void write(byte[] source, int from, int count) {
        reserve(count);
        System.arraycopy(source, from, bytes, length, count);
        length += count;
    }

    public Page put(char ascii) {
        write(ascii);
        return this;
    }

    public Page put(byte[] source) {
        write(source, 0, source.length);
        return this;
    }

    /** A few bytes that are written often. Four words are stored in less time than it takes to begin copying an array. */
    static final class Snippet {
        private static final int IN_WORDS = 4 * Long.BYTES;

        private final byte[] bytes;
        private final long first;
        private final long second;
        private final long third;
        private final long fourth;

        Snippet(byte[] bytes) {
            byte[] padded = Arrays.copyOf(bytes, IN_WORDS);
            this.bytes = bytes;
            first = (long) WORDS.get(padded, 0);
            second = (long) WORDS.get(padded, Long.BYTES);
            third = (long) WORDS.get(padded, 2 * Long.BYTES);
            fourth = (long) WORDS.get(padded, 3 * Long.BYTES);
        }
    }

    Page put(Snippet snippet) {
        int count = snippet.bytes.length;
        if (count > Snippet.IN_WORDS) {
            return put(snippet.bytes);
        }
        reserve(Snippet.IN_WORDS);
        byte[] to = bytes;
        int at = length;
        WORDS.set(to, at, snippet.first);
        WORDS.set(to, at + Long.BYTES, snippet.second);
        WORDS.set(to, at + 2 * Long.BYTES, snippet.third);
        WORDS.set(to, at + 3 * Long.BYTES, snippet.fourth);
        length = at + count;
        return this;
    }

    public Page put(String text) {
        return put(utf8(text));
    }

    /** A number that is not negative. */
    public Page number(long value) {
        if (value >= EIGHT_DIGITS) {
            return number(value / EIGHT_DIGITS).word(digits(value % EIGHT_DIGITS) + ZEROS, 8);
        }
        long digits = digits(value);
        int zeros = Long.numberOfTrailingZeros(digits | 1L << 56) >>> 3;
        return word((digits + ZEROS) >>> (8 * zeros), 8 - zeros);
    }

    /** Nanoseconds as seconds, with nine decimals. */
    public Page seconds(long nanos) {
        long tenths = nanos / EIGHT_DIGITS;
        if (tenths == 0) {
            word('0' | '.' << 8 | '0' << 16, 3);
        } else {
            number(tenths / 10).put('.').number(tenths % 10);
        }
        if (nanos != lastNanos) {
            lastNanos = nanos;
            lastDecimals = digits(nanos - tenths * EIGHT_DIGITS) + ZEROS;
        }
        return word(lastDecimals, 8);
    }

    /** As {@link #number}, for one that is close to the last that was written in this way. */
    Page index(long value) {
        long tens = value / 10;
        if (tens != lastTens) {
            if (tens == 0 || tens >= EIGHT_DIGITS) {
                return number(value);
            }
            long digits = digits(tens);
            int zeros = Long.numberOfTrailingZeros(digits) >>> 3;
            lastTens = tens;
            lastTensText = (digits + ZEROS) >>> (8 * zeros);
            lastTensLength = 8 - zeros;
        }
        return word(lastTensText, lastTensLength).word('0' + value - 10 * tens, 1);
    }

    /** The values, with a separator between them. */
    Page numbers(int[] values, char separator) {
        for (int i = digitList(values, separator); i < values.length; i++) {
            number(values[i]).put(separator);
        }
        length -= Math.min(1, values.length);
        return this;
    }

    /** Writes values of one digit, as most colors are, each with its separator, and returns how many there were. */
    private int digitList(int[] values, char separator) {
        reserve(2 * values.length);
        byte[] to = bytes;
        int at = length;
        int i = 0;
        for (; i < values.length && values[i] < 10; i++, at += 2) {
            to[at] = (byte) ('0' + values[i]);
            to[at + 1] = (byte) separator;
        }
        length = at;
        return i;
    }

    /**
     * Grows the page ahead of some writes. The JIT then finds that their own checks never fail, and compiles a printer in
     * a fraction of the time.
     */
    void expect(int count) {
        if (count > bytes.length - length) {
            grow(count);
        }
    }

    /**
     * The eight digits of a number under 10^8, one in each byte and the first in the lowest. The halves, then the
     * quarters, are divided side by side, by multiplying with a reciprocal that is exact in their range.
     */
    private static long digits(long value) {
        long high = value / 10_000;
        long halves = high | (value - 10_000 * high) << 32;
        long hundreds = ((halves * 10_486) >>> 20) & 0x0000007F0000007FL;
        long quarters = hundreds | (halves - 100 * hundreds) << 16;
        long tens = ((quarters * 103) >>> 10) & 0x000F000F000F000FL;
        return tens | (quarters - 10 * tens) << 8;
    }

    /** The lowest {@code count} bytes of a word, the lowest first. */
    private Page word(long word, int count) {
        reserve(8);
        WORDS.set(bytes, length, word);
        length += count;
        return this;
    }

    private void reserve(int count) {
        if (count > bytes.length - length) {
            grow(count);
        }
    }

    private void grow(int count) {
        bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, Math.addExact(length, count)));
    }
}
