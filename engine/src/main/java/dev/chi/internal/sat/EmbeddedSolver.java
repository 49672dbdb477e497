package dev.chi.internal.sat;

import static dev.chi.internal.sat.Clauses.GLUE;
import static dev.chi.internal.sat.Clauses.LIFE;
import static dev.chi.internal.sat.Clauses.LITERALS;
import static dev.chi.internal.sat.Clauses.NONE;

import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Turn;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Conflict-driven clause learning on one formula, a little at a time. It decides the most active variable as it last was,
 * restarts whenever its recent clauses are looser than its usual ones, and now and then forgets most of those that it has not used.
 */
public final class EmbeddedSolver implements SatRun {
    public static final String NAME = "sat";

    private static final int BYTES_PER_CLAUSE = 24;
    private static final int BYTES_PER_VARIABLE = 200;

    /** For a number of the store, with the room that it and the watches grow into. */
    private static final int BYTES_PER_NUMBER = 12;

    private static final int INBOX_CLAUSES = 1 << 13;
    private static final double RECENT_CONFLICTS = 32;
    private static final double USUAL_CONFLICTS = 5000;

    /** The nth cleaning waits for this times the root of n conflicts. */
    private static final int CLEANING_CONFLICTS = 400;

    private static final int LASTING_GLUE = 2;

    /** A cleaning keeps one in so many of the unused clauses. */
    private static final int UNUSED_PER_KEPT = 4;

    final Queue<int[]> inbox = new LinkedBlockingQueue<>(INBOX_CLAUSES);

    private final ColoringFormula formula;
    private final Lemmas lemmas;
    private final Clauses clauses;
    private final Activities activities;
    private final Learner learner;

    /** For each variable, the sign that it last had. */
    private final byte[] signs;

    private int loadedGroups;
    private boolean refuted;
    private long conflicts;
    private double recentGlue;
    private double usualGlue;
    private int cleanings;
    private long nextCleaning = CLEANING_CONFLICTS;

    /** Every solver with the same {@code lemmas} must have the same formula. */
    public EmbeddedSolver(ColoringFormula formula, Lemmas lemmas) {
        this.formula = formula;
        this.lemmas = lemmas;
        this.clauses = new Clauses(formula.variableCount());
        this.activities = new Activities(formula.variableCount());
        this.learner = new Learner(clauses, activities);
        this.signs = new byte[formula.variableCount()];
        lemmas.join(this);
    }

    /** Before it has learned anything. */
    public static long bytesFor(ColoringFormula formula) {
        return BYTES_PER_CLAUSE * formula.clauses() + (long) BYTES_PER_VARIABLE * formula.variableCount();
    }

    @Override
    public long bytes() {
        return bytesFor(formula) + (long) BYTES_PER_NUMBER * clauses.store.length;
    }

    @Override
    public SatAnswer step(Turn turn) {
        return run(turn::over);
    }

    @Override
    public void close() {
        lemmas.leave(this);
    }

    /** Loads and solves until {@code pause}. */
    public SatAnswer run(BooleanSupplier pause) {
        do {
            if (refuted) {
                return new SatAnswer.Uncolorable();
            } else if (loadedGroups < formula.groups()) {
                formula.emit(loadedGroups++, this::load);
            } else if (searchOn()) {
                boolean[] model = new boolean[signs.length + 1];
                IntStream.range(0, signs.length).forEach(v -> model[v + 1] = clauses.values[2 * v] > 0);
                return SatAnswer.of(formula, model, NAME);
            }
        } while (!pause.getAsBoolean());
        return new SatAnswer.Undecided();
    }

    private void load(int[] signed) {
        int[] literals = new int[signed.length];
        Arrays.setAll(literals, i -> signed[i] < 0 ? -2 * signed[i] - 1 : 2 * signed[i] - 2);
        addAtRoot(literals, literals.length, 0);
    }

    /** No decision may stand. A clause of the formula has no glue, and is never forgotten. */
    private void addAtRoot(int[] literals, int size, int glue) {
        Cost.LITERAL.spend(size);
        int[] open = learner.learned;
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (clauses.values[literals[i]] > 0) {
                return;
            } else if (clauses.values[literals[i]] == 0) {
                open[count++] = literals[i];
            }
        }
        refuted |= count == 0;
        if (count == 1) {
            clauses.assign(open[0], NONE);
        }
        clauses.add(open, count, glue);
    }

    /** Decides until it meets a conflict, and learns from that. Says whether every variable has a value instead. */
    private boolean searchOn() {
        int conflict = clauses.propagate();
        if (conflict == NONE && conflicts >= nextCleaning) {
            clean();
        } else if (conflict == NONE && recentGlue > usualGlue) {
            restart();
        }
        while (conflict == NONE && !refuted && (conflict = clauses.propagate()) == NONE) {
            int variable = activities.firstFree(clauses.values);
            if (variable < 0) {
                return true;
            }
            clauses.decide(2 * variable + signs[variable]);
        }
        refuted |= clauses.level == 0;
        if (!refuted) {
            learnFrom(conflict);
        }
        return false;
    }

    private void learnFrom(int conflict) {
        backtrack(learner.analyze(conflict));
        lemmas.learn(this, learner.learned, learner.size, learner.glue);
        clauses.assign(learner.learned[0], clauses.add(learner.learned, learner.size, learner.glue));
        conflicts++;
        recentGlue += (learner.glue - recentGlue) / RECENT_CONFLICTS;
        usualGlue += (learner.glue - usualGlue) / Math.min((double) conflicts, USUAL_CONFLICTS);
    }

    private void backtrack(int level) {
        while (clauses.level > level) {
            int literal = clauses.unassign();
            signs[literal >> 1] = (byte) (literal & 1);
            activities.putBack(literal >> 1);
        }
    }

    /** Keeps the decisions that would be made again, unless other solvers' clauses wait. */
    private void restart() {
        int next = inbox.isEmpty() ? activities.firstFree(clauses.values) : -1;
        int level = 0;
        while (next >= 0
                && level < clauses.level
                && activities.of(clauses.trail[clauses.decisions[level]] >> 1) > activities.of(next)) {
            level++;
        }
        backtrack(level);
        for (int waiting = level == 0 ? inbox.size() : 0; waiting > 0; waiting--) {
            int[] clause = inbox.remove();
            addAtRoot(clause, clause.length - 1, clause[clause.length - 1]);
        }
    }

    /** Forgets the loosest of the clauses that no conflict has used of late. */
    private void clean() {
        backtrack(0);
        int[] store = clauses.store;
        long[] unused = new long[clauses.end / LITERALS];
        int count = 0;
        for (int clause = 1; clause < clauses.end; clause = clauses.after(clause)) {
            if (store[clause + LIFE] > 0) {
                store[clause + LIFE]--;
            } else if (store[clause + GLUE] > LASTING_GLUE) {
                float looseness = store[clause + GLUE] - 1f / store[clause];
                unused[count++] = (long) Float.floatToIntBits(looseness) << 32 | clause;
            }
        }
        Arrays.sort(unused, 0, count);
        for (int i = count / UNUSED_PER_KEPT; i < count; i++) {
            int clause = (int) unused[i];
            store[clause + LIFE] = -1;
            lemmas.forget(store, clause + LITERALS, clauses.after(clause), store[clause + GLUE]);
        }
        clauses.compact();
        nextCleaning = conflicts + (long) (CLEANING_CONFLICTS * Math.sqrt(++cleanings));
    }
}
