package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Tabu search for heavy independent sets. Each move adds a vertex, swaps one in or drops one, whichever leaves the most
 * weight, and a vertex that has left stays out for a few moves. Finding no heavy set proves nothing.
 */
final class HeavySetWalk {
    private static final int TENURE = 5;

    private final int words;
    private final long[] rows;
    private final SplittableRandom random;
    private final long[] everything;
    private final long[] set;
    private final int[] members;
    private final long[] barredUntil;
    private int size;
    private long moves;

    /** Hears of a maximal set, which is the first {@code size} members and must be copied to be kept. */
    interface Listener {
        void found(int[] members, int size, long weight);
    }

    HeavySetWalk(BitGraph graph, SplittableRandom random) {
        this.words = graph.words();
        this.rows = graph.rows();
        this.random = random;
        this.everything = Bits.all(graph.order());
        this.set = new long[words];
        this.members = new int[graph.order()];
        this.barredUntil = new long[graph.order()];
    }

    /** Makes {@code length} moves from an independent set. */
    void walk(int[] start, int[] weights, int length, Listener listener) {
        Arrays.fill(set, 0);
        size = 0;
        Cost.SET_WALK.spend(length * (weights.length / 2 + 40L));
        moves += 2 * TENURE;
        long weight = 0;
        for (int vertex : start) {
            enter(vertex);
            weight += weights[vertex];
        }
        for (long end = moves + length; moves < end; moves++) {
            weight += move(weights, weight, listener);
        }
    }

    /** Returns the change in weight. */
    private int move(int[] weights, long weight, Listener listener) {
        int gain = Integer.MIN_VALUE;
        int in = -1;
        int out = -1;
        long free = 0;
        for (int w = 0; w < words; w++) {
            long once = 0;
            long twice = 0;
            for (int i = 0; i < size; i++) {
                long row = rows[members[i] * words + w];
                twice |= once & row;
                once |= row;
            }
            long near = everything[w] & ~set[w] & ~twice;
            free |= near & ~once;
            for (; near != 0; near &= near - 1) {
                int vertex = (w << 6) + Long.numberOfTrailingZeros(near);
                if (barredUntil[vertex] <= moves && weights[vertex] > gain) {
                    int rival = (once & near & -near) == 0 ? -1 : rivalOf(vertex);
                    int change = weights[vertex] - (rival < 0 ? 0 : weights[rival] + 1);
                    if (change > gain) {
                        gain = change;
                        in = vertex;
                        out = rival;
                    }
                }
            }
        }
        if (free == 0) {
            listener.found(members, size, weight);
        }
        if (in < 0 && size > 0) {
            out = members[random.nextInt(size)];
        }
        if (out >= 0) {
            leave(out);
        }
        if (in >= 0) {
            enter(in);
        }
        return (in < 0 ? 0 : weights[in]) - (out < 0 ? 0 : weights[out]);
    }

    /** The one member that is adjacent to the vertex. */
    private int rivalOf(int vertex) {
        int w = 0;
        while ((rows[vertex * words + w] & set[w]) == 0) {
            w++;
        }
        return (w << 6) + Long.numberOfTrailingZeros(rows[vertex * words + w] & set[w]);
    }

    private void enter(int vertex) {
        Bits.set(set, 0, vertex);
        members[size++] = vertex;
    }

    private void leave(int vertex) {
        Bits.clear(set, 0, vertex);
        barredUntil[vertex] = moves + TENURE + random.nextInt(TENURE);
        int at = 0;
        while (members[at] != vertex) {
            at++;
        }
        members[at] = members[--size];
    }
}
