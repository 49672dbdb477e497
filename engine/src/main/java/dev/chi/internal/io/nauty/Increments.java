package dev.chi.internal.io.nauty;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes incremental sparse6 records of at most 62 vertices stand alone, as graph6. This is serial work, since each
 * depends on all before it, so a record costs just an exclusive or of digits. One thread at a time owns this.
 *
 * <p>A generator's output has the same few short records over and over, and their digits are remembered.
 */
final class Increments {
    private static final int MAX_WORDS = 41;
    private static final int OUTPUT_BYTES = 1 << 18;
    private static final int MEMO_BITS = 12;

    /** Up to this order a graph's digits fit in two words. */
    private static final int MAX_MEMO_ORDER = 14;

    private final NautyRecord full = new NautyRecord();
    private final Sparse6Decoder decoder = new Sparse6Decoder();
    private final long[] rows = new long[64];
    private final long[] edges = new long[2 * Sparse6Decoder.ROOM];
    private final long[] bits = new long[MAX_WORDS];
    /** The digits of the current graph, and of a change to it. */
    private final long[] graph = new long[MAX_WORDS];

    private final long[] change = new long[MAX_WORDS];
    /** For each hash: the bytes of a record after its semicolon, and the two words of its change. */
    private final long[] memo = new long[4 << MEMO_BITS];

    private final byte[] output = new byte[OUTPUT_BYTES + 8 * MAX_WORDS + 2 * NautyBlock.SLACK];
    private int order;
    private int digits;
    private int length;
    private int count;

    /**
     * Rewrites the whole lines from {@code at} to {@code stop}, as long as each is plain sparse6, which is copied, or a
     * sound increment.
     *
     * @param previous holds the record before them at {@code previousFrom}
     * @return the offset of the first line that was not taken
     */
    int rewrite(byte[] bytes, int at, int stop, byte @Nullable [] previous, int previousFrom) {
        length = 0;
        count = 0;
        for (int before = -1; at > before && at < stop && length < OUTPUT_BYTES; ) {
            before = at;
            if (bytes[at] == ':') {
                at = copy(bytes, at, stop);
                previous = bytes;
                previousFrom = before;
            } else if (bytes[at] == ';' && previous != null && load(previous, previousFrom)) {
                at = applyRun(bytes, at, stop);
                previous = null;
            }
        }
        return at;
    }

    /** The lines that were made, with {@link NautyBlock#SLACK} after them. */
    byte[] lines() {
        Arrays.fill(output, length, length + NautyBlock.SLACK, (byte) 0);
        return Arrays.copyOf(output, length + NautyBlock.SLACK);
    }

    int length() {
        return length;
    }

    int count() {
        return count;
    }

    private int copy(byte[] bytes, int at, int stop) {
        int end = SixBits.endOfDigits(bytes, at + 1);
        if (end >= stop || bytes[end] != '\n' || end - at >= OUTPUT_BYTES - length) {
            return at;
        }
        System.arraycopy(bytes, at, output, length, end + 1 - at);
        length += end + 1 - at;
        count++;
        return end + 1;
    }

    private boolean load(byte[] bytes, int from) {
        if (full.open(bytes, from) < 0
                || full.order() < 2
                || full.order() > SixBits.MAX_SHORT_ORDER
                || !full.triangle(rows)) {
            return false;
        }
        if (order != full.order()) {
            order = full.order();
            digits = (Graph6Decoder.pairs(order) + 5) / 6;
            if (order <= MAX_MEMO_ORDER) {
                Arrays.fill(memo, -1);
            }
        }
        int end = Graph6Decoder.join(rows, order, bits, 0);
        bits[end + 1] = 0;
        graph[1] = 0;
        for (int word = 0; 8 * word < digits; word++) {
            graph[word] = SixBits.unpack(DigitStream.bitsAt(bits, 48L * word));
        }
        return true;
    }

    private int applyRun(byte[] bytes, int at, int stop) {
        for (int before = -1; at > before && at < stop && bytes[at] == ';' && length < OUTPUT_BYTES; ) {
            before = at;
            // Short calls let the JIT compile the loop sooner.
            int some = Math.min(stop - 9, at + Math.min(512, (OUTPUT_BYTES - length) / 9));
            at = order <= MAX_MEMO_ORDER ? applyRemembered(bytes, at, some) : at;
            at = at == before || at < some ? apply(bytes, at, stop) : at;
        }
        return at;
    }

    private int applyRemembered(byte[] bytes, int at, int stop) {
        long first = graph[0];
        long second = graph[1];
        int end = length;
        for (; at < stop && bytes[at] == ';'; end += digits + 2) {
            long word = SixBits.digits(bytes, at + 1);
            long key = keyOf(word);
            int slot = slotOf(key);
            if (memo[slot] != key) {
                break;
            }
            first ^= memo[slot + 1];
            second ^= memo[slot + 2];
            output[end] = (byte) (SixBits.BIAS + order);
            SixBits.putDigits(output, end + 1, first);
            SixBits.putDigits(output, end + 9, second);
            output[end + digits + 1] = '\n';
            at += 2 + (Long.numberOfTrailingZeros(word & SixBits.NO_DIGIT) >>> 3);
        }
        graph[0] = first;
        graph[1] = second;
        count += (end - length) / (digits + 2);
        length = end;
        return at;
    }

    /** The digits and the first byte that is none. This is never -1. */
    private static long keyOf(long word) {
        long faults = word & SixBits.NO_DIGIT;
        return word & ((faults ^ (faults - 1)) << 1 | 1);
    }

    private static int slotOf(long key) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> (64 - MEMO_BITS)) << 2;
    }

    private int apply(byte[] bytes, int at, int stop) {
        int end = SixBits.endOfDigits(bytes, at + 1);
        if (bytes[at] != ';' || end >= stop || bytes[end] != '\n') {
            return at;
        }
        if (!readChange(bytes, at + 1, end)) {
            return at;
        }
        if (order <= MAX_MEMO_ORDER && end - at <= 8) {
            long key = keyOf(SixBits.digits(bytes, at + 1));
            memo[slotOf(key)] = key;
            System.arraycopy(change, 0, memo, slotOf(key) + 1, 2);
        }
        output[length] = (byte) (SixBits.BIAS + order);
        for (int word = 0; 8 * word < digits; word++) {
            graph[word] ^= change[word];
            SixBits.putDigits(output, length + 1 + 8 * word, graph[word]);
        }
        length += digits + 2;
        output[length - 1] = '\n';
        count++;
        return end + 1;
    }

    /** Says whether the record is sound. Each pair flips its bit, so one that is listed twice changes nothing. */
    private boolean readChange(byte[] bytes, int from, int to) {
        Arrays.fill(change, 0, digits / 8 + 2, 0);
        decoder.start(bytes, from, to, order);
        while (decoder.hasMore()) {
            for (int i = 0, listed = decoder.listEdges(edges); i < listed; i++) {
                int pair = Graph6Decoder.pairs(NautyRecord.high(edges[i])) + NautyRecord.low(edges[i]);
                change[pair / 48] ^= 1L << (8 * (pair / 6 % 8) + 5 - pair % 6);
            }
        }
        return !decoder.loops() && !decoder.goesPastLastVertex();
    }
}
