package dev.chi.internal.sat;

import dev.chi.graph.Graph;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Turn;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A SAT program with the competition's conventions: it takes a DIMACS CNF file as its argument, prints an "s" line and
 * "v" lines, and exits with 10 or 20. Threads may share one.
 *
 * <p>Models are checked against the graph. A refutation cannot be, so it counts only if the "s" line and the exit code
 * agree, and the program has first colored a small graph correctly.
 */
public final class ExternalSolver {
    /** Later releases of Kissat and CaDiCaL otherwise add variables, by steps that unit propagation cannot confirm. */
    private static final List<String> NO_NEW_VARIABLES = List.of("--factor=0");

    private final Path program;
    private final AtomicBoolean failed = new AtomicBoolean();
    private volatile boolean proven;
    private volatile @Nullable List<String> proofOptions;

    public ExternalSolver(Path program) {
        this.program = program;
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
    public SatRun start(ColoringFormula formula, @Nullable ProofText log) {
        return new Run(formula, log);
    }

    /** Runs the program until it answers or {@code stop} holds. */
    public SatAnswer solve(ColoringFormula formula, BooleanSupplier stop, @Nullable ProofText log) {
        try (SatRun run = start(formula, log)) {
            SatAnswer answer;
            do {
                answer = run.step(new Turn(Budget.UNLIMITED, stop));
            } while (answer instanceof SatAnswer.Undecided && !stop.getAsBoolean());
            return answer;
        }
    }

    private enum Stage {
        FIRST_TRIAL,
        OPTION_TRIAL,
        QUESTION
    }

    /** The trials that the program has yet to pass, and then the question. */
    private final class Run implements SatRun {
        private final ColoringFormula formula;
        private final @Nullable ProofText log;
        private Stage stage = Stage.FIRST_TRIAL;
        private @Nullable ProgramRun current;

        Run(ColoringFormula formula, @Nullable ProofText log) {
            this.formula = formula;
            this.log = log;
        }

        @Override
        public SatAnswer step(Turn turn) {
            current = current == null ? next() : current;
            SatAnswer answer = current.step(turn);
            if (answer instanceof SatAnswer.Undecided) {
                return answer;
            }
            close();
            boolean colored = answer instanceof SatAnswer.Colorable;
            if (stage == Stage.OPTION_TRIAL) {
                proofOptions = colored ? NO_NEW_VARIABLES : List.of();
                return step(turn);
            } else if (stage == Stage.FIRST_TRIAL && colored) {
                proven = true;
                return step(turn);
            } else if (stage == Stage.FIRST_TRIAL && answer instanceof SatAnswer.Uncolorable) {
                answer = new SatAnswer.Failed("refuted a satisfiable formula");
            }
            if (answer instanceof SatAnswer.Failed failure && !failed.getAndSet(true)) {
                System.getLogger("dev.chi")
                        .log(
                                System.Logger.Level.WARNING,
                                "The SAT solver " + program + " " + failure.reason() + "; using the embedded one");
            }
            return answer;
        }

        private ProgramRun next() {
            List<String> options = log != null && name().matches(".*(kissat|cadical).*") ? proofOptions : List.of();
            if (proven && options != null) {
                stage = Stage.QUESTION;
                return new ProgramRun(program, options, formula, log);
            }
            stage = proven ? Stage.OPTION_TRIAL : Stage.FIRST_TRIAL;
            Graph pentagon = Graph.of(5, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0);
            return new ProgramRun(
                    program,
                    stage == Stage.OPTION_TRIAL ? NO_NEW_VARIABLES : List.of(),
                    new ColoringFormula(pentagon, 3, new int[] {0, 1}),
                    null);
        }

        @Override
        public long bytes() {
            return ProgramRun.bytesFor(formula);
        }

        @Override
        public void close() {
            if (current != null) {
                current.close();
            }
            current = null;
        }
    }
}
