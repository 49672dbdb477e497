package dev.chi.internal.io.nauty;

/** The digits of a record as bits without gaps, from the top of the first word. One thread owns it, and reuses it. */
final class DigitStream {
    /** After the bits come zeros, up to the end of a spare word. */
    private long[] words = new long[8];

    private int ones;

    /** Says whether all the bytes were digits. */
    boolean read(byte[] bytes, int from, int to) {
        if (words.length < (to - from) / 8 + 5) {
            words = new long[(to - from) / 8 + 5];
        }
        long[] stream = words;
        long faults = 0;
        int set = 0;
        stream[0] = 0;
        // Four steps of eight digits fill three words.
        for (int at = from, w = 0; at < to; w += 3) {
            long a = digits(bytes, at, to);
            long b = digits(bytes, at + 8, to);
            long first = SixBits.pack(a);
            long second = SixBits.pack(b);
            stream[w] = first | second >>> 48;
            stream[w + 1] = second << 16;
            stream[w + 2] = 0;
            faults |= a | b;
            set += Long.bitCount(a) + Long.bitCount(b);
            if (to - at <= 16) {
                break;
            }
            a = digits(bytes, at + 16, to);
            b = digits(bytes, at + 24, to);
            first = SixBits.pack(a);
            stream[w + 1] |= first >>> 32;
            stream[w + 2] = first << 32 | SixBits.pack(b) >>> 16;
            stream[w + 3] = 0;
            stream[w + 4] = 0;
            faults |= a | b;
            set += Long.bitCount(a) + Long.bitCount(b);
            at += Math.min(32, to - at);
        }
        ones = set;
        return (faults & SixBits.NO_DIGIT) == 0;
    }

    /** Eight digits, with zeros from {@code to} on. */
    private static long digits(byte[] bytes, int at, int to) {
        int half = 4 * Math.max(0, Math.min(8, to - at));
        return SixBits.digits(bytes, at) & ~(-1L << half << half);
    }

    /** The number of bits that are set. */
    int ones() {
        return ones;
    }

    /** Read only. */
    long[] words() {
        return words;
    }

    /** The 64 bits from a position on, the first of them the most significant. */
    static long bitsAt(long[] words, long position) {
        int w = (int) (position >>> 6);
        return words[w] << position | words[w + 1] >>> 1 >>> ~position;
    }
}
