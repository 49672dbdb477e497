package dev.chi.internal.symmetry;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a partition into given independent sets that a group of automorphisms maps to itself. Finding none proves nothing.
 *
 * <p>A class comes with all its images, which must be disjoint or equal. Together they cover whole orbits of vertices, so
 * the task is an {@link ExactCover} of those orbits.
 */
public final class SymmetricCover {
    private final int order;
    private final int words;
    private final List<long[]> sets;
    private final List<int[]> group;
    private final int[] orbitOf;
    private final int orbits;
    private final long[] image;

    /** The sets that stand for their images. */
    private final List<long[]> sources = new ArrayList<>();

    private int next;
    private @Nullable ExactCover cover;

    /** The group has the identity first, and maps the sets to each other. */
    public SymmetricCover(List<long[]> sets, List<int[]> group) {
        this.order = group.get(0).length;
        this.words = BitGraph.wordsFor(order);
        this.sets = sets;
        this.group = group;
        this.image = new long[words];
        this.orbitOf = new int[order];
        int count = 0;
        for (int v = 0; v < order; v++) {
            int least = v;
            for (int[] element : group) {
                least = Math.min(least, element[v]);
            }
            orbitOf[v] = least == v ? count++ : orbitOf[least];
        }
        this.orbits = count;
    }

    public long bytes() {
        return 8L * sources.size() + ExactCover.bytesFor(orbits, sources.size());
    }

    /** Goes on until {@code pause}, and says whether it has ended. */
    public boolean run(BooleanSupplier pause) {
        while (next < sets.size()) {
            Cost.COVER.spend((long) words * group.size());
            long[] set = sets.get(next++);
            if (standsForItsImages(set)) {
                sources.add(set);
            }
            if (pause.getAsBoolean()) {
                return false;
            }
        }
        if (cover == null) {
            cover = new ExactCover(orbits, orbitsOfSources());
        }
        return cover.run(pause);
    }

    /** Whether each image is the set itself, or is disjoint from it and comes later. */
    private boolean standsForItsImages(long[] set) {
        for (int g = 1; g < group.size(); g++) {
            map(set, group.get(g), image);
            int comparison = Arrays.compare(set, image);
            if (comparison > 0 || (comparison < 0 && Bits.countCommon(set, 0, image, 0, words) > 0)) {
                return false;
            }
        }
        return true;
    }

    private void map(long[] set, int[] mapping, long[] target) {
        Arrays.fill(target, 0);
        for (int w = 0; w < words; w++) {
            for (long word = set[w]; word != 0; word &= word - 1) {
                Bits.set(target, 0, mapping[(w << 6) + Long.numberOfTrailingZeros(word)]);
            }
        }
    }

    private long[] orbitsOfSources() {
        long[] covered = new long[BitGraph.wordsFor(orbits)];
        long[] all = new long[covered.length * sources.size()];
        for (int i = 0; i < sources.size(); i++) {
            map(sources.get(i), orbitOf, covered);
            System.arraycopy(covered, 0, all, i * covered.length, covered.length);
        }
        return all;
    }

    /** Once it has ended: the coloring, or null if this group has none. */
    public int @Nullable [] coloring() {
        int[] chosen = cover == null ? null : cover.chosen();
        if (chosen == null) {
            return null;
        }
        int[] colors = new int[order];
        Arrays.fill(colors, -1);
        int color = 0;
        for (int index : chosen) {
            int[] members = Bits.members(sources.get(index), 0, words);
            for (int[] element : group) {
                if (colors[element[members[0]]] < 0) {
                    for (int member : members) {
                        colors[element[member]] = color;
                    }
                    color++;
                }
            }
        }
        return colors;
    }
}
