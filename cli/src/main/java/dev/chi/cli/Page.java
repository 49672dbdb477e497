package dev.chi.cli;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The output of consecutive records as UTF-8, and their messages for standard error. For one thread at a time.
 *
 * <p>Numbers are formatted here because a tiny graph is solved in less time than a formatter needs for one of them.
 */
final class Page extends OutputStream {
    private static final int BILLION = 1_000_000_000;
    private static final byte[] TRIPLES = triples();

    private final List<String> messages = new ArrayList<>();
    private byte[] bytes = new byte[128];
    private int length;

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }

    List<String> messages() {
        return messages;
    }

    void clear() {
        length = 0;
        messages.clear();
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

    Page put(char ascii) {
        write(ascii);
        return this;
    }

    Page put(byte[] source) {
        if (source.length == 1) {
            write(source[0]);
        } else {
            write(source, 0, source.length);
        }
        return this;
    }

    Page put(String text) {
        return put(utf8(text));
    }

    /** A number that is not negative. */
    Page number(long value) {
        if (value >= BILLION) {
            return put(Long.toString(value));
        }
        reserve(9);
        int small = (int) value;
        if (small < 1000) {
            length = leadingTriple(length, small);
        } else if (small < 1_000_000) {
            length = triple(leadingTriple(length, small / 1000), small % 1000);
        } else {
            length = triple(triple(leadingTriple(length, small / 1_000_000), small / 1000 % 1000), small % 1000);
        }
        return this;
    }

    /** Nanoseconds as seconds, with nine decimals. */
    Page seconds(long nanos) {
        number(nanos / BILLION);
        reserve(10);
        int fraction = (int) (nanos % BILLION);
        bytes[length] = '.';
        length = triple(triple(triple(length + 1, fraction / 1_000_000), fraction / 1000 % 1000), fraction % 1000);
        return this;
    }

    /** Each value plus {@code offset}, with a separator between them. */
    Page numbers(int[] values, int offset, char separator) {
        for (int i = 0; i < values.length; i++) {
            if (i > 0) {
                put(separator);
            }
            number((long) values[i] + offset);
        }
        return this;
    }

    private int leadingTriple(int at, int value) {
        byte[] out = bytes;
        int next = at;
        if (value >= 100) {
            out[next++] = TRIPLES[3 * value];
        }
        if (value >= 10) {
            out[next++] = TRIPLES[3 * value + 1];
        }
        out[next] = TRIPLES[3 * value + 2];
        return next + 1;
    }

    private int triple(int at, int value) {
        byte[] out = bytes;
        out[at] = TRIPLES[3 * value];
        out[at + 1] = TRIPLES[3 * value + 1];
        out[at + 2] = TRIPLES[3 * value + 2];
        return at + 3;
    }

    private void reserve(int count) {
        if (count > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, Math.addExact(length, count)));
        }
    }

    /** "000001002...999". */
    private static byte[] triples() {
        byte[] digits = new byte[3000];
        for (int value = 0; value < 1000; value++) {
            digits[3 * value] = (byte) ('0' + value / 100);
            digits[3 * value + 1] = (byte) ('0' + value / 10 % 10);
            digits[3 * value + 2] = (byte) ('0' + value % 10);
        }
        return digits;
    }
}
