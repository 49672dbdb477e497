package dev.chi.internal.corneilgraham;

/** A small number for each vertex, bit-sliced: slice s of word w holds bit s of the numbers of 64 vertices. */
final class OptionCounts {
    private final Width width;
    private final int slices;
    private final long[] bits;

    OptionCounts(Width width, int maxCount) {
        this.width = width;
        this.slices = Math.max(4, 32 - Integer.numberOfLeadingZeros(maxCount));
        this.bits = new long[width.words() * slices];
    }

    void setAll(int count) {
        for (int at = 0; at < bits.length; at++) {
            bits[at] = -(count >> (at % slices) & 1);
        }
    }

    void decrement(int word, long vertices) {
        int at = word * slices;
        vertices &= bits[at] ^= vertices;
        vertices &= bits[at + 1] ^= vertices;
        vertices &= bits[at + 2] ^= vertices;
        vertices &= bits[at + 3] ^= vertices;
        for (int slice = 4; slice < slices; slice++) {
            vertices &= bits[at + slice] ^= vertices;
        }
    }

    void increment(int word, long vertices) {
        int at = word * slices;
        vertices &= ~(bits[at] ^= vertices);
        vertices &= ~(bits[at + 1] ^= vertices);
        vertices &= ~(bits[at + 2] ^= vertices);
        vertices &= ~(bits[at + 3] ^= vertices);
        for (int slice = 4; slice < slices; slice++) {
            vertices &= ~(bits[at + slice] ^= vertices);
        }
    }

    /** The vertices of a word whose number is 0 or 1. */
    long belowTwo(int word) {
        int at = word * slices;
        long high = bits[at + 1] | bits[at + 2] | bits[at + 3];
        for (int slice = 4; slice < slices; slice++) {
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
        int words = width.words();
        for (int w = 0; w < words; w++) {
            least[w] = among[w];
        }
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
