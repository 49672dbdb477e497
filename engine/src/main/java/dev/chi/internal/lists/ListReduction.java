package dev.chi.internal.lists;

import dev.chi.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.agrona.collections.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Takes from a {@link ListProblem} the vertices that need no search. What is left can be colored exactly if the whole can.
 *
 * <p><b>Forcing.</b> A vertex with one option has that color in every solution, so its neighbors lose it.
 *
 * <p><b>Peeling.</b> A vertex with more options than neighbors left finds one free however they are colored, so it is set
 * aside and colored last.
 */
final class ListReduction {
    private static final int NONE = -1;

    private final ListProblem problem;
    private final Graph graph;
    /** The options that forced neighbors have taken. */
    private final @Nullable IntHashSet[] lost;

    private final int[] options;
    private final int[] coloring;
    /** The forced vertices in the order of their forcing, then the peeled ones in the order of their peeling. */
    private final int[] removed;

    private int removedCount;
    private int forcedCount;
    private int starved = NONE;

    ListReduction(ListProblem problem) {
        this.problem = problem;
        this.graph = problem.graph();
        int order = graph.order();
        lost = new IntHashSet[order];
        options = new int[order];
        coloring = new int[order];
        removed = new int[order];
        Arrays.fill(coloring, NONE);
        force();
        if (starved == NONE) {
            peel();
        }
    }

    private void force() {
        for (int v = 0; v < options.length; v++) {
            options[v] = problem.choices(v).count(problem.colors());
            noteOptions(v);
        }
        while (forcedCount < removedCount && starved == NONE) {
            int v = removed[forcedCount++];
            int color = firstOption(v, lost(v)::contains);
            coloring[v] = color;
            for (int i = 0; i < graph.degree(v) && starved == NONE; i++) {
                int u = graph.neighbor(v, i);
                if (coloring[u] == NONE && problem.allows(u, color) && lost(u).add(color)) {
                    options[u]--;
                    noteOptions(u);
                }
            }
        }
    }

    private void noteOptions(int vertex) {
        if (options[vertex] == 1) {
            removed[removedCount++] = vertex;
        } else if (options[vertex] == 0) {
            starved = vertex;
        }
    }

    private IntHashSet lost(int vertex) {
        IntHashSet set = lost[vertex];
        if (set == null) {
            set = new IntHashSet();
            lost[vertex] = set;
        }
        return set;
    }

    private int firstOption(int vertex, IntPredicate taken) {
        int color = problem.choices(vertex).next(0);
        while (taken.test(color)) {
            color = problem.choices(vertex).next(color + 1);
        }
        return color;
    }

    private void peel() {
        int[] degree = new int[options.length];
        for (int v = 0; v < degree.length; v++) {
            if (coloring[v] == NONE) {
                for (int i = 0; i < graph.degree(v); i++) {
                    degree[v] += coloring[graph.neighbor(v, i)] == NONE ? 1 : 0;
                }
                if (degree[v] < options[v]) {
                    removed[removedCount++] = v;
                }
            }
        }
        for (int next = forcedCount; next < removedCount; next++) {
            int v = removed[next];
            for (int i = 0; i < graph.degree(v); i++) {
                int u = graph.neighbor(v, i);
                if (coloring[u] == NONE && degree[u]-- == options[u]) {
                    removed[removedCount++] = u;
                }
            }
        }
    }

    /** A vertex that forcing left without a color, or -1. If there is one, only {@link #withCauses} may be called. */
    int starved() {
        return starved;
    }

    /** The vertices that are left, in ascending order. */
    int[] rest() {
        boolean[] gone = new boolean[removed.length];
        for (int i = 0; i < removedCount; i++) {
            gone[removed[i]] = true;
        }
        int[] rest = new int[removed.length - removedCount];
        for (int v = 0, count = 0; v < gone.length; v++) {
            if (!gone[v]) {
                rest[count++] = v;
            }
        }
        return rest;
    }

    /** The problem on {@link #rest}, less the colors of forced neighbors. */
    ListProblem on(int[] rest) {
        Choices[] left = new Choices[rest.length];
        for (int i = 0; i < rest.length; i++) {
            IntHashSet taken = lost[rest[i]];
            left[i] = taken == null
                    ? problem.choices(rest[i])
                    : problem.choices(rest[i]).without(taken);
        }
        return new ListProblem(graph.induced(rest), problem.colors(), left);
    }

    /** A solution of the whole problem, from one {@link #on} the rest. */
    int[] extend(int[] rest, int[] colors) {
        for (int i = 0; i < rest.length; i++) {
            coloring[rest[i]] = colors[i];
        }
        BitSet taken = new BitSet();
        for (int next = removedCount - 1; next >= forcedCount; next--) {
            int v = removed[next];
            for (int i = 0; i < graph.degree(v); i++) {
                int color = coloring[graph.neighbor(v, i)];
                if (color != NONE) {
                    taken.set(color);
                }
            }
            coloring[v] = firstOption(v, taken::get);
            taken.clear();
        }
        return coloring;
    }

    /**
     * Adds to some unforced vertices the forced ones that took their options, and those that forced these in turn. In the
     * problem induced by the result, forcing therefore takes the same options from them again.
     */
    int[] withCauses(int[] vertices) {
        int[] forcedAt = new int[removed.length];
        Arrays.fill(forcedAt, Integer.MAX_VALUE);
        for (int i = 0; i < forcedCount; i++) {
            forcedAt[removed[i]] = i;
        }
        boolean[] included = new boolean[removed.length];
        int[] all = Arrays.copyOf(vertices, vertices.length + forcedCount);
        int count = vertices.length;
        for (int next = 0; next < count; next++) {
            int v = all[next];
            IntHashSet explained = new IntHashSet();
            int[] earlier = Arrays.stream(graph.neighbors(v))
                    .map(u -> forcedAt[u])
                    .filter(at -> at < forcedAt[v])
                    .sorted()
                    .toArray();
            for (int at : earlier) {
                int cause = removed[at];
                if (problem.allows(v, coloring[cause]) && explained.add(coloring[cause]) && !included[cause]) {
                    included[cause] = true;
                    all[count++] = cause;
                }
            }
        }
        return Arrays.copyOf(all, count);
    }
}
