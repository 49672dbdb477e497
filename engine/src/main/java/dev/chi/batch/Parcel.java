package dev.chi.batch;

import dev.chi.format.Block;
import dev.chi.format.Entry;
import dev.chi.format.Lines;

/**
 * A block and its place in the input. An entry is treated as a block of one record, one byte long.
 *
 * @param firstIndex the number of its first record within the source, from 1
 * @param firstPosition the number of records before it in all sources
 */
record Parcel(String source, Block block, long firstIndex, long firstPosition) {
    private static final int OUTPUT_BYTES_PER_RECORD = 128;

    int count() {
        return block instanceof Lines lines ? lines.count() : 1;
    }

    int length() {
        return block instanceof Lines lines ? lines.length() : 1;
    }

    /** The offset after the record that holds the byte at {@code offset}. */
    int endOfRecord(int offset) {
        if (!(block instanceof Lines lines)) {
            return 1;
        }
        byte[] bytes = lines.bytes();
        int at = offset;
        while (bytes[at] != '\n') {
            at++;
        }
        return at + 1;
    }

    /** Decodes the record that lies from {@code from} to just before {@code to}. */
    Entry entry(int record, int from, int to) {
        return block instanceof Lines lines ? lines.decode(source, record, from, to - 1) : (Entry) block;
    }

    long line(int record) {
        return block instanceof Lines lines ? lines.line(record) : ((Entry) block).line();
    }

    /** Roughly the bytes that some of the records hold until they are written. Additive, and never 0 for a record. */
    long weight(int records, int bytes) {
        if (block instanceof Lines) {
            return bytes + (long) OUTPUT_BYTES_PER_RECORD * records;
        }
        return block instanceof Entry.Parsed parsed
                ? 2048 + 32L * parsed.graph().order() + 8 * parsed.graph().size()
                : 2048;
    }

    long weight() {
        return weight(count(), length());
    }
}
