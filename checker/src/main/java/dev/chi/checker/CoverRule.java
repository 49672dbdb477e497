package dev.chi.checker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Replays a branching tree which shows that a few of the listed sets cannot cover the graph. A node has the vertices
 * that are still open, a count of sets that it may take, and the live sets. Each step drops sets that no such cover can
 * use, until an open vertex lies in none.
 */
final class CoverRule {
    private final int[] weights;
    private final int limit;
    private final Tokens in;

    CoverRule(int[] weights, int limit, Tokens in) {
        this.weights = weights;
        this.limit = limit;
        this.in = in;
    }

    /** Returns only if no {@code count} or fewer of the sets cover the open vertices. */
    void refute(long[] open, int count, List<long[]> sets) throws IOException, Rejection {
        long room = in.room;
        in.charge(24L * sets.size() + 8L * weights.length + 200);
        List<long[]> live = affordable(open, count, sets, weights, limit);
        while (!in.take("done")) {
            if (in.take("prices")) {
                int unit = in.number(1, Integer.MAX_VALUE);
                int[] prices = new int[weights.length];
                while (!in.take("0")) {
                    int vertex = in.item(weights.length);
                    prices[vertex] = in.number(0, Integer.MAX_VALUE);
                }
                live = affordable(open, count, live, prices, unit);
            } else if (in.take("take")) {
                // If one set of a cover had all its open vertices among those taken, the others would cover the rest.
                in.require(count > 0, "the cover takes more sets than there are colors");
                long[] rest = BitRows.without(open, readSet());
                refute(rest, count - 1, live);
                live.removeIf(set -> !BitRows.meet(set, rest));
            } else if (in.take("together")) {
                refuteTogether(readSet(), open, count, live);
            } else {
                throw in.expected("prices, take, together or done");
            }
        }
        long[] stuck = open.clone();
        for (long[] set : live) {
            for (int w = 0; w < stuck.length; w++) {
                stuck[w] &= ~set[w];
            }
        }
        in.require(BitRows.meet(stuck, open), "a node of the cover is done while every open vertex has a set");
        in.room = room;
    }

    /** Zykov's branch. If one set of a cover held the whole group, the others could do without the group's vertices. */
    private void refuteTogether(long[] group, long[] open, int count, List<long[]> live) throws IOException, Rejection {
        long bytes = live.size() * (32 + 8L * open.length);
        in.charge(bytes);
        List<long[]> sets = new ArrayList<>(live);
        sets.replaceAll(set -> BitRows.holds(set, group) ? set : BitRows.without(set, group));
        refute(open, count, sets);
        live.removeIf(set -> BitRows.holds(set, group));
        in.room += bytes;
    }

    private long[] readSet() throws IOException, Rejection {
        long[] set = new long[(weights.length + 63) / 64];
        while (!in.take("0")) {
            int vertex = in.item(weights.length);
            set[vertex / 64] |= 1L << vertex;
        }
        return set;
    }

    /**
     * A set's slack is the unit less the prices of its open vertices. The sets of a cover pay for every open vertex, so
     * their slacks add up to at most {@code count} units less all those prices. The other sets of the cover can offset
     * one set's slack by no more than all negative slack together.
     */
    private static List<long[]> affordable(long[] open, int count, List<long[]> sets, int[] prices, int unit) {
        long spare = (long) count * unit - price(open, open, prices);
        long[] slacks = new long[sets.size()];
        for (int i = 0; i < slacks.length; i++) {
            slacks[i] = unit - price(sets.get(i), open, prices);
            spare = Math.subtractExact(spare, Math.min(0, slacks[i]));
        }
        List<long[]> kept = new ArrayList<>();
        for (int i = 0; i < slacks.length && spare >= 0; i++) {
            if (slacks[i] <= spare) {
                kept.add(sets.get(i));
            }
        }
        return kept;
    }

    private static long price(long[] set, long[] open, int[] prices) {
        long sum = 0;
        for (int w = 0; w < set.length; w++) {
            for (long word = set[w] & open[w]; word != 0; word &= word - 1) {
                sum += prices[BitRows.lowest(w, word)];
            }
        }
        return sum;
    }
}
