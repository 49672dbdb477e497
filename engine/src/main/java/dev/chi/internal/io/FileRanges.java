package dev.chi.internal.io;

import dev.chi.internal.io.bytes.BulkStream;
import dev.chi.internal.io.bytes.FileStamp;
import dev.chi.internal.io.nauty.CleanLineScanner;
import dev.chi.internal.io.nauty.CleanLines;
import dev.chi.internal.io.nauty.NautyBlock;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The stream of a file, parts of which other threads can read ahead and turn into lines.
 *
 * <p>A range is only a short cut. The one parser of the file takes its lines if it stands exactly where they start, and
 * reads from the stream whatever no range has prepared. So the records are those of a plain reading, whatever the file
 * holds and however the threads run. The stream ends each read where the next range starts, to make the parser stand there.
 */
public final class FileRanges extends BulkStream {
    private static final int PROBE_BYTES = 1024;

    /** After this many ranges in a row without clean lines, the rest of the file is left to the parser. */
    private static final int MAX_MISSES = 16;

    private final FileInputStream file;
    private final FileStamp stamp;
    private final long size;
    private final Queue<CleanLineScanner> scanners = new ConcurrentLinkedQueue<>();

    // Guarded by this.
    private final Queue<Range> ahead = new ArrayDeque<>();
    private long claimedTo;
    private int misses;

    // Written by the parser's thread.
    private volatile long offset;
    private long barrier;
    private boolean jumped;

    FileRanges(FileInputStream file, FileStamp stamp) {
        this.file = file;
        this.stamp = stamp;
        this.size = stamp.size();
    }

    public long size() {
        return size;
    }

    /** Whether any of the file is neither read nor claimed, and ranges are of use. */
    public synchronized boolean hasUnclaimed() {
        return misses < MAX_MISSES && Math.max(claimedTo, offset) < size;
    }

    /** How many ranges are claimed and not yet passed. */
    public synchronized int claimed() {
        return ahead.size();
    }

    /** The work of reading the next range, for any thread. It must be run. */
    public synchronized Runnable claim(int bytes) {
        long start = Math.max(claimedTo, offset);
        claimedTo = Math.min(size, start + bytes);
        Range range = new Range(start, claimedTo);
        ahead.add(range);
        return range;
    }

    /** Whether the parser should leave what comes next to a range that is being read, or is yet to be claimed. */
    public synchronized boolean awaitsRange() {
        Range first = ahead.peek();
        return first == null ? claimedTo > 0 && hasUnclaimed() : !first.done;
    }

    /** Whether the next lines are prepared, so that the parser has next to nothing to do for them. */
    public synchronized boolean hasLines() {
        Range first = ahead.peek();
        return first != null && first.done && first.lines != null;
    }

    /**
     * Skips the lines that start here and returns them, or null if the parser must read on by itself.
     *
     * @param atRest whether the parser has used all that it has read
     */
    synchronized @Nullable CleanLines take(boolean atRest) {
        Range range;
        while ((range = ahead.peek()) != null && range.done) {
            barrier = range.lines == null ? range.end : range.from;
            if (range.lines != null && barrier == offset && atRest) {
                ahead.remove();
                misses = 0;
                offset = range.to;
                jumped = true;
                return range.lines;
            }
            if (barrier > offset || (barrier == offset && range.lines != null)) {
                return null;
            }
            ahead.remove();
            misses += range.lines == null ? 1 : 0;
        }
        barrier = range == null ? 0 : range.start;
        return null;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        long at = offset;
        if (jumped) {
            file.getChannel().position(at);
            jumped = false;
        }
        int read = file.read(into, from, barrier > at ? (int) Math.min(length, barrier - at) : length);
        stamp.check();
        offset = at + Math.max(0, read);
        return read;
    }

    @Override
    public int available() {
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, size - offset));
    }

    /** The lines that start from {@code start} to just before {@code end}. */
    private final class Range implements Runnable {
        final long start;
        final long end;

        // Published by the write to done.
        long from;
        long to;

        @Nullable
        CleanLines lines;

        volatile boolean done;

        Range(long start, long end) {
            this.start = start;
            this.end = end;
        }

        @Override
        public void run() {
            try {
                from = startOfLine(start);
                to = startOfLine(end);
                lines = from < 0 || to <= from ? null : readLines();
            } catch (IOException | OutOfMemoryError e) {
                // The parser reads this part itself, and reports the fault at its line if it meets it too.
            } finally {
                done = true;
            }
        }

        private @Nullable CleanLines readLines() throws IOException {
            int length = (int) (to - from);
            byte[] bytes = new byte[length + NautyBlock.SLACK];
            ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, length);
            while (buffer.hasRemaining()) {
                if (file.getChannel().read(buffer, from + buffer.position()) < 0) {
                    return null;
                }
            }
            stamp.check();
            CleanLineScanner idle = scanners.poll();
            CleanLineScanner scanner = idle == null ? new CleanLineScanner() : idle;
            CleanLines clean = CleanLines.of(bytes, length, scanner);
            scanners.add(scanner);
            return clean;
        }

        /** The first offset from {@code at} on that follows a line feed, or -1 if none is within a range's length. */
        private long startOfLine(long at) throws IOException {
            ByteBuffer probe = ByteBuffer.allocate(PROBE_BYTES);
            for (long next = Math.max(0, at - 1); next < at + end - start; next += probe.position()) {
                if (file.getChannel().read(probe.clear(), next) < 0) {
                    break;
                }
                for (int i = 0; i < probe.position(); i++) {
                    if (probe.get(i) == '\n') {
                        return next + i + 1;
                    }
                }
            }
            return -1;
        }
    }
}
