package dev.chi.internal.durable;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/**
 * The contents of {@code FILE.order}, by which a merge interleaves shards whose output does not tell its own place: the
 * length of the output of each unit of work, which is a record or a generator's part.
 *
 * <p>The file is a series of numbers, each in groups of seven bits, lowest first, with the top bit set on all bytes but
 * the last. 2L is a unit with L bytes of output, and 2K + 1 is K units with none.
 */
final class OrderLog {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private long silent;

    /** Adds a unit. */
    void add(long length) {
        if (length == 0) {
            silent++;
        } else {
            endSilence();
            put(2 * length);
        }
    }

    /** Adds units without output. */
    void skip(long units) {
        silent += units;
    }

    /** The bytes for the units added since the last call. */
    byte[] take() {
        endSilence();
        byte[] taken = bytes.toByteArray();
        bytes.reset();
        return taken;
    }

    private void endSilence() {
        if (silent > 0) {
            put(2 * silent + 1);
            silent = 0;
        }
    }

    private void put(long number) {
        long rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            bytes.write((int) rest | 0x80);
        }
        bytes.write((int) rest);
    }

    /** Goes through the units that have output. */
    static final class Cursor {
        private final InputStream in;
        private long unit = -1;
        private long length;

        Cursor(InputStream in) {
            this.in = in;
        }

        /** Moves to the next such unit, and returns whether there is one. */
        boolean advance() throws IOException {
            for (int first; (first = in.read()) >= 0; ) {
                long number = number(first);
                if (number % 2 == 0) {
                    unit++;
                    length = number / 2;
                    return true;
                }
                unit += number / 2;
            }
            return false;
        }

        private long number(int first) throws IOException {
            long number = first & 0x7F;
            for (int last = first, shift = 7; last >= 0x80; shift += 7) {
                last = in.read();
                if (last < 0) {
                    throw new EOFException("an order file ends inside a number");
                }
                number |= (long) (last & 0x7F) << shift;
            }
            return number;
        }

        /** The number of the unit among the shard's own, from 0. */
        long unit() {
            return unit;
        }

        long length() {
            return length;
        }
    }
}
