package dev.chi.internal.christofides;

import java.util.function.LongConsumer;

/** Lists maximal independent sets among at most 64 vertices, by the method of Bron and Kerbosch. One thread owns it. */
final class WordSets {
    /** Smaller sets are skipped. It may be raised while they are listed. */
    int floor;

    private final long[] rows;
    private final LongConsumer work;
    private final LongConsumer out;

    /** {@code work} hears of word operations, and may throw {@link dev.chi.internal.search.Halt}. */
    WordSets(long[] rows, LongConsumer work, LongConsumer out) {
        this.rows = rows;
        this.work = work;
        this.out = out;
    }

    /** Passes on each way to extend {@code chosen} by candidates until no more fit. */
    void list(long chosen, long candidates) {
        if (candidates != 0) {
            extend(chosen, candidates, 0);
        } else if (Long.bitCount(chosen) >= floor) {
            out.accept(chosen);
        }
    }

    /** Every set holds the pivot or a neighbor of it. */
    private void extend(long chosen, long candidates, long tried) {
        int best = Integer.MAX_VALUE;
        for (long left = candidates | tried; left != 0; left &= left - 1) {
            int v = Long.numberOfTrailingZeros(left) & 63;
            best = Math.min(best, Long.bitCount(candidates & (rows[v] | 1L << v)) << 6 | v);
        }
        work.accept(Long.bitCount(candidates | tried) + 8L);
        int pivot = best & 63;
        for (long branches = candidates & (rows[pivot] | 1L << pivot); branches != 0; branches &= branches - 1) {
            long bit = Long.lowestOneBit(branches);
            long compatible = ~rows[Long.numberOfTrailingZeros(branches) & 63];
            candidates ^= bit;
            long left = candidates & compatible;
            if (Long.bitCount(chosen | bit | left) >= floor) {
                if (left != 0) {
                    extend(chosen | bit, left, tried & compatible);
                } else if ((tried & compatible) == 0) {
                    out.accept(chosen | bit);
                }
            }
            tried |= bit;
        }
    }
}
