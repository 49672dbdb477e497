package dev.chi.internal.christofides;

import static dev.chi.internal.christofides.UsefulSets.ONE;

import dev.chi.internal.search.Budget;
import java.util.Arrays;
import java.util.function.LongConsumer;

/** Some maximal independent sets among at most 64 vertices, and the counting of {@link UsefulSets}. One thread owns it. */
final class WordSets {
    /** A set that counting has ruled out is 0. */
    final SlotStore listed;

    private final long[] rows;
    private final LongConsumer work;
    private final long[] inSetOfSize = new long[Long.SIZE + 1];
    private final long[] weight = new long[Long.SIZE];
    private final long[] usefulWith = new long[Long.SIZE];
    private long total;
    private int largest;

    WordSets(long[] rows, Budget budget, LongConsumer work) {
        this.listed = new SlotStore(1, budget);
        this.rows = rows;
        this.work = work;
    }

    /** Adds the sets of at least {@code floor} members that extend {@code chosen} by all the candidates they can take. */
    void list(long chosen, long candidates, int floor) {
        if (candidates != 0) {
            extend(chosen, candidates, 0, floor);
        } else if (Long.bitCount(chosen) >= floor) {
            listed.append(chosen);
        }
    }

    /** Bron and Kerbosch's method: every set holds the pivot or a neighbor of it. */
    private void extend(long chosen, long candidates, long tried, int floor) {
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
                    extend(chosen | bit, left, tried & compatible, floor);
                } else if ((tried & compatible) == 0) {
                    listed.append(chosen | bit);
                }
            }
            tried |= bit;
        }
    }

    /**
     * Counts, once all sets that can be a class have been listed.
     *
     * @return Furtado's choice, the vertex in the fewest useful sets, as a set; or 0 if the colors cannot cover the vertices
     */
    long count(long vertices, int colors) {
        if (!weigh(vertices) || total > colors * ONE) {
            return 0;
        }
        long leastWeight = total - (colors - 1) * ONE;
        Arrays.fill(usefulWith, 0);
        for (long at = 0; at < listed.size(); at++) {
            long set = listed.get(at, 0);
            long missing = leastWeight;
            for (long left = set; missing > 0 && left != 0; left &= left - 1) {
                missing -= weight[Long.numberOfTrailingZeros(left) & 63];
            }
            set = missing > 0 ? 0 : set;
            listed.set(at, set);
            for (long left = set; left != 0; left &= left - 1) {
                usefulWith[Long.numberOfTrailingZeros(left) & 63]++;
            }
            work.accept(8);
        }
        long best = Long.MAX_VALUE;
        for (long left = vertices; left != 0; left &= left - 1) {
            int v = Long.numberOfTrailingZeros(left) & 63;
            best = Math.min(best, usefulWith[v] << 6 | v);
        }
        return best >> 6 == 0 ? 0 : 1L << best;
    }

    /** Returns false if some vertex is in no set. */
    private boolean weigh(long unweighed) {
        Arrays.fill(inSetOfSize, 0, largest + 1, 0);
        largest = 0;
        for (long at = 0; at < listed.size(); at++) {
            long set = listed.get(at, 0);
            inSetOfSize[Long.bitCount(set)] |= set;
            largest = Math.max(largest, Long.bitCount(set));
            work.accept(1);
        }
        total = 0;
        for (int size = largest; size > 0; size--) {
            long share = ONE / size;
            for (long left = unweighed & inSetOfSize[size]; left != 0; left &= left - 1) {
                weight[Long.numberOfTrailingZeros(left) & 63] = share;
                total += share;
            }
            unweighed &= ~inSetOfSize[size];
        }
        return unweighed == 0;
    }

    /** The size of the largest set that was counted. */
    int largest() {
        return largest;
    }

    /** As {@link UsefulSets#colorsNeeded}. */
    int colorsNeeded() {
        return (int) ((total + ONE - 1) / ONE);
    }
}
