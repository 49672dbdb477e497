package dev.chi.cli.lists;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one graph is asked, with the names for the answer. The lists number vertices from 0 and colors from 1.
 *
 * @param colors null when the fewest are wanted
 */
public record Terms(
        Names vertices,
        @Nullable Names colors,
        Map<Integer, Set<Integer>> allowed,
        Map<Integer, Set<Integer>> forbidden) {
    public boolean permits(int vertex, int color) {
        Set<Integer> only = allowed.get(vertex);
        return (only == null || only.contains(color))
                && !forbidden.getOrDefault(vertex, Set.of()).contains(color);
    }

    /** Which of the colors 1 to {@code count} some vertex of a clash may take, if only the blamed ones keep their lists. */
    public int[] usable(int count, List<Integer> clash, Set<Integer> blamed) {
        if (!blamed.containsAll(clash)) {
            return IntStream.rangeClosed(1, count).toArray();
        }
        BitSet unusable = new BitSet();
        unusable.set(1, count + 1);
        for (int vertex : clash) {
            Set<Integer> only = allowed.get(vertex);
            IntStream candidates =
                    only == null ? unusable.stream() : only.stream().mapToInt(color -> color);
            IntStream.of(candidates.filter(color -> permits(vertex, color)).toArray())
                    .forEach(unusable::clear);
        }
        return IntStream.rangeClosed(1, count)
                .filter(color -> !unusable.get(color))
                .toArray();
    }
}
