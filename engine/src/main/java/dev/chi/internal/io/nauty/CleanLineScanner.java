package dev.chi.internal.io.nauty;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * Counts lines many bytes at a time, and checks that they can go into {@link NautyBlock} as they stand: none is blank, and
 * every byte is a line feed, a colon, or 63 to 127.
 *
 * <p>Every byte of input passes here, so the JIT must turn the loops into vector instructions. It does so for short
 * loops that use one index for all arrays. Hence the bytes are copied to words a piece at a time, and each place in a
 * piece has its own sums. Each test leaves its answer in a byte's top bit, and only a byte above 127, which is unclean,
 * carries into the next.
 */
public final class CleanLineScanner {
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH = ONES << 7;
    private static final long LOW = ~HIGH;
    private static final long FEEDS = '\n' * ONES;
    private static final long COLONS = ':' * ONES;
    private static final long DIGITS = '?' * ONES;
    private static final int PIECE = 512;

    /** So many pieces cannot overflow a byte of {@link #feeds}. */
    private static final int PIECES_PER_SUM = 255;

    private final long[] words = new long[PIECE];
    /** For each byte of {@link #words}, the one after it. */
    private final long[] following = new long[PIECE];

    private final long[] feeds = new long[PIECE];
    private final long[] unclean = new long[PIECE];

    /** The number of line feeds in {@code bytes[0, length)}, or -1 if they are not clean. Needs 8 bytes of slack. */
    public int count(byte[] bytes, int length) {
        int size = (length + 7) >>> 3;
        Arrays.fill(bytes, length, 8 * size + 1, (byte) '?');
        LongBuffer all = wordsFrom(bytes, 0);
        LongBuffer shifted = wordsFrom(bytes, 1);
        int lines = bytes[0] == '\n' ? -1 : 0;
        for (int done = 0; done < size && lines >= 0; done += PIECE * PIECES_PER_SUM) {
            int found = count(all, shifted, Math.min(size - done, PIECE * PIECES_PER_SUM));
            lines = found < 0 ? -1 : lines + found;
        }
        Arrays.fill(bytes, length, 8 * size + 1, (byte) 0);
        return lines;
    }

    private static LongBuffer wordsFrom(byte[] bytes, int from) {
        return ByteBuffer.wrap(bytes, from, bytes.length - from)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asLongBuffer();
    }

    private int count(LongBuffer all, LongBuffer shifted, int size) {
        for (int done = 0; done < size; done += PIECE) {
            int span = Math.min(PIECE, size - done);
            all.get(words, 0, span);
            shifted.get(following, 0, span);
            findStrangers(span, words, unclean);
            countFeeds(span, words, following, feeds, unclean);
        }
        return takeSums(Math.min(PIECE, size));
    }

    private static void findStrangers(int span, long[] words, long[] unclean) {
        for (int i = 0; i < span; i++) {
            long word = words[i];
            long neither = ((word ^ FEEDS) + LOW) & ((word ^ COLONS) + LOW);
            unclean[i] |= word | (neither & ((DIGITS - ONES + HIGH) - word));
        }
    }

    private static void countFeeds(int span, long[] words, long[] following, long[] feeds, long[] unclean) {
        for (int i = 0; i < span; i++) {
            long feed = (HIGH - (words[i] ^ FEEDS)) & HIGH;
            long blank = unclean[i] | (feed & (HIGH - (following[i] ^ FEEDS)));
            feeds[i] += feed >>> 7;
            unclean[i] = blank;
        }
    }

    private int takeSums(int span) {
        long faults = 0;
        int lines = 0;
        for (int i = 0; i < span; i++) {
            long pairs = (feeds[i] & 0x00FF00FF00FF00FFL) + ((feeds[i] >>> 8) & 0x00FF00FF00FF00FFL);
            lines += (int) ((pairs * 0x0001000100010001L) >>> 48);
            faults |= unclean[i];
            feeds[i] = 0;
            unclean[i] = 0;
        }
        return (faults & HIGH) != 0 ? -1 : lines;
    }
}
