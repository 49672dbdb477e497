package dev.chi;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What a coloring by {@link Solver#color} must keep to. Vertices are numbered from 0 and colors from 1. Immutable.
 *
 * <pre>{@code
 * Constraints.ofColors(3).withAllowed(Map.of(0, Set.of(2))).withForbidden(Map.of(4, Set.of(1, 2)))
 * }</pre>
 */
public final class Constraints {
    private static final int MAX_COLORS = 1_000_000;

    private final OptionalInt colors;
    private final Map<Integer, Set<Integer>> allowed;
    private final Map<Integer, Set<Integer>> forbidden;
    private final boolean balance;

    private Constraints(
            OptionalInt colors,
            Map<Integer, Set<Integer>> allowed,
            Map<Integer, Set<Integer>> forbidden,
            boolean balance) {
        this.colors = colors;
        this.allowed = allowed;
        this.forbidden = forbidden;
        this.balance = balance;
    }

    /** The colors from 1 to {@code count}, which is at most a million. Not all need be used. */
    public static Constraints ofColors(int count) {
        if (count < 0 || count > MAX_COLORS) {
            throw new IllegalArgumentException(
                    "the number of colors must be from 0 to " + MAX_COLORS + ", not " + count);
        }
        return new Constraints(OptionalInt.of(count), Map.of(), Map.of(), false);
    }

    /** The fewest colors that will do. Such constraints take no lists. */
    public static Constraints fewestColors() {
        return new Constraints(OptionalInt.empty(), Map.of(), Map.of(), false);
    }

    /** Sets the only colors that some vertices may take. One color fixes a vertex. */
    public Constraints withAllowed(Map<Integer, ? extends Collection<Integer>> lists) {
        return new Constraints(colors, copy(lists), forbidden, balance);
    }

    /** Sets colors that some vertices may not take, even if they are allowed. */
    public Constraints withForbidden(Map<Integer, ? extends Collection<Integer>> lists) {
        return new Constraints(colors, allowed, copy(lists), balance);
    }

    /** Sets whether to even out the sizes of the classes. That is a heuristic, which keeps every other constraint. */
    public Constraints withBalance(boolean balance) {
        return new Constraints(colors, allowed, forbidden, balance);
    }

    /** The number of colors, unless it is to be the fewest. */
    public OptionalInt colors() {
        return colors;
    }

    /** Whether the classes are to be evened out. */
    public boolean balance() {
        return balance;
    }

    boolean permits(int vertex, int color) {
        Set<Integer> only = allowed.get(vertex);
        return (only == null || only.contains(color))
                && !forbidden.getOrDefault(vertex, Set.of()).contains(color);
    }

    Map<Integer, Set<Integer>> allowed() {
        return allowed;
    }

    Map<Integer, Set<Integer>> forbidden() {
        return forbidden;
    }

    private Map<Integer, Set<Integer>> copy(Map<Integer, ? extends Collection<Integer>> lists) {
        Map<Integer, Set<Integer>> copy = new HashMap<>();
        for (Map.Entry<Integer, ? extends Collection<Integer>> list : lists.entrySet()) {
            if (colors.isEmpty()) {
                throw new IllegalArgumentException("lists of colors need a number of colors");
            }
            for (int color : list.getValue()) {
                if (color < 1 || color > colors.getAsInt()) {
                    throw new IllegalArgumentException("color " + color + " is outside 1 to " + colors.getAsInt());
                }
            }
            copy.put(list.getKey(), Set.copyOf(list.getValue()));
        }
        return copy;
    }
}
