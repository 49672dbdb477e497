package dev.chi.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the two groups on which a {@link ZykovNode} branches: a pair that the program's solution puts together only in
 * part, and that raises the weights most in both branches. The gains of a pair are tried out twice, and after that
 * estimated from those that it has brought, as in reliability branching. Any pair is sound. One thread uses it.
 */
final class ZykovPairs {
    private static final int TRIALS = 4;
    private static final int TRIAL_STEPS = 6;
    private static final int RELIABLE = 2;
    private static final double EPSILON = 1e-4;

    private final int order;
    private final ZykovNode trial;
    private final Int2ObjectHashMap<Gains> history = new Int2ObjectHashMap<>();
    private final Gains average = new Gains();

    /** Two groups, and how far the solution has them in one set. */
    static final class Pair {
        final int u;
        final int v;
        double flow;
        double score;
        double togetherGain;
        double apartGain;

        Pair(int u, int v) {
            this.u = u;
            this.v = v;
        }
    }

    /** Gains for each unit of flow that a branch moves. */
    private static final class Gains {
        double together;
        double apart;
        int count;

        void add(Pair pair) {
            count++;
            together += (pair.togetherGain / (1 - pair.flow) - together) / count;
            apart += (pair.apartGain / pair.flow - apart) / count;
        }
    }

    ZykovPairs(int order, int colors) {
        this.order = order;
        this.trial = new ZykovNode(order, colors);
    }

    /** Null if no live set holds two groups. {@code room} is what the node's weights lack. */
    @Nullable
    Pair choose(ZykovNode node, double room) {
        List<Pair> pairs = fractionalPairs(node);
        if (pairs.isEmpty()) {
            return anyPair(node);
        }
        for (Pair pair : pairs) {
            Gains gains = history.getOrDefault(pair.u * order + pair.v, average);
            pair.score = (gains.together + EPSILON) * (1 - pair.flow) * (gains.apart + EPSILON) * pair.flow;
        }
        pairs.sort(Comparator.comparingDouble(pair -> -pair.score));
        Pair best = pairs.get(0);
        double bestScore = -1;
        for (Pair pair : pairs.subList(0, Math.min(TRIALS, pairs.size()))) {
            Gains gains = history.computeIfAbsent(pair.u * order + pair.v, (int key) -> new Gains());
            if (gains.count < RELIABLE) {
                tryOut(node, pair, room);
                gains.add(pair);
                average.add(pair);
                pair.score = (pair.togetherGain + EPSILON) * (pair.apartGain + EPSILON);
            }
            if (pair.score > bestScore) {
                bestScore = pair.score;
                best = pair;
            }
            if (pair.togetherGain >= room || pair.apartGain >= room) {
                return pair;
            }
        }
        return best;
    }

    private void tryOut(ZykovNode node, Pair pair, double room) {
        trial.copy(node);
        trial.coalesce(pair.u, pair.v);
        pair.togetherGain = Math.max(0, room - trial.solve(TRIAL_STEPS));
        trial.copy(node);
        trial.separate(pair.u, pair.v);
        pair.apartGain = Math.max(0, room - trial.solve(TRIAL_STEPS));
    }

    private List<Pair> fractionalPairs(ZykovNode node) {
        Int2ObjectHashMap<Pair> pairs = new Int2ObjectHashMap<>(2048, 0.6f);
        CoverProgram program = node.program;
        for (int place = 0; place < order; place++) {
            int column = program.basis[place];
            if (column >= order && program.values[place] > EPSILON && node.simplex.live(column)) {
                for (int u : program.sets[column]) {
                    for (int v : program.sets[column]) {
                        if (u < v && node.groups[u] == u && node.groups[v] == v) {
                            pairs.computeIfAbsent(u * order + v, (int key) -> new Pair(u, v)).flow +=
                                    program.values[place];
                        }
                    }
                }
            }
        }
        List<Pair> fractional = new ArrayList<>(pairs.values());
        fractional.removeIf(pair -> pair.flow > 1 - EPSILON);
        return fractional;
    }

    private @Nullable Pair anyPair(ZykovNode node) {
        for (int column = order; column < node.program.count; column++) {
            int[] groups = Arrays.stream(node.program.sets[column])
                    .filter(v -> node.groups[v] == v)
                    .toArray();
            if (groups.length > 1 && node.simplex.live(column)) {
                return new Pair(groups[0], groups[1]);
            }
        }
        return null;
    }
}
