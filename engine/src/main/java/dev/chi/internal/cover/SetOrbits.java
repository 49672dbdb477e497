package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * What a {@link TightCover} chooses from: independent sets, each together with its images under a group of
 * automorphisms. An orbit covers the union of its sets, and costs a color for each. Without a group, every set is an
 * orbit of its own.
 */
public final class SetOrbits {
    private static final int SETS_PER_POLL = 512;

    final int words;
    /** The union of each orbit, end to end. */
    long[] unions = {};

    int[] costs = {};
    int count;

    private final List<long[]> sets;
    private final List<int[]> group;
    private int[] sources = {};
    private int next;

    /** The {@code group} lists all its permutations, or none for the trivial one. */
    public SetOrbits(int order, List<long[]> sets, List<int[]> group) {
        this.words = BitGraph.wordsFor(order);
        this.sets = sets;
        this.group = group;
    }

    /** Forms orbits until {@code pause}, and says whether all are formed. Only the least set of each stands for it. */
    public boolean run(BooleanSupplier pause) {
        while (next < sets.size()) {
            long[] set = sets.get(next);
            List<long[]> orbit = orbitOf(set);
            if (orbit.stream().allMatch(image -> Arrays.compare(set, image) <= 0)) {
                add(orbit);
            }
            if (++next % SETS_PER_POLL == 0 && pause.getAsBoolean()) {
                break;
            }
        }
        return next == sets.size();
    }

    /** The sets of one orbit. */
    List<long[]> members(int orbit) {
        return orbitOf(sets.get(sources[orbit]));
    }

    private List<long[]> orbitOf(long[] set) {
        List<long[]> orbit = new ArrayList<>();
        orbit.add(set);
        for (int i = 1; i < group.size(); i++) {
            long[] image = imageOf(set, group.get(i));
            if (orbit.stream().noneMatch(known -> Arrays.equals(known, image))) {
                orbit.add(image);
            }
        }
        return orbit;
    }

    private long[] imageOf(long[] set, int[] permutation) {
        long[] image = new long[words];
        for (int w = 0; w < words; w++) {
            for (long word = set[w]; word != 0; word &= word - 1) {
                Bits.set(image, 0, permutation[(w << 6) + Long.numberOfTrailingZeros(word)]);
            }
        }
        return image;
    }

    private void add(List<long[]> orbit) {
        if (count == costs.length) {
            int capacity = Math.min(sets.size(), 2 * count + 64);
            unions = Arrays.copyOf(unions, capacity * words);
            costs = Arrays.copyOf(costs, capacity);
            sources = Arrays.copyOf(sources, capacity);
        }
        for (long[] set : orbit) {
            for (int w = 0; w < words; w++) {
                unions[count * words + w] |= set[w];
            }
        }
        costs[count] = orbit.size();
        sources[count++] = next;
    }
}
