package dev.chi.internal.symmetry;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a partition into {@link Transversals} that a group of automorphisms maps to itself. Finding none proves nothing.
 *
 * <p>A class comes with all its images, which must be disjoint or equal. Together they cover whole orbits of vertices, so
 * the task is an {@link ExactCover} of those orbits.
 */
public final class SymmetricCover {
    private static final int SETS_PER_POLL = 4096;

    private final int order;
    private final int words;
    private final Transversals sets;
    private final List<int[]> group;
    private final int[] orbitOf;
    private final int orbits;
    private final long[] image;

    /** The sets that stand for their images. */
    private final IntArrayList sources = new IntArrayList();

    private int next;
    private @Nullable ExactCover cover;

    /** The listing is complete, and the group has the identity first. */
    public SymmetricCover(Transversals sets, List<int[]> group) {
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

    /** What it holds, or may before its next pause. */
    public long bytes() {
        return 8L * (sources.size() + SETS_PER_POLL) + ExactCover.bytesFor(orbits, sources.size() + SETS_PER_POLL);
    }

    /** Goes on until {@code pause}, and says whether it has ended. */
    public boolean run(BooleanSupplier pause) {
        if (cover != null) {
            return cover.run(pause);
        }
        Cost.COVER.spend((long) SETS_PER_POLL * words * group.size());
        for (int end = Math.min(sets.count(), next + SETS_PER_POLL); next < end; next++) {
            if (standsForItsImages(next * words)) {
                sources.addInt(next);
            }
        }
        if (next == sets.count()) {
            cover = new ExactCover(orbits, orbitsOfSources());
        }
        return false;
    }

    /** Whether each image is the set itself, or is disjoint from it and comes later. */
    private boolean standsForItsImages(int at) {
        long[] all = sets.sets();
        for (int g = 1; g < group.size(); g++) {
            map(at, group.get(g), image);
            int comparison = Arrays.compare(all, at, at + words, image, 0, words);
            if (comparison > 0 || (comparison < 0 && Bits.countCommon(all, at, image, 0, words) > 0)) {
                return false;
            }
        }
        return true;
    }

    private void map(int at, int[] mapping, long[] target) {
        Arrays.fill(target, 0);
        for (int w = 0; w < words; w++) {
            for (long word = sets.sets()[at + w]; word != 0; word &= word - 1) {
                Bits.set(target, 0, mapping[(w << 6) + Long.numberOfTrailingZeros(word)]);
            }
        }
    }

    private long[] orbitsOfSources() {
        long[] covered = new long[BitGraph.wordsFor(orbits)];
        long[] all = new long[covered.length * sources.size()];
        for (int i = 0; i < sources.size(); i++) {
            map(sources.getInt(i) * words, orbitOf, covered);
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
            int[] members = Bits.members(sets.sets(), sources.getInt(index) * words, words);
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
