package dev.chi.internal.sat;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Turn;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.logicng.collections.LNGBooleanVector;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.handlers.SATHandler;
import org.logicng.solvers.datastructures.MSClause;
import org.logicng.solvers.sat.GlucoseConfig;
import org.logicng.solvers.sat.GlucoseSyrup;
import org.logicng.solvers.sat.MiniSatConfig;
import org.logicng.solvers.sat.MiniSatStyleSolver;

/** LogicNG's Glucose on one formula, run a little at a time. It keeps its learned clauses between runs. */
public final class EmbeddedSolver implements SatRun {
    public static final String NAME = "sat";

    private static final long BYTES_PER_CLAUSE = 200;

    /** Learning a clause takes about as long as so many propagations. */
    private static final int STEPS_PER_CONFLICT = 50;

    private final ColoringFormula formula;
    private final Glucose solver;
    private final @Nullable ProofText log;
    private int loadedGroups;

    public EmbeddedSolver(ColoringFormula formula) {
        this(formula, null);
    }

    /** A solver that writes what it learns to {@code log}, in binary DRAT format. */
    public EmbeddedSolver(ColoringFormula formula, @Nullable ProofText log) {
        this.formula = formula;
        this.log = log;
        this.solver = new Glucose(log != null);
        for (int i = 0; i < formula.variableCount(); i++) {
            solver.newVar(true, true);
        }
    }

    /** An estimate: the library's own allocations cannot be metered. */
    public static long bytesFor(long clauses) {
        return BYTES_PER_CLAUSE * clauses;
    }

    @Override
    public long bytes() {
        return bytesFor(formula.clauses() + solver.learned());
    }

    @Override
    public SatAnswer step(Turn turn) {
        return run(turn::over);
    }

    @Override
    public void close() {}

    /** Loads and solves until {@code pause}. */
    public SatAnswer run(BooleanSupplier pause) {
        while (loadedGroups < formula.groups()) {
            formula.emit(loadedGroups++, this::add);
            drain();
            if (pause.getAsBoolean()) {
                return new SatAnswer.Undecided();
            }
        }
        Tristate result = solver.solve(new Pauser(pause));
        drain();
        if (result != Tristate.TRUE) {
            return result == Tristate.FALSE ? new SatAnswer.Uncolorable() : new SatAnswer.Undecided();
        }
        LNGBooleanVector values = solver.model();
        boolean[] model = new boolean[formula.variableCount() + 1];
        for (int i = 0; i < values.size(); i++) {
            model[i + 1] = values.get(i);
        }
        return SatAnswer.of(formula, model, NAME);
    }

    /** The library keeps its proof in memory, each clause after a 1 if it is added and a -1 if it is deleted. */
    private void drain() {
        if (log == null) {
            return;
        }
        for (LNGIntVector step : solver.pgProof()) {
            log.put(step.get(0) < 0 ? 'd' : 'a');
            for (int i = 1; i < step.size(); i++) {
                int code = 2 * Math.abs(step.get(i)) + (step.get(i) < 0 ? 1 : 0);
                for (; code >= 0x80; code >>= 7) {
                    log.put(code | 0x80);
                }
                log.put(code);
            }
            log.put(0);
        }
        solver.pgProof().clear();
        solver.pgOriginalClauses().clear();
    }

    private void add(int[] clause) {
        Cost.LITERAL.spend(clause.length);
        LNGIntVector literals = new LNGIntVector(clause.length);
        for (int literal : clause) {
            literals.push(MiniSatStyleSolver.mkLit(Math.abs(literal) - 1, literal < 0));
        }
        solver.addClause(literals, null);
    }

    private static final class Glucose extends GlucoseSyrup {
        Glucose(boolean logging) {
            super(
                    MiniSatConfig.builder()
                            .incremental(false)
                            .proofGeneration(logging)
                            .build(),
                    GlucoseConfig.builder().build());
        }

        @Override
        protected MSClause propagate() {
            int before = qhead;
            MSClause conflict = super.propagate();
            Cost.PROPAGATION.spend(qhead - before + (conflict == null ? 0 : STEPS_PER_CONFLICT + learned() / 256));
            return conflict;
        }

        int learned() {
            return learnts.size();
        }

        boolean hasDecisions() {
            return decisionLevel() > 0;
        }
    }

    /**
     * The library forgets the conflict at which it pauses. One that follows from no decision is the refutation, and would
     * not be met again, so there is no pause at that one.
     */
    private final class Pauser implements SATHandler {
        private final BooleanSupplier pause;
        private boolean paused;

        Pauser(BooleanSupplier pause) {
            this.pause = pause;
        }

        @Override
        public boolean detectedConflict() {
            paused = solver.hasDecisions() && pause.getAsBoolean();
            return !paused;
        }

        @Override
        public boolean aborted() {
            return paused;
        }
    }
}
