package dev.chi.internal.sat;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Unit propagation with two watched literals, over clauses that come and go. A literal is {@code 2 * variable}, plus one
 * if it is negated. One thread owns it.
 *
 * <p>Preferred clauses are used up before each use of the others, so that a conflict rests on them where it can.
 */
final class Propagator {
    static final int NONE = -1;

    /** Clause c is {@code literals[starts[c] .. starts[c + 1] - 1]}, and watches its first two. */
    int[] literals = new int[1024];

    int[] starts = new int[256];
    int clauses;

    /** The true literals in the order in which they became so. */
    final int[] trail;

    int assigned;

    /** For each assigned variable: its place in the trail, and the clause that forced it. */
    final int[] places;

    final int[] reasons;

    private final boolean[] holds;
    private final BitSet preferred = new BitSet();

    /** At {@code 2 * literal}, plus one for clauses not preferred: pairs of a watching clause and another of its literals. */
    private final int[][] watches;

    private final int[] watchCounts;
    private int propagatedPreferred;
    private int propagated;

    Propagator(int variables) {
        trail = new int[variables + 1];
        places = new int[variables + 1];
        reasons = new int[variables + 1];
        holds = new boolean[2 * variables + 2];
        watches = new int[2 * holds.length][];
        Arrays.fill(watches, new int[0]);
        watchCounts = new int[2 * holds.length];
    }

    /** Keeps a clause of distinct literals, without using it yet, and returns its number. */
    int store(int... clause) {
        int start = starts[clauses];
        if (start + clause.length > literals.length) {
            literals = Arrays.copyOf(literals, (start + clause.length) / 2 * 3 + 2);
        }
        if (clauses + 2 > starts.length) {
            starts = Arrays.copyOf(starts, starts.length / 2 * 3);
        }
        System.arraycopy(clause, 0, literals, start, clause.length);
        starts[clauses + 1] = start + clause.length;
        return clauses++;
    }

    int size(int clause) {
        return starts[clause + 1] - starts[clause];
    }

    boolean holds(int literal) {
        return holds[literal];
    }

    /** Watches the literals that are not false, or else became so last: those stay right as the trail is unwound. */
    void attach(int clause) {
        int start = starts[clause];
        if (size(clause) < 2) {
            return;
        }
        for (int slot = start; slot < start + 2; slot++) {
            for (int at = slot + 1; at < starts[clause + 1]; at++) {
                if (rank(literals[at]) > rank(literals[slot])) {
                    int better = literals[at];
                    literals[at] = literals[slot];
                    literals[slot] = better;
                }
            }
        }
        watchFirstTwo(clause);
    }

    private void watchFirstTwo(int clause) {
        for (int slot = 0; slot < 2 && size(clause) >= 2; slot++) {
            watch(listOf(clause, slot), clause, literals[starts[clause] + 1 - slot]);
        }
    }

    private int listOf(int clause, int slot) {
        return 2 * literals[starts[clause] + slot] + (preferred.get(clause) ? 0 : 1);
    }

    /** As {@link #store}, for a clause that is preferred from the start. */
    void storePreferred(int... clause) {
        preferred.set(store(clause));
    }

    /** The clause must be attached, if it is not yet preferred. */
    void prefer(int clause) {
        if (!preferred.get(clause)) {
            detach(clause);
            preferred.set(clause);
            watchFirstTwo(clause);
        }
    }

    private int rank(int literal) {
        return holds[literal ^ 1] ? places[literal >> 1] : Integer.MAX_VALUE;
    }

    /** Attaches a clause and propagates. Returns a clause that is false, or {@link #NONE}. */
    int assume(int clause) {
        attach(clause);
        int start = starts[clause];
        if (size(clause) == 0 || holds[literals[start] ^ 1]) {
            return clause;
        }
        if (!holds[literals[start]] && (size(clause) == 1 || holds[literals[start + 1] ^ 1])) {
            assign(literals[start], clause);
        }
        return propagate();
    }

    void detach(int clause) {
        for (int slot = 0; slot < 2 && size(clause) >= 2; slot++) {
            int index = listOf(clause, slot);
            int[] list = watches[index];
            int at = watchCounts[index] -= 2;
            int last = at;
            while (list[at] != clause) {
                at -= 2;
            }
            System.arraycopy(list, at + 2, list, at, last - at);
        }
    }

    private void watch(int index, int clause, int other) {
        int count = watchCounts[index];
        if (count == watches[index].length) {
            watches[index] = Arrays.copyOf(watches[index], 2 * count + 4);
        }
        watches[index][count] = clause;
        watches[index][count + 1] = other;
        watchCounts[index] += 2;
    }

    void assign(int literal, int reason) {
        holds[literal] = true;
        places[literal >> 1] = assigned;
        reasons[literal >> 1] = reason;
        trail[assigned++] = literal;
    }

    /** Keeps the first {@code count} assignments, all of which must have been propagated. */
    void unwind(int count) {
        while (assigned > count) {
            holds[trail[--assigned]] = false;
        }
        propagatedPreferred = count;
        propagated = count;
    }

    /** Returns a clause that is false, or {@link #NONE}. */
    int propagate() {
        int conflict = NONE;
        while (conflict == NONE && propagated < assigned) {
            conflict = propagatedPreferred < assigned
                    ? visit(trail[propagatedPreferred++] ^ 1, 0)
                    : visit(trail[propagated++] ^ 1, 1);
        }
        return conflict;
    }

    private int visit(int falsified, int tier) {
        int conflict = NONE;
        int[] list = watches[2 * falsified + tier];
        int kept = 0;
        for (int at = 0, count = watchCounts[2 * falsified + tier]; at < count; at += 2) {
            int clause = list[at];
            int other = list[at + 1];
            if (conflict == NONE && !holds[other]) {
                int start = starts[clause];
                other = literals[start] ^ literals[start + 1] ^ falsified;
                if (!holds[other] && moveWatch(clause, falsified, other, tier)) {
                    continue;
                } else if (holds[other ^ 1]) {
                    conflict = clause;
                } else if (!holds[other]) {
                    assign(other, clause);
                }
            }
            list[kept++] = clause;
            list[kept++] = other;
        }
        watchCounts[2 * falsified + tier] = kept;
        return conflict;
    }

    private boolean moveWatch(int clause, int falsified, int other, int tier) {
        int start = starts[clause];
        for (int at = start + 2, end = starts[clause + 1]; at < end; at++) {
            int literal = literals[at];
            if (!holds[literal ^ 1]) {
                literals[start] = other;
                literals[start + 1] = literal;
                literals[at] = falsified;
                watch(2 * literal + tier, clause, other);
                return true;
            }
        }
        return false;
    }
}
