package dev.chi.internal.io.nauty;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Counts lines eight bytes at a time, and checks that they can go into {@link NautyBlock} as they stand: none is blank, and
 * every byte is a line feed, a colon, or 63 to 127.
 *
 * <p>Every byte of input passes here. The bytes are copied to an array of words because a loop over one is fast
 * under every tier of the JIT, and it is cut into short calls so that the last tier is reached within milliseconds.
 */
public final class CleanLineScanner {
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH = ONES << 7;
    private static final long FEEDS = '\n' * ONES;
    private static final long COLONS = ':' * ONES;
    private static final int WORDS_PER_CALL = 64;

    private long[] words = {};

    /** The number of line feeds in {@code bytes[0, length)}, or -1 if they are not clean. Needs 8 bytes of slack. */
    public int count(byte[] bytes, int length) {
        int size = (length + 7) >>> 3;
        if (words.length <= size) {
            words = new long[size + 1];
        }
        // Word 0 is a line feed before the start, so that a blank first line shows like any other.
        words[0] = (long) '\n' << 56;
        Arrays.fill(bytes, length, 8 * size, (byte) '?');
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words, 1, size);
        Arrays.fill(bytes, length, 8 * size, (byte) 0);
        int lines = 0;
        for (int from = 1; from <= size; from += WORDS_PER_CALL) {
            int found = count(words, from, Math.min(size + 1, from + WORDS_PER_CALL));
            if (found < 0) {
                return -1;
            }
            lines += found;
        }
        return lines;
    }

    /** Each test leaves its answer in a byte's top bit. Only a byte above 127, which is unclean, carries into the next. */
    private static int count(long[] words, int from, int to) {
        long previousFeeds = ~((words[from - 1] ^ FEEDS) + 0x7F * ONES) & HIGH;
        long unclean = 0;
        long feedsPerLane = 0;
        for (int i = from; i < to; i++) {
            long word = words[i];
            long feeds = ~((word ^ FEEDS) + 0x7F * ONES) & HIGH;
            long notColon = (word ^ COLONS) + 0x7F * ONES;
            long atLeast63 = word + (128 - 63) * ONES;
            unclean |= word | (notColon & ~(atLeast63 | feeds)) | (feeds & ((feeds << 8) | (previousFeeds >>> 56)));
            feedsPerLane += feeds >>> 7;
            previousFeeds = feeds;
        }
        long pairs = (feedsPerLane & 0x00FF00FF00FF00FFL) + ((feedsPerLane >>> 8) & 0x00FF00FF00FF00FFL);
        return (unclean & HIGH) != 0 ? -1 : (int) ((pairs * 0x0001000100010001L) >>> 48);
    }
}
