package dev.chi.internal.sat;

import java.util.function.BooleanSupplier;
import org.logicng.collections.LNGBooleanVector;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.handlers.SATHandler;
import org.logicng.solvers.sat.GlucoseConfig;
import org.logicng.solvers.sat.GlucoseSyrup;
import org.logicng.solvers.sat.MiniSatConfig;
import org.logicng.solvers.sat.MiniSatStyleSolver;

/** LogicNG's Glucose on one formula, run a little at a time. It keeps its learned clauses between runs. */
public final class EmbeddedSolver {
    public static final String NAME = "sat";

    private static final long BYTES_PER_CLAUSE = 200;

    private final ColoringFormula formula;
    private final Glucose solver = new Glucose();
    private int loadedGroups;

    public EmbeddedSolver(ColoringFormula formula) {
        this.formula = formula;
        for (int i = 0; i < formula.variableCount(); i++) {
            solver.newVar(true, true);
        }
    }

    /** An estimate: the library's own allocations cannot be metered. */
    public static long bytesFor(long clauses) {
        return BYTES_PER_CLAUSE * clauses;
    }

    /** How many learned clauses it holds now. */
    public long learnedClauses() {
        return solver.learned();
    }

    /** Loads and solves until {@code pause}. */
    public SatAnswer run(BooleanSupplier pause) {
        while (loadedGroups < formula.groups()) {
            formula.emit(loadedGroups++, this::add);
            if (pause.getAsBoolean()) {
                return new SatAnswer.Undecided();
            }
        }
        Tristate result = solver.solve(new Pauser(pause));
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

    private void add(int[] clause) {
        LNGIntVector literals = new LNGIntVector(clause.length);
        for (int literal : clause) {
            literals.push(MiniSatStyleSolver.mkLit(Math.abs(literal) - 1, literal < 0));
        }
        solver.addClause(literals, null);
    }

    private static final class Glucose extends GlucoseSyrup {
        Glucose() {
            super(
                    MiniSatConfig.builder().incremental(false).build(),
                    GlucoseConfig.builder().build());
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
