package dev.chi.internal.small;

/** Completes a triangle of adjacency rows with its transpose, which is made by swapping ever smaller blocks of bits. */
final class Mirror {
    private final long[] blocks = new long[64];

    void complete(long[] rows, int order) {
        if (order <= 32) {
            completeHalfWords(rows, order);
        } else {
            completeWords(rows, order);
        }
    }

    /** Rows v and v + 16 share a word. Rows and bits past the order only ever reach places past the order. */
    private void completeHalfWords(long[] rows, int order) {
        long inside = (1L << order) - 1;
        for (int v = 0; v < 16; v++) {
            long pair = (rows[v] & inside) | rows[v + 16] << 32;
            long swapped = (pair ^ pair >>> 16) & 0xFFFF0000L;
            blocks[v] = pair ^ swapped ^ swapped << 16;
        }
        swapLastFourSizes(0);
        for (int v = 0; v < 16; v++) {
            rows[v] |= blocks[v] & inside;
            rows[v + 16] |= blocks[v] >>> 32 & inside;
        }
    }

    private void completeWords(long[] rows, int order) {
        long inside = -1L >>> (64 - order);
        System.arraycopy(rows, 0, blocks, 0, 64);
        for (int v = 0; v < 16; v++) {
            swapTwoSizes(v, 16, 0x00000000FFFFFFFFL, 0x0000FFFF0000FFFFL);
        }
        for (int v = 0; v < 64; v += 16) {
            swapLastFourSizes(v);
        }
        for (int v = 0; v < order; v++) {
            rows[v] |= blocks[v] & inside;
        }
    }

    private void swapLastFourSizes(int first) {
        for (int i = 0; i < 4; i++) {
            swapTwoSizes(first + i, 4, 0x00FF00FF00FF00FFL, 0x0F0F0F0F0F0F0F0FL);
        }
        for (int i = 0; i < 4; i++) {
            swapTwoSizes(first + 4 * i, 1, 0x3333333333333333L, 0x5555555555555555L);
        }
    }

    /** Swaps blocks of {@code 2 * size} bits and then of {@code size} bits among four rows, {@code size} apart. */
    private void swapTwoSizes(int at, int size, long large, long small) {
        long a = blocks[at], b = blocks[at + size], c = blocks[at + 2 * size], d = blocks[at + 3 * size];
        long ac = (a >>> (2 * size) ^ c) & large;
        long bd = (b >>> (2 * size) ^ d) & large;
        a ^= ac << (2 * size);
        b ^= bd << (2 * size);
        c ^= ac;
        d ^= bd;
        long ab = (a >>> size ^ b) & small;
        long cd = (c >>> size ^ d) & small;
        blocks[at] = a ^ ab << size;
        blocks[at + size] = b ^ ab;
        blocks[at + 2 * size] = c ^ cd << size;
        blocks[at + 3 * size] = d ^ cd;
    }
}
