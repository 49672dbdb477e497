package dev.chi.internal.christofides;

import dev.chi.internal.cover.BronKerbosch;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Pace;
import java.util.Arrays;

/**
 * The counting bound: which maximal independent sets can be a class when r colors cover some vertices. One thread owns
 * an instance.
 *
 * <p>If no independent set has more than a members, the other r - 1 classes cover at most (r - 1)a vertices, which puts
 * a floor under the size of every class. Then let a vertex weigh 1/s, where s is the size of its largest set. No class
 * weighs more than 1, so the total weight is at most r, and every class weighs at least the total less r - 1. Weights
 * are integers, rounded down, which keeps all of this exact.
 */
final class UsefulSets implements AutoCloseable {
    /** The weight 1: a multiple of every size up to 22, so that sets of one size lose nothing to rounding. */
    static final long ONE = 232_792_560L << 10;

    private final int words;
    private final Pace pace;
    private final BronKerbosch lister;
    private final SlotStore sets;
    private final long[] set;
    private final long[] weight;
    private final long[] usefulWith;

    /** Row s is the union of the sets with s members. */
    private long[] inSetOfSize;

    private long total;
    private long leastWeight;
    private int largest;

    UsefulSets(BitGraph graph, Pace pace, Budget budget) {
        this.words = graph.words();
        this.pace = pace;
        this.lister = new BronKerbosch(graph, pace);
        this.sets = new SlotStore(words, budget);
        this.set = new long[words];
        this.weight = new long[graph.order()];
        this.inSetOfSize = new long[words];
        this.usefulWith = new long[graph.order()];
    }

    /**
     * Lists the sets of the subgraph on {@code vertices}, in which none has more than {@code sizeLimit} members.
     *
     * @return Furtado's choice, the vertex in the fewest useful sets; or -1 if {@code colors} cannot cover the vertices
     */
    int list(long[] vertices, int colors, int sizeLimit) {
        sets.clear();
        lister.list(vertices, Bits.count(vertices, 0, words) - (colors - 1) * sizeLimit, sets::append);
        if (!weighVertices(vertices) || total > colors * ONE) {
            return -1;
        }
        leastWeight = total - (colors - 1) * ONE;
        Arrays.fill(usefulWith, 0);
        for (long slot = 0, count = sets.size(); slot < count; slot++) {
            if (readIfUseful(slot, set)) {
                for (int w = 0; w < words; w++) {
                    for (long rest = set[w]; rest != 0; rest &= rest - 1) {
                        usefulWith[(w << 6) + Long.numberOfTrailingZeros(rest)]++;
                    }
                }
            }
        }
        int best = Bits.next(vertices, 0, words, 0);
        for (int v = best; v >= 0; v = Bits.next(vertices, 0, words, v + 1)) {
            best = usefulWith[v] < usefulWith[best] ? v : best;
        }
        return usefulWith[best] == 0 ? -1 : best;
    }

    /** How many sets were listed, useful or not. */
    long count() {
        return sets.size();
    }

    /** The size of the largest set. */
    int largest() {
        return largest;
    }

    /** The weight of the vertices, which is a lower bound on their colors if the size limit left no set out. */
    long totalWeight() {
        return total;
    }

    boolean holds(long slot, int vertex) {
        pace.charge(1);
        return (sets.get(slot, vertex >>> 6) & (1L << vertex)) != 0;
    }

    /** Reads a set, and says whether it is heavy enough to be a class. */
    boolean readIfUseful(long slot, long[] into) {
        sets.read(slot, into);
        pace.charge(4L * words);
        if (leastWeight <= 0) {
            return true;
        }
        long sum = 0;
        for (int w = 0; w < words; w++) {
            for (long rest = into[w]; rest != 0; rest &= rest - 1) {
                sum += weight[(w << 6) + Long.numberOfTrailingZeros(rest)];
            }
        }
        return sum >= leastWeight;
    }

    @Override
    public void close() {
        sets.close();
    }

    /** Returns false if some vertex is in no set. */
    private boolean weighVertices(long[] vertices) {
        Arrays.fill(inSetOfSize, 0, (largest + 1) * words, 0);
        largest = 0;
        for (long slot = 0, count = sets.size(); slot < count; slot++) {
            sets.read(slot, set);
            int size = Bits.count(set, 0, words);
            if (size > largest) {
                largest = size;
                if (inSetOfSize.length < (size + 1) * words) {
                    inSetOfSize = Arrays.copyOf(inSetOfSize, (size + 1) * words);
                }
            }
            for (int w = 0; w < words; w++) {
                inSetOfSize[size * words + w] |= set[w];
            }
            pace.charge(4L * words);
        }
        total = 0;
        for (int w = 0; w < words; w++) {
            long unweighed = vertices[w];
            for (int size = largest; size > 0; size--) {
                long share = ONE / size;
                for (long rest = unweighed & inSetOfSize[size * words + w]; rest != 0; rest &= rest - 1) {
                    weight[(w << 6) + Long.numberOfTrailingZeros(rest)] = share;
                    total += share;
                }
                unweighed &= ~inSetOfSize[size * words + w];
            }
            if (unweighed != 0) {
                return false;
            }
        }
        return true;
    }
}
