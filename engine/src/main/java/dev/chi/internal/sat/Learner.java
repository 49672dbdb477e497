package dev.chi.internal.sat;

import static dev.chi.internal.sat.Clauses.GLUE;
import static dev.chi.internal.sat.Clauses.LIFE;
import static dev.chi.internal.sat.Clauses.LITERALS;
import static dev.chi.internal.sat.Clauses.NONE;

import dev.chi.internal.search.Cost;
import java.util.Arrays;

/**
 * Turns a conflict into a clause with one literal of the last decision's level. Every step resolves with a reason, so the
 * clause follows from the others by unit propagation. Its <i>glue</i> is the number of levels among its literals.
 */
final class Learner {
    /** A clause of this glue outlasts two cleanings after a use, and a looser one outlasts one. */
    private static final int CLOSE_GLUE = 5;

    private static final int MAX_DEPTH = 100;
    private static final byte MET = 1;
    private static final byte IMPLIED = 2;
    private static final byte NOT_IMPLIED = 3;

    /** The last clause learned. The literal of the last level comes first, and one of the highest other level next. */
    final int[] learned;

    int size;
    int glue;

    private final Clauses clauses;
    private final Activities activities;
    private final byte[] marks;
    private final int[] marked;
    private int markedCount;

    /** The literals of the last level that are met and not yet resolved. */
    private int open;

    /** For each level, the last count of glue that met it. */
    private final long[] stamps;

    private long stamp;

    /** For each literal, how many of the clause it has falsified through a short clause. */
    private final int[] effects;

    Learner(Clauses clauses, Activities activities) {
        int variables = clauses.levels.length;
        this.clauses = clauses;
        this.activities = activities;
        this.learned = new int[variables];
        this.marks = new byte[variables];
        this.marked = new int[variables];
        this.stamps = new long[variables + 1];
        this.effects = new int[2 * variables];
    }

    /** Some decision must stand. Returns the level at which the clause forces its first literal. */
    int analyze(int conflict) {
        size = 1;
        if (conflict < 0) {
            meet(clauses.secondOfConflict);
        }
        int place = clauses.assigned;
        for (int reason = conflict; ; reason = clauses.reasons[clauses.trail[place] >> 1]) {
            resolve(reason);
            do {
                place--;
            } while (marks[clauses.trail[place] >> 1] == 0);
            if (--open == 0) {
                break;
            }
        }
        learned[0] = clauses.trail[place] ^ 1;
        dropImplied();
        mergeEffects();
        Cost.PROPAGATION.spend(markedCount);
        while (markedCount > 0) {
            marks[marked[--markedCount]] = 0;
        }
        activities.endConflict();
        glue = glueOf(learned, 0, size);
        for (int i = 2; i < size; i++) {
            int literal = learned[i];
            if (levelOf(literal) > levelOf(learned[1])) {
                learned[i] = learned[1];
                learned[1] = literal;
            }
        }
        return size == 1 ? 0 : levelOf(learned[1]);
    }

    private void resolve(int reason) {
        if (reason < 0) {
            meet(~reason);
            return;
        }
        int[] store = clauses.store;
        int end = clauses.after(reason);
        for (int at = reason + LITERALS; at < end; at++) {
            meet(store[at]);
        }
        if (store[reason + GLUE] > 0) {
            store[reason + GLUE] = Math.min(store[reason + GLUE], glueOf(store, reason + LITERALS, end));
            store[reason + LIFE] = store[reason + GLUE] <= CLOSE_GLUE ? 2 : 1;
        }
    }

    private void meet(int literal) {
        if (marks[literal >> 1] == 0 && levelOf(literal) > 0) {
            mark(literal >> 1, MET);
            activities.bump(literal >> 1);
            if (levelOf(literal) == clauses.level) {
                open++;
            } else {
                learned[size++] = literal;
            }
        }
    }

    private void mark(int variable, byte mark) {
        marks[variable] = mark;
        marked[markedCount++] = variable;
    }

    private int levelOf(int literal) {
        return clauses.levels[literal >> 1];
    }

    private int glueOf(int[] literals, int from, int to) {
        stamp++;
        int count = 0;
        for (int at = from; at < to; at++) {
            count += stamps[levelOf(literals[at])] == stamp ? 0 : 1;
            stamps[levelOf(literals[at])] = stamp;
        }
        return count;
    }

    /** Drops the literals that are false whenever the others are. */
    private void dropImplied() {
        glueOf(learned, 1, size);
        int kept = 1;
        for (int i = 1; i < size; i++) {
            if (!reasonIsImplied(learned[i] >> 1, 0)) {
                learned[kept++] = learned[i];
            }
        }
        size = kept;
    }

    private boolean reasonIsImplied(int variable, int depth) {
        int reason = clauses.reasons[variable];
        if (reason == NONE || depth > MAX_DEPTH || stamps[clauses.levels[variable]] != stamp) {
            return false;
        } else if (reason < 0) {
            return isImplied(~reason >> 1, depth);
        }
        for (int at = reason + LITERALS, end = clauses.after(reason); at < end; at++) {
            int other = clauses.store[at] >> 1;
            if (other != variable && !isImplied(other, depth)) {
                return false;
            }
        }
        return true;
    }

    private boolean isImplied(int variable, int depth) {
        if (marks[variable] == 0 && clauses.levels[variable] > 0) {
            mark(variable, reasonIsImplied(variable, depth + 1) ? IMPLIED : NOT_IMPLIED);
        }
        return marks[variable] != NOT_IMPLIED;
    }

    /** Where several vertices have lost a color to one neighbor, names that neighbor instead. It nearly halves a clause. */
    private void mergeEffects() {
        int[] literals = Arrays.copyOfRange(learned, 1, size);
        for (int literal : literals) {
            if (causeOf(literal) >= 0) {
                effects[causeOf(literal)]++;
            }
        }
        size = 1;
        for (int literal : literals) {
            int cause = causeOf(literal);
            if (cause < 0 || effects[cause] > 0) {
                learned[size++] = cause < 0 || effects[cause] == 1 ? literal : cause;
            }
            if (cause >= 0) {
                effects[cause] = 0;
            }
        }
    }

    /** The other literal of the short clause that has falsified this one; negative if there is none. */
    private int causeOf(int literal) {
        return ~clauses.reasons[literal >> 1];
    }
}
