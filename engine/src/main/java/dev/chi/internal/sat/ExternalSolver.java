package dev.chi.internal.sat;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Turn;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A SAT program with the competition's conventions: it takes a DIMACS CNF file and a file for its DRAT proof, prints an
 * "s" line and "v" lines, and exits with 10 or 20. Its answers are checked, and after one that fails it is not used again.
 * Threads may share one.
 */
public final class ExternalSolver {
    /** Later releases of Kissat and CaDiCaL otherwise add variables, by steps that unit propagation cannot confirm. */
    private static final List<String> NO_NEW_VARIABLES = List.of("--factor=0");

    private final Path program;
    private final AtomicBoolean failed = new AtomicBoolean();
    private volatile List<String> options;

    public ExternalSolver(Path program) {
        this.program = program;
        this.options = name().matches(".*(kissat|cadical).*") ? NO_NEW_VARIABLES : List.of();
    }

    /** The name under which its bounds are reported. */
    public String name() {
        return String.valueOf(program.getFileName());
    }

    /** False once the program has misbehaved. */
    public boolean usable() {
        return !failed.get();
    }

    /** Starts on a formula. With a {@code log}, that gets the DRAT proof of a refutation. */
    public SatRun start(ColoringFormula formula, @Nullable ProofText log, Budget budget) {
        return new Run(formula, log, budget);
    }

    /** Runs the program until it answers or {@code stop} holds. */
    public SatAnswer solve(ColoringFormula formula, BooleanSupplier stop, @Nullable ProofText log) {
        try (SatRun run = start(formula, log, Budget.unlimited())) {
            SatAnswer answer;
            do {
                answer = run.step(new Turn(Budget.UNLIMITED, stop));
            } while (answer instanceof SatAnswer.Undecided && !stop.getAsBoolean());
            return answer;
        }
    }

    /** Earlier releases refuse the options, so a run that does is tried once more without. */
    private final class Run implements SatRun {
        private final ColoringFormula formula;
        private final @Nullable ProofText log;
        private final Budget budget;
        private List<String> given = options;
        private ProgramRun current;

        Run(ColoringFormula formula, @Nullable ProofText log, Budget budget) {
            this.formula = formula;
            this.log = log;
            this.budget = budget;
            this.current = new ProgramRun(program, given, formula, log, budget);
        }

        @Override
        public SatAnswer step(Turn turn) {
            SatAnswer answer = current.step(turn);
            if (current.refusedArguments() && !given.isEmpty()) {
                given = List.of();
                options = given;
                current = new ProgramRun(program, given, formula, log, budget);
                return step(turn);
            }
            if (answer instanceof SatAnswer.Failed failure && !failed.getAndSet(true)) {
                System.getLogger("dev.chi")
                        .log(
                                System.Logger.Level.WARNING,
                                "The SAT solver " + program + " " + failure.reason() + "; using the embedded one");
            }
            return answer;
        }

        @Override
        public long bytes() {
            return current.bytes();
        }

        @Override
        public void close() {
            current.close();
        }
    }
}
