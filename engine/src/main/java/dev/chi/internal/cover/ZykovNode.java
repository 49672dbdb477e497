package dev.chi.internal.cover;

import dev.chi.internal.search.Cost;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One node of a {@link ZykovCover}: the question whether k of its live sets cover the graph. Coalesced vertices form a
 * group, which lies in some independent set, and of which a live set holds all or nothing.
 *
 * <p>The linear program only suggests prices. Whatever is dropped goes by {@link CoverPrices}' rule, in exact integers.
 */
final class ZykovNode {
    private static final int UNIT = 1 << 24;
    /** By this much the weights must pass the number of colors, to do so after rounding too. */
    private static final double MARGIN = 1e-3;

    final DualSimplex simplex;
    final CoverProgram program;
    /** For each vertex, the one that stands for its group. */
    final int[] groups;

    /** The part of the whole tree that lies below this node, if all branches were of one size. */
    double share = 1;

    /** Where its next steps go, if a proof is wanted. */
    @Nullable
    CoverLog log;

    private final int order;
    private final int colors;
    private final int[] marks;

    ZykovNode(int order, int colors) {
        this.order = order;
        this.colors = colors;
        simplex = new DualSimplex(order);
        program = simplex.program;
        groups = IntStream.range(0, order).toArray();
        marks = new int[order];
    }

    void copy(ZykovNode source) {
        Cost.PIVOT.spend((long) order * order + 32L * source.program.count);
        simplex.copy(source.simplex);
        System.arraycopy(source.groups, 0, groups, 0, order);
        share = source.share;
    }

    /** The members of the groups for which these two vertices stand. */
    int[] members(int u, int v) {
        return IntStream.range(0, order)
                .filter(vertex -> groups[vertex] == u || groups[vertex] == v)
                .toArray();
    }

    /** Some set of the cover holds both groups. The others then need neither, so a set with only one loses it. */
    void coalesce(int u, int v) {
        for (int column = program.count - 1; column >= order; column--) {
            int[] set = program.sets[column];
            if (holds(set, u, v) == 1 && simplex.live(column)) {
                int[] rest = new int[set.length];
                int size = 0;
                for (int vertex : set) {
                    rest[size] = vertex;
                    size += groups[vertex] == u || groups[vertex] == v ? 0 : 1;
                }
                simplex.drop(column);
                if (size > 0) {
                    program.add(Arrays.copyOf(rest, size));
                }
            }
        }
        Arrays.setAll(groups, vertex -> groups[vertex] == v ? u : groups[vertex]);
    }

    /** No set of the cover holds both groups. */
    void separate(int u, int v) {
        for (int column = program.count - 1; column >= order; column--) {
            if (holds(program.sets[column], u, v) == 2) {
                simplex.drop(column);
            }
        }
    }

    private static int holds(int[] set, int u, int v) {
        int count = 0;
        for (int vertex : set) {
            count += vertex == u || vertex == v ? 1 : 0;
        }
        return count;
    }

    /** Improves the weights for at most so many pivots, and returns by how much their total is short of refuting. */
    double solve(int steps) {
        Cost.COVER.spend(4L * program.count);
        if (!covers()) {
            return 0;
        }
        simplex.run(colors + MARGIN, steps);
        return Math.max(0, colors + MARGIN - program.totalWeight());
    }

    /** Whether every vertex has a live set. */
    private boolean covers() {
        Arrays.fill(marks, 0);
        for (int column = order; column < program.count; column++) {
            if (simplex.live(column)) {
                for (int vertex : program.sets[column]) {
                    marks[vertex] = 1;
                }
            }
        }
        return Arrays.stream(marks).allMatch(mark -> mark == 1);
    }

    /** Drops the sets that the weights rule out, and says whether every vertex still has one. */
    boolean prune() {
        int[] prices = new int[order];
        Arrays.setAll(prices, v -> (int) (program.weight(v) * UNIT));
        return prune(prices, UNIT);
    }

    /** As above, where no live set holds two groups: each group then needs a set of its own. */
    boolean pruneByGroups() {
        int[] prices = new int[order];
        Arrays.setAll(prices, v -> groups[v] == v ? 1 : 0);
        return prune(prices, 1);
    }

    private boolean prune(int[] prices, int unit) {
        if (log != null) {
            log.prices(unit, IntStream.range(0, order).toArray(), v -> prices[v]);
        }
        long spare = (long) colors * unit - Arrays.stream(prices).asLongStream().sum();
        long[] slacks = new long[program.count];
        for (int column = order; column < program.count; column++) {
            long slack = unit;
            for (int vertex : program.sets[column]) {
                slack -= prices[vertex];
            }
            slacks[column] = slack;
            spare -= slack < 0 && simplex.live(column) ? slack : 0;
        }
        if (spare < 0) {
            return false;
        }
        for (int column = program.count - 1; column >= order; column--) {
            if (slacks[column] > spare) {
                simplex.drop(column);
            }
        }
        return covers();
    }

    /** A coloring with at most k colors from the sets that the solution mostly uses, and the groups they miss; or null. */
    int @Nullable [] rounded() {
        int[] coloring = new int[order];
        Arrays.fill(coloring, -1);
        int used = 0;
        for (int place = 0; place < order; place++) {
            int column = program.basis[place];
            if (column >= order && program.values[place] > 0.51 && simplex.live(column)) {
                for (int vertex : program.sets[column]) {
                    coloring[vertex] = used;
                }
                used++;
            }
        }
        return completed(coloring, used);
    }

    /** The coloring by groups, if there are at most k. */
    int @Nullable [] byGroups() {
        int[] coloring = new int[order];
        Arrays.fill(coloring, -1);
        return completed(coloring, 0);
    }

    private int @Nullable [] completed(int[] coloring, int used) {
        int next = used;
        for (int v = 0; v < order; v++) {
            coloring[v] = coloring[v] < 0 && groups[v] == v ? next++ : coloring[v];
        }
        Arrays.setAll(coloring, v -> coloring[v] < 0 ? coloring[groups[v]] : coloring[v]);
        return next <= colors ? coloring : null;
    }
}
