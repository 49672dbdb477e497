package dev.chi.internal.io.words;

import dev.chi.internal.io.bytes.BadInput;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A map from names in UTF-8 to vertices, which is the hot path of reading an edge list. Its cost is in
 * cache misses. So a number that is not far above the count of names indexes a plain array, a name of up to eleven bytes
 * lies in its slot, and longer ones lie together in one array.
 */
public final class NameIndex {
    /** The bytes that a key holds under the name's length. Four more fit beside the vertex. */
    private static final int HEAD = 7;

    private static final int SHORT = HEAD + Integer.BYTES;
    private static final int SPARSEST = 16;
    private static final long LONG_NAME = 1L << 63;
    private static final int MOST_BYTES = Integer.MAX_VALUE - 9;

    /** Ends a long name, and occurs in no UTF-8. */
    private static final byte END = (byte) 0xFF;

    /** Random, so that no file can be made to collide. */
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

    /** Pairs of a key (0 if the slot is free) and a value: the vertex, under a short name's tail or a long one's offset. */
    private long[] slots = new long[32];

    /** By number, its vertex plus one. */
    private int[] numbered = new int[0];

    private byte[] longNames = new byte[64];
    private int longBytes;
    private int size;
    private int hashed;

    /** The vertex of a name, or -1. */
    public int get(byte[] bytes, int from, int to) {
        int number = number(bytes, from, to);
        if (number >= 0 && number < numbered.length && numbered[number] > 0) {
            return numbered[number] - 1;
        }
        int tail = tail(bytes, from, to);
        long key = key(bytes, from, to, tail);
        for (int slot = home(key); slots[slot] != 0; slot = (slot + 2) & (slots.length - 1)) {
            int rest = (int) (slots[slot + 1] >>> 32);
            if (slots[slot] == key && (key > 0 ? rest == tail : matches(rest, bytes, from, to))) {
                return (int) slots[slot + 1];
            }
        }
        return -1;
    }

    public int get(byte[] bytes) {
        return get(bytes, 0, bytes.length);
    }

    /** Adds a name that is not there. */
    public void put(byte[] name, int vertex) {
        int number = number(name, 0, name.length);
        size++;
        if (number >= 0 && number / SPARSEST < size) {
            if (number >= numbered.length) {
                numbered = Arrays.copyOf(numbered, Math.max(number + 1, 2 * numbered.length));
            }
            numbered[number] = vertex + 1;
            return;
        }
        if (++hashed > slots.length / 4) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (int slot = 0; slot < old.length; slot += 2) {
                if (old[slot] != 0) {
                    insert(old[slot], old[slot + 1]);
                }
            }
        }
        int tail = tail(name, 0, name.length);
        insert(key(name, 0, name.length, tail), ((long) (name.length > SHORT ? append(name) : tail) << 32) | vertex);
    }

    private int append(byte[] name) {
        int start = longBytes;
        long needed = start + name.length + 1L;
        if (needed > MOST_BYTES) {
            throw BadInput.fatal("the different names are over the limit of 2 GiB");
        }
        if (needed > longNames.length) {
            longNames = Arrays.copyOf(longNames, (int) Math.min(MOST_BYTES, 2 * needed));
        }
        System.arraycopy(name, 0, longNames, start, name.length);
        longBytes = (int) needed;
        longNames[longBytes - 1] = END;
        return start;
    }

    private void insert(long key, long value) {
        int slot = home(key);
        while (slots[slot] != 0) {
            slot = (slot + 2) & (slots.length - 1);
        }
        slots[slot] = key;
        slots[slot + 1] = value;
    }

    private boolean matches(int start, byte[] bytes, int from, int to) {
        int length = to - from;
        return length < longBytes - start
                && longNames[start + length] == END
                && Arrays.equals(longNames, start, start + length, bytes, from, to);
    }

    /** The value of up to eight digits without a leading zero, or -1. */
    private static int number(byte[] bytes, int from, int to) {
        int value = from == to || to - from > 8 || bytes[from] == '0' ? -1 : 0;
        for (int at = from; at < to && value >= 0; at++) {
            value = bytes[at] >= '0' && bytes[at] <= '9' ? 10 * value + bytes[at] - '0' : -1;
        }
        return value;
    }

    private static int tail(byte[] bytes, int from, int to) {
        return to - from > SHORT ? 0 : (int) packed(bytes, from + HEAD, to);
    }

    private static long packed(byte[] bytes, int from, int to) {
        long packed = 0;
        for (int at = from; at < to; at++) {
            packed = (packed << 8) | (bytes[at] & 0xFF);
        }
        return packed;
    }

    /** A short name's key is positive, and with the tail it determines the name. The tail is mixed in to spread the slots. */
    private long key(byte[] bytes, int from, int to, int tail) {
        if (to - from <= SHORT) {
            long head = packed(bytes, from, Math.min(to, from + HEAD));
            return ((to - from + 1L) << (8 * HEAD)) | (head ^ ((tail * multiplier) >>> 8));
        }
        long key = 1;
        for (int at = from; at < to; at++) {
            key = Long.rotateLeft((key ^ bytes[at]) * multiplier, 29);
        }
        return key | LONG_NAME;
    }

    private int home(long key) {
        long mixed = key * multiplier;
        return (int) (((mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L) >>> 33) & (slots.length - 2);
    }
}
