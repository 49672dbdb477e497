package dev.chi.internal.corneilgraham;

/** A small number for each vertex, bit-sliced: slice s of word w holds bit s of the numbers of 64 vertices. */
final class OptionCounts {
    private final int words;
    private final int slices;
    private final long[] bits;

    OptionCounts(int words, int maxCount) {
        this.words = words;
        this.slices = Math.max(3, 32 - Integer.numberOfLeadingZeros(maxCount));
        this.bits = new long[words * slices];
    }

    void setAll(int count) {
        for (int at = 0; at < bits.length; at++) {
            bits[at] = -(count >> (at % slices) & 1);
        }
    }

    void decrement(int word, long vertices) {
        for (int at = word * slices, end = at + slices; at < end; at++) {
            bits[at] ^= vertices;
            vertices &= bits[at];
        }
    }

    void increment(int word, long vertices) {
        for (int at = word * slices, end = at + slices; at < end; at++) {
            bits[at] ^= vertices;
            vertices &= ~bits[at];
        }
    }

    /** The vertices of a word whose number is 0 or 1. */
    long belowTwo(int word) {
        int at = word * slices;
        long high = bits[at + 1] | bits[at + 2];
        for (int slice = 3; slice < slices; slice++) {
            high |= bits[at + slice];
        }
        return ~high;
    }

    /** The vertices of a word whose number is odd. */
    long odd(int word) {
        return bits[word * slices];
    }

    /** Writes to {@code least} those of the vertices {@code among} whose number is smallest. */
    void least(long[] among, long[] least) {
        System.arraycopy(among, 0, least, 0, words);
        for (int slice = slices - 1; slice >= 0; slice--) {
            long lower = 0;
            for (int w = 0; w < words; w++) {
                lower |= least[w] & ~bits[w * slices + slice];
            }
            if (lower != 0) {
                for (int w = 0; w < words; w++) {
                    least[w] &= ~bits[w * slices + slice];
                }
            }
        }
    }
}
