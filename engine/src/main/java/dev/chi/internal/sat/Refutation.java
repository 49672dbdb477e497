package dev.chi.internal.sat;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Halt;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2LongHashMap;

/**
 * Cuts a solver's proof down to the clauses that its conflict needs, and finds for each the hints that let a checker
 * confirm it without a search. As in drat-trim, it reads forward to the first conflict, and then checks backward,
 * preferring the clauses that are needed already.
 *
 * <p>Each literal that holds without an assumption gets a unit clause of its own, so that a hint can name it in one
 * number. A deleted clause stays in memory, which is charged to the budget. Any method may throw {@link Halt}.
 */
final class Refutation implements AutoCloseable {
    private static final int NONE = Propagator.NONE;
    private static final int BYTES_PER_VARIABLE = 110;
    private static final int BYTES_PER_CLAUSE = 110;
    private static final int BYTES_PER_NUMBER = 10;

    private final Budget budget;
    private final Allowance memory;
    private final Propagator formula;
    private final int[] units;
    private final int[] marks;
    private final BitSet madeUnits = new BitSet();

    /** Each added clause and then the number of assignments before it, or the complement of a deleted one and 0. */
    private final IntArrayList steps = new IntArrayList();

    /** The newest live clause by the hash of its literals. A wrong match can only make the check fail. */
    private final Long2LongHashMap byHash = new Long2LongHashMap(NONE);

    private final Long2LongHashMap olderTwins = new Long2LongHashMap(NONE);

    /** The hints of clause c start at {@code hintsAt[c]}, and end with {@link #NONE}. */
    private final IntArrayList hints = new IntArrayList();

    private boolean keepsHints = true;
    private int[] hintsAt = {};
    /** The last clause whose hints name this one; 0 if it is not needed. */
    private int[] lastUse = {};

    private int axioms;
    private int conflict = NONE;
    private int mark;
    private int calls;

    Refutation(int variables, Budget budget) {
        this.budget = budget;
        this.memory = new Allowance(budget);
        if (!memory.resize((long) BYTES_PER_VARIABLE * variables)) {
            throw new Halt();
        }
        formula = new Propagator(variables);
        units = new int[variables + 1];
        marks = new int[variables + 1];
    }

    /**
     * Whether a DRAT proof refutes the formula. It is sound whatever the proof holds: every clause that the conflict rests
     * on is one of the formula, or is confirmed by unit propagation over those before it.
     */
    static boolean refutes(ColoringFormula formula, InputStream proof, Budget budget) throws IOException {
        try (Refutation refutation = new Refutation(formula.variableCount(), budget)) {
            refutation.keepsHints = false;
            for (int group = 0; group < formula.groups(); group++) {
                formula.emit(group, refutation::addAxiom);
            }
            refutation.begin();
            int[] names = IntStream.rangeClosed(0, formula.variableCount()).toArray();
            proof.transferTo(new DratReader(names, refutation));
            return refutation.trim();
        }
    }

    /** Literals are signed variable numbers. */
    void addAxiom(int... clause) {
        formula.storePreferred(encode(clause));
        axioms++;
    }

    /** Comes between the axioms and the solver's clauses. */
    void begin() {
        for (int axiom = 0; axiom < axioms && conflict == NONE; axiom++) {
            assume(axiom);
        }
    }

    void add(int[] clause) {
        if (conflict == NONE) {
            int[] literals = encode(clause);
            int added = formula.store(literals);
            long twin = byHash.put(hash(literals), added);
            if (twin != NONE) {
                olderTwins.put(added, twin);
            }
            steps.addInt(added);
            steps.addInt(formula.assigned);
            assume(added);
        }
    }

    void delete(int[] clause) {
        long hash = hash(encode(clause));
        int deleted = conflict == NONE ? (int) byHash.remove(hash) : NONE;
        if (deleted != NONE) {
            long twin = olderTwins.remove(deleted);
            if (twin != NONE) {
                byHash.put(hash, twin);
            }
            formula.detach(deleted);
            steps.addInt(~deleted);
            steps.addInt(0);
        }
    }

    private void assume(int clause) {
        int before = formula.assigned;
        conflict = formula.assume(clause);
        for (int place = before; place < formula.assigned; place++) {
            int variable = formula.trail[place] >> 1;
            int reason = formula.reasons[variable];
            units[variable] = formula.size(reason) == 1 ? reason : formula.store(formula.trail[place]);
            if (units[variable] != reason) {
                madeUnits.set(units[variable]);
            }
        }
    }

    private int[] encode(int[] clause) {
        poll();
        int[] literals = new int[clause.length];
        Arrays.setAll(literals, i -> clause[i] < 0 ? 1 - 2 * clause[i] : 2 * clause[i]);
        Arrays.sort(literals);
        int count = 0;
        for (int literal : literals) {
            if (count == 0 || literals[count - 1] != literal) {
                literals[count++] = literal;
            }
        }
        return count == literals.length ? literals : Arrays.copyOf(literals, count);
    }

    private static long hash(int[] sorted) {
        long hash = sorted.length;
        for (int literal : sorted) {
            hash = Long.rotateLeft((hash + literal) * 0x9E3779B97F4A7C15L, 29);
        }
        return hash;
    }

    private void poll() {
        if (calls++ % 256 == 0) {
            long numbers = (long) formula.starts[formula.clauses] + hints.size();
            long bytes = (long) BYTES_PER_VARIABLE * units.length
                    + (long) BYTES_PER_CLAUSE * formula.clauses
                    + BYTES_PER_NUMBER * numbers;
            if (budget.spent() || numbers > Integer.MAX_VALUE / 2 || !memory.resize(bytes)) {
                throw new Halt();
            }
        }
    }

    /** Says whether the clauses lead to a conflict, and all that it needs follow by unit propagation. */
    boolean trim() {
        if (conflict == NONE) {
            return false;
        }
        int empty = formula.store();
        hintsAt = new int[formula.clauses];
        lastUse = new int[formula.clauses];
        lastUse[empty] = empty;
        explain(empty, conflict, formula.assigned);
        for (int step = steps.size() - 2; step >= 0; step -= 2) {
            poll();
            int clause = steps.getInt(step);
            if (clause < 0) {
                formula.attach(~clause);
                continue;
            }
            unwind(steps.getInt(step + 1));
            formula.detach(clause);
            if (lastUse[clause] != 0 && !confirm(clause)) {
                return false;
            }
        }
        unwind(0);
        return true;
    }

    /** Takes back assignments that needed no assumption, and explains those of their units that are needed. */
    private void unwind(int count) {
        for (int place = formula.assigned - 1; place >= count; place--) {
            int variable = formula.trail[place] >> 1;
            if (madeUnits.get(units[variable]) && lastUse[units[variable]] != 0) {
                explain(units[variable], formula.reasons[variable], formula.assigned);
            }
        }
        formula.unwind(count);
    }

    /** A clause that was satisfied when it came is never needed, so none of its literals holds. */
    private boolean confirm(int clause) {
        int settled = formula.assigned;
        for (int at = formula.starts[clause]; at < formula.starts[clause + 1]; at++) {
            if (!formula.holds(formula.literals[at] ^ 1)) {
                formula.assign(formula.literals[at] ^ 1, NONE);
            }
        }
        int falsified = formula.propagate();
        if (falsified != NONE) {
            explain(clause, falsified, settled);
        }
        formula.unwind(settled);
        return falsified != NONE;
    }

    /** Lists what makes {@code falsified} false once {@code clause} is: units, then reasons in their order, then itself. */
    private void explain(int clause, int falsified, int settled) {
        mark += 2;
        for (int at = formula.starts[clause]; at < formula.starts[clause + 1]; at++) {
            marks[formula.literals[at] >> 1] = mark + 1;
        }
        hintsAt[clause] = hints.size();
        reach(clause, falsified, settled);
        for (int place = formula.assigned - 1; place >= settled; place--) {
            int variable = formula.trail[place] >> 1;
            if (marks[variable] == mark) {
                reach(clause, formula.reasons[variable], settled);
            }
        }
        for (int place = settled; place < formula.assigned; place++) {
            int variable = formula.trail[place] >> 1;
            if (marks[variable] == mark) {
                hint(clause, formula.reasons[variable]);
            }
        }
        hint(clause, falsified);
        hints.addInt(NONE);
    }

    private void reach(int clause, int used, int settled) {
        for (int at = formula.starts[used]; at < formula.starts[used + 1]; at++) {
            int variable = formula.literals[at] >> 1;
            if (marks[variable] < mark) {
                marks[variable] = mark;
                if (formula.places[variable] < settled) {
                    hint(clause, units[variable]);
                }
            }
        }
    }

    private void hint(int clause, int used) {
        formula.prefer(used);
        if (keepsHints) {
            hints.addInt(used);
        }
        lastUse[used] = Math.max(lastUse[used], clause);
    }

    /** Writes the needed axioms through {@code axiom}, and then the needed clauses. Each is dropped after its last use. */
    void write(ProofText out, IntConsumer axiom) {
        int[] numbers = new int[formula.clauses];
        int count = 0;
        for (int clause = 0; clause < numbers.length; clause++) {
            if (lastUse[clause] != 0) {
                poll();
                numbers[clause] = ++count;
                if (clause < axioms) {
                    axiom.accept(clause);
                } else {
                    writeClause(out, clause, numbers);
                }
            }
        }
    }

    private void writeClause(ProofText out, int clause, int[] numbers) {
        out.line("add");
        for (int at = formula.starts[clause]; at < formula.starts[clause + 1]; at++) {
            int literal = formula.literals[at];
            out.number(literal % 2 == 0 ? literal / 2 : -(literal / 2));
        }
        out.number(0);
        for (int at = hintsAt[clause]; hints.getInt(at) != NONE; at++) {
            out.number(numbers[hints.getInt(at)]);
        }
        out.number(0);
        boolean dropping = false;
        for (int at = hintsAt[clause]; formula.size(clause) > 0 && hints.getInt(at) != NONE; at++) {
            int used = hints.getInt(at);
            if (used >= axioms && lastUse[used] == clause) {
                (dropping ? out : out.line("drop")).number(numbers[used]);
                dropping = true;
            }
        }
        if (dropping) {
            out.number(0);
        }
    }

    @Override
    public void close() {
        memory.release();
    }
}
