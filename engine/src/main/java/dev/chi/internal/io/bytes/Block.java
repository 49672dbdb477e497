package dev.chi.internal.io.bytes;

import dev.chi.format.ColorList;
import dev.chi.format.Entry;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive records of one source, as they were read. A record is known by its number in the block, from 0, and by
 * the offsets at which it starts and ends.
 *
 * <p>A block is given its place before it is shared. After that any thread may use it.
 */
public abstract class Block {
    private String source = "";
    private long firstIndex;
    private long firstPosition;

    /** Says which source the block is from, and the number in it of the first record, from 1. */
    public final void placeInSource(String name, long index) {
        source = name;
        firstIndex = index;
    }

    /** Says how many records of the whole input come before it. */
    public final void placeInInput(long position) {
        firstPosition = position;
    }

    public final String source() {
        return source;
    }

    public final long firstIndex() {
        return firstIndex;
    }

    public final long firstPosition() {
        return firstPosition;
    }

    /** The number of records, at least 1. */
    public abstract int count();

    /** The offset after the last record. */
    public abstract int length();

    /** The offset after the record that holds {@code offset}. */
    public abstract int endOfRecord(int offset);

    /** The record's line in the source, from 1, or 0 if no line applies. */
    public abstract long line(int record);

    /**
     * Decodes the record that lies from {@code from} to just before {@code to}.
     *
     * @throws OutOfMemoryError which leaves the block as it was
     */
    public abstract Entry decode(int record, int from, int to);

    /** As {@link #decode}, but a graph that does not fit is refused like any other bad record. */
    public final Entry entry(int record, int from, int to) {
        try {
            return decode(record, from, to);
        } catch (OutOfMemoryError e) {
            return BadInput.outOfMemory().toEntry(source, line(record));
        }
    }

    /** Roughly the bytes of the record's graph once it is decoded. */
    public abstract long footprint(int from, int to);

    protected static long graphBytes(long order, long size) {
        return 32 * order + 8 * size;
    }

    /** The vertex names of the block's graph, if it has one graph and that has names. */
    public @Nullable List<String> labels() {
        return null;
    }

    /** The DIMACS {@code f} lines of the block's graph, if the options asked for them. */
    public List<ColorList> colorLists() {
        return List.of();
    }

    /** Writes records as they stood in the input, each of which can be read without those before it. */
    public abstract void writeText(OutputStream out, int from, int to) throws IOException;

    /**
     * Adds records to a checksum, in a way that does not depend on how they were cut into blocks. Resume files hold
     * such checksums, so what is added for a record must never change.
     *
     * @return how many bytes were added
     */
    public abstract long digest(Checksum checksum, int from, int to);

    /** Roughly the bytes that the block holds for the records that fill {@code length} offsets. Additive, and never 0. */
    public abstract long weight(int length);
}
