package dev.chi.internal.sat;

import dev.chi.internal.search.Cost;
import java.util.Arrays;

/**
 * The clauses of an {@link EmbeddedSolver}, and the literals that decisions and unit propagation have made true. A literal is
 * {@code 2 * variable}, plus one if it is negated. One thread at a time may use it.
 *
 * <p>A clause of two literals, as an edge gives, is only an entry in the list of each. A longer one lies in {@link #store}, and is
 * watched at its first two literals. A <i>reason</i> is the place of a long clause, or the complement of the false literal of a
 * short one.
 */
final class Clauses {
    /** The reason of a decision, and the conflict where there is none. */
    static final int NONE = 0;

    /** After its size, a long clause has its glue, the count of cleanings that it will outlast, and its literals. */
    static final int GLUE = 1;

    static final int LIFE = 2;
    static final int LITERALS = 3;

    int[] store = new int[1024];
    int end = 1;

    /** For each literal: 1 if it holds, -1 if its negation does, and else 0. */
    final byte[] values;

    final int[] levels;
    final int[] reasons;
    final int[] trail;
    int assigned;

    /** The number of decisions, and the place of each in the trail. */
    int level;

    final int[] decisions;

    /** Where the conflict is a short clause, the literal that its reason does not name. */
    int secondOfConflict;

    private final int[][] partners;
    private final int[] partnerCounts;

    /** Pairs of a clause's place and one of its literals, which often holds and then spares a look at it. */
    private final int[][] watches;

    private final int[] watchCounts;
    private int partnersDone;
    private int watchesDone;

    Clauses(int variables) {
        values = new byte[2 * variables];
        levels = new int[variables];
        reasons = new int[variables];
        trail = new int[variables];
        decisions = new int[variables];
        partners = new int[values.length][];
        partnerCounts = new int[values.length];
        watches = new int[values.length][];
        watchCounts = new int[values.length];
        Arrays.fill(partners, new int[0]);
        Arrays.fill(watches, new int[0]);
    }

    /** Adds the first {@code size} literals as a clause, and returns it as the reason for the first. A unit needs none. */
    int add(int[] literals, int size, int glue) {
        if (size == 2) {
            append(partners, partnerCounts, literals[0], literals[1]);
            append(partners, partnerCounts, literals[1], literals[0]);
        }
        if (size <= 2) {
            return size == 2 ? ~literals[1] : NONE;
        }
        int clause = end;
        end += LITERALS + size;
        store = end <= store.length ? store : Arrays.copyOf(store, end + end / 2);
        store[clause] = size;
        store[clause + GLUE] = glue;
        store[clause + LIFE] = 1;
        System.arraycopy(literals, 0, store, clause + LITERALS, size);
        watchFirstTwo(clause);
        return clause;
    }

    /** The end of a long clause's literals, which is the place of the next clause. */
    int after(int clause) {
        return clause + LITERALS + store[clause];
    }

    /** Drops the long clauses whose life is negative. No decision may stand, since the others move. */
    void compact() {
        Cost.WATCH.spend(end + values.length);
        Arrays.fill(watchCounts, 0);
        int kept = 1;
        for (int clause = 1, next; clause < end; clause = next) {
            next = after(clause);
            if (store[clause + LIFE] >= 0) {
                System.arraycopy(store, clause, store, kept, next - clause);
                watchFirstTwo(kept);
                kept += next - clause;
            }
        }
        end = kept;
    }

    private void watchFirstTwo(int clause) {
        watch(store[clause + LITERALS], clause, store[clause + LITERALS + 1]);
        watch(store[clause + LITERALS + 1], clause, store[clause + LITERALS]);
    }

    private void watch(int literal, int clause, int other) {
        append(watches, watchCounts, literal, clause);
        append(watches, watchCounts, literal, other);
    }

    private static void append(int[][] lists, int[] counts, int list, int value) {
        if (counts[list] == lists[list].length) {
            lists[list] = Arrays.copyOf(lists[list], 2 * counts[list] + 4);
        }
        lists[list][counts[list]++] = value;
    }

    void decide(int literal) {
        decisions[level++] = assigned;
        assign(literal, NONE);
    }

    void assign(int literal, int reason) {
        values[literal] = 1;
        values[literal ^ 1] = -1;
        levels[literal >> 1] = level;
        reasons[literal >> 1] = reason;
        trail[assigned++] = literal;
    }

    /** Takes back the last assignment, and returns its literal. */
    int unassign() {
        int literal = trail[--assigned];
        values[literal] = 0;
        values[literal ^ 1] = 0;
        level -= decisions[level - 1] == assigned ? 1 : 0;
        partnersDone = Math.min(partnersDone, assigned);
        watchesDone = Math.min(watchesDone, assigned);
        return literal;
    }

    /** Returns a clause that is false, as a reason, or {@link #NONE}. Short clauses go first. */
    int propagate() {
        int conflict = NONE;
        long visits = 0;
        int before = watchesDone;
        while (conflict == NONE && watchesDone < assigned) {
            boolean shortOnes = partnersDone < assigned;
            int falsified = trail[shortOnes ? partnersDone++ : watchesDone++] ^ 1;
            visits += shortOnes ? partnerCounts[falsified] / 4 : watchCounts[falsified];
            conflict = shortOnes ? visitPartners(falsified) : visitWatches(falsified);
        }
        Cost.WATCH.spend(visits);
        Cost.PROPAGATION.spend(partnersDone - before);
        return conflict;
    }

    private int visitPartners(int falsified) {
        int[] list = partners[falsified];
        for (int i = 0, count = partnerCounts[falsified]; i < count; i++) {
            if (values[list[i]] == 0) {
                assign(list[i], ~falsified);
            } else if (values[list[i]] < 0) {
                secondOfConflict = list[i];
                return ~falsified;
            }
        }
        return NONE;
    }

    private int visitWatches(int falsified) {
        int conflict = NONE;
        int[] list = watches[falsified];
        int kept = 0;
        for (int i = 0, count = watchCounts[falsified]; i < count; i += 2) {
            int clause = list[i];
            int other = list[i + 1];
            if (values[other] <= 0 && conflict == NONE) {
                int first = clause + LITERALS;
                other = store[first] ^ store[first + 1] ^ falsified;
                int spare = values[other] > 0 ? NONE : notFalse(first + 2, first + store[clause]);
                if (spare != NONE && values[store[spare]] == 0) {
                    store[first] = other;
                    store[first + 1] = store[spare];
                    store[spare] = falsified;
                    watch(store[first + 1], clause, other);
                    continue;
                } else if (spare != NONE) {
                    other = store[spare];
                } else if (values[other] == 0) {
                    assign(other, clause);
                } else if (values[other] < 0) {
                    conflict = clause;
                }
            }
            list[kept++] = clause;
            list[kept++] = other;
        }
        watchCounts[falsified] = kept;
        return conflict;
    }

    private int notFalse(int from, int to) {
        for (int at = from; at < to; at++) {
            if (values[store[at]] >= 0) {
                return at;
            }
        }
        return NONE;
    }
}
