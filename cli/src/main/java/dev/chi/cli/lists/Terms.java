package dev.chi.cli.lists;

import java.util.Map;
import java.util.Set;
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
}
