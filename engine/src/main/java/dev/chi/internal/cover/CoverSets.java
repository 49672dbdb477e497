package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Pace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Independent sets as lists of vertices, end to end in one array: the columns of one node of a {@link CoverSearch}. */
final class CoverSets {
    int count;
    /** Set s is {@code vertices[starts[s] .. starts[s + 1] - 1]}. */
    int[] starts = new int[64];

    int[] vertices = new int[128];

    /** All maximal independent sets of a graph, or null if there are more than {@code most}. */
    static @Nullable CoverSets maximal(BitGraph graph, int most) {
        CoverSets sets = new CoverSets();
        try {
            new BronKerbosch(graph, new Pace(() -> false)).list(Bits.all(graph.order()), 1, set -> {
                if (sets.count == most) {
                    throw new Halt();
                }
                int[] members = Bits.members(set, 0, set.length);
                sets.add(members, 0, members.length, null);
            });
        } catch (Halt tooMany) {
            return null;
        }
        return sets;
    }

    /** The memory of the arrays, and of a slack for each set. */
    long bytes() {
        return 4L * vertices.length + 8L * starts.length;
    }

    /** Appends those of {@code source[from .. to - 1]} that have no color yet, unless there are none. */
    void add(int[] source, int from, int to, int @Nullable [] colors) {
        int end = starts[count];
        if (count + 2 > starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        if (end + to - from > vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * (end + to - from));
        }
        for (int at = from; at < to; at++) {
            vertices[end] = source[at];
            end += colors == null ? 1 : colors[source[at]] >>> 31;
        }
        if (end > starts[count]) {
            starts[++count] = end;
        }
    }
}
