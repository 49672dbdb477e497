package dev.chi.internal.sat;

import dev.chi.graph.Graph;
import dev.chi.internal.proof.text.ProofText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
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
    private static final int UNSATISFIABLE = 20;
    /** Shells and Java report death by signal n as this plus n. */
    private static final int SIGNALLED = 128;

    private static final int HANGUP = 1;
    private static final int INTERRUPT = 2;
    private static final int TERMINATE = 15;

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

    /**
     * Runs the program on the formula while the calling thread waits, so that the two count as one thread.
     *
     * @param nanos how long the program may run once the formula is written
     */
    public SatAnswer solve(ColoringFormula formula, long nanos, BooleanSupplier stop) {
        return solve(formula, nanos, stop, null);
    }

    /** As above, with a second argument that names a file for a DRAT proof. After a refutation, {@code log} gets it. */
    public SatAnswer solve(ColoringFormula formula, long nanos, BooleanSupplier stop, @Nullable ProofText log) {
        SatAnswer answer = askAfterTrials(formula, nanos, stop, log);
        if (answer instanceof SatAnswer.Failed failure && !failed.getAndSet(true)) {
            System.getLogger("dev.chi")
                    .log(
                            System.Logger.Level.WARNING,
                            "The SAT solver " + program + " " + failure.reason() + "; using the embedded one");
        }
        return answer;
    }

    private SatAnswer askAfterTrials(
            ColoringFormula formula, long nanos, BooleanSupplier stop, @Nullable ProofText log) {
        if (!proven) {
            SatAnswer trial = tryPentagon(List.of(), nanos, stop);
            if (!(trial instanceof SatAnswer.Colorable)) {
                return trial instanceof SatAnswer.Uncolorable
                        ? new SatAnswer.Failed("refuted a satisfiable formula")
                        : trial;
            }
            proven = true;
        }
        List<String> options = log != null && name().matches(".*(kissat|cadical).*") ? proofOptions : List.of();
        if (options == null) {
            SatAnswer trial = tryPentagon(NO_NEW_VARIABLES, nanos, stop);
            if (trial instanceof SatAnswer.Undecided) {
                return trial;
            }
            options = trial instanceof SatAnswer.Colorable ? NO_NEW_VARIABLES : List.of();
            proofOptions = options;
        }
        return ask(formula, options, nanos, stop, log);
    }

    private SatAnswer tryPentagon(List<String> options, long nanos, BooleanSupplier stop) {
        Graph pentagon = Graph.of(5, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0);
        return ask(new ColoringFormula(pentagon, 3, new int[] {0, 1}), options, nanos, stop, null);
    }

    private SatAnswer ask(
            ColoringFormula formula, List<String> options, long nanos, BooleanSupplier stop, @Nullable ProofText log) {
        try (ChildProcess child = new ChildProcess()) {
            if (!write(formula, child.input(), stop)) {
                return new SatAnswer.Undecided();
            }
            List<String> more = new ArrayList<>(options);
            if (log != null) {
                more.add(0, child.proof().toString());
            }
            child.start(program, more);
            long start = System.nanoTime();
            if (!child.await(() -> stop.getAsBoolean() || System.nanoTime() - start >= nanos)) {
                return new SatAnswer.Undecided();
            }
            SatAnswer answer = read(formula, child.output(), child.exitCode());
            if (log != null && answer instanceof SatAnswer.Uncolorable && Files.isRegularFile(child.proof())) {
                try (InputStream proof = Files.newInputStream(child.proof())) {
                    log.putAll(proof);
                }
            }
            return answer;
        } catch (IOException e) {
            return new SatAnswer.Failed("could not be run (" + e.getMessage() + ")");
        } catch (NumberFormatException e) {
            return new SatAnswer.Failed("printed a malformed model");
        }
    }

    private static boolean write(ColoringFormula formula, Path file, BooleanSupplier stop) throws IOException {
        long[] clauses = {0};
        for (int group = 0; group < formula.groups() && !stop.getAsBoolean(); group++) {
            formula.emit(group, clause -> clauses[0]++);
        }
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.US_ASCII)) {
            out.write("p cnf " + formula.variableCount() + " " + clauses[0] + "\n");
            StringBuilder text = new StringBuilder();
            for (int group = 0; group < formula.groups(); group++) {
                if (stop.getAsBoolean()) {
                    return false;
                }
                text.setLength(0);
                formula.emit(group, clause -> append(text, clause));
                out.append(text);
            }
        }
        return true;
    }

    private static void append(StringBuilder text, int[] clause) {
        for (int literal : clause) {
            text.append(literal).append(' ');
        }
        text.append("0\n");
    }

    private SatAnswer read(ColoringFormula formula, Path output, int exitCode) throws IOException {
        boolean[] model = new boolean[formula.variableCount() + 1];
        String status = "";
        try (BufferedReader lines = Files.newBufferedReader(output, StandardCharsets.ISO_8859_1)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("s ")) {
                    status = line.substring(2).strip();
                } else if (line.startsWith("v ")) {
                    readLiterals(line.substring(2), model);
                }
            }
        }
        if (status.equals("SATISFIABLE")) {
            return SatAnswer.of(formula, model, name());
        }
        if (status.equals("UNSATISFIABLE") && exitCode == UNSATISFIABLE) {
            return new SatAnswer.Uncolorable();
        }
        // Ctrl-C reaches the child as well as Chi, and is no fault of the program's.
        int signal = exitCode - SIGNALLED;
        return signal == HANGUP || signal == INTERRUPT || signal == TERMINATE
                ? new SatAnswer.Undecided()
                : new SatAnswer.Failed("exited with code " + exitCode + " and no answer to match");
    }

    private static void readLiterals(String literals, boolean[] model) {
        for (StringTokenizer tokens = new StringTokenizer(literals); tokens.hasMoreTokens(); ) {
            int literal = Integer.parseInt(tokens.nextToken());
            if (literal > 0 && literal < model.length) {
                model[literal] = true;
            }
        }
    }
}
