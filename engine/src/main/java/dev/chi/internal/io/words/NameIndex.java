package dev.chi.internal.io.words;

import dev.chi.internal.io.bytes.BadInput;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A map from names in UTF-8 to vertices, which is the hot path of reading an edge list. A name of up to seven bytes is its
 * own key, so that looking it up touches one cache line and allocates nothing. Longer names lie in one array, and cost
 * one line more.
 */
public final class NameIndex {
    private static final int SHORT = 7;
    private static final long LONG_NAME = 1L << 63;
    private static final int MOST_BYTES = Integer.MAX_VALUE - 9;

    /** Ends a long name, and occurs in no UTF-8. */
    private static final byte END = (byte) 0xFF;

    /** Random, so that no file can be made to collide. */
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

    /** Pairs of a key (0 if the slot is free) and a value: the vertex, under the offset of a long name's bytes. */
    private long[] slots = new long[32];

    private byte[] longNames = new byte[64];
    private int longBytes;
    private int size;

    /** The vertex of a name, or -1. */
    public int get(byte[] bytes, int from, int to) {
        long key = key(bytes, from, to);
        for (int slot = home(key); slots[slot] != 0; slot = (slot + 2) & (slots.length - 1)) {
            if (slots[slot] == key && (key > 0 || matches(slots[slot + 1], bytes, from, to))) {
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
        long value = vertex;
        if (name.length > SHORT) {
            value |= (long) append(name) << 32;
        }
        if (++size > slots.length / 4) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (int slot = 0; slot < old.length; slot += 2) {
                if (old[slot] != 0) {
                    insert(old[slot], old[slot + 1]);
                }
            }
        }
        insert(key(name, 0, name.length), value);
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

    private boolean matches(long value, byte[] bytes, int from, int to) {
        int start = (int) (value >>> 32);
        int length = to - from;
        return length < longBytes - start
                && longNames[start + length] == END
                && Arrays.equals(longNames, start, start + length, bytes, from, to);
    }

    private long key(byte[] bytes, int from, int to) {
        long key = 1;
        if (to - from <= SHORT) {
            for (int at = from; at < to; at++) {
                key = (key << 8) | (bytes[at] & 0xFF);
            }
            return key;
        }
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
