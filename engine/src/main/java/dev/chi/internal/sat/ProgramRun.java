package dev.chi.internal.sat;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Turn;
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
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A SAT program on one formula. It runs while the calling thread waits, so that the two count as one thread, and is
 * suspended between turns. Where a process cannot be suspended, it starts over in ever longer turns.
 */
final class ProgramRun implements SatRun {
    private static final int UNSATISFIABLE = 20;
    /** Shells and Java report death by signal n as this plus n. */
    private static final int SIGNALLED = 128;

    private static final int HANGUP = 1;
    private static final int INTERRUPT = 2;
    private static final int TERMINATE = 15;

    /** Shorter turns would lose much of their time to the signals, and to cold caches. */
    private static final long TURN_NANOS = 60_000_000;

    private static final long RESTART_NANOS_PER_CLAUSE = 1_000;
    private static final int GROWTH = 3;

    /** A child process counts against the memory limit too, but cannot be asked what it has learned. */
    private static final long LEARNED_CLAUSES = 150_000;

    private final Path program;
    private final List<String> options;
    private final ColoringFormula formula;
    private final @Nullable ProofText log;
    private @Nullable ChildProcess child;
    private long restartNanos;

    /** With a {@code log}, a second argument names a file for a DRAT proof, which the log gets after a refutation. */
    ProgramRun(Path program, List<String> options, ColoringFormula formula, @Nullable ProofText log) {
        this.program = program;
        this.options = options;
        this.formula = formula;
        this.log = log;
        this.restartNanos = GROWTH * TURN_NANOS + RESTART_NANOS_PER_CLAUSE * formula.clauses();
    }

    static long bytesFor(ColoringFormula formula) {
        return EmbeddedSolver.bytesFor(formula.clauses() + LEARNED_CLAUSES);
    }

    @Override
    public long bytes() {
        return bytesFor(formula);
    }

    @Override
    public SatAnswer step(Turn turn) {
        boolean suspended = false;
        try {
            ChildProcess running = child == null ? start(turn) : child.resume();
            if (running == null) {
                return new SatAnswer.Undecided();
            }
            long start = System.nanoTime();
            long nanos = running.canSuspend() ? Math.max(TURN_NANOS, turn.nanos()) : restartNanos;
            boolean ended = running.await(() -> turn.raceOver() || System.nanoTime() - start >= nanos);
            turn.addDelegated(System.nanoTime() - start);
            if (ended) {
                return answer(running);
            }
            suspended = running.suspend();
            restartNanos = Math.min(restartNanos, Long.MAX_VALUE / (2 * GROWTH)) * GROWTH;
            return new SatAnswer.Undecided();
        } catch (IOException e) {
            return new SatAnswer.Failed("could not be run (" + e.getMessage() + ")");
        } catch (NumberFormatException e) {
            return new SatAnswer.Failed("printed a malformed model");
        } finally {
            if (!suspended) {
                close();
            }
        }
    }

    private @Nullable ChildProcess start(Turn turn) throws IOException {
        ChildProcess started = new ChildProcess();
        child = started;
        if (!write(formula, started.input(), turn::raceOver)) {
            return null;
        }
        List<String> more = new ArrayList<>(options);
        if (log != null) {
            more.add(0, started.proof().toString());
        }
        started.start(program, more);
        return started;
    }

    private SatAnswer answer(ChildProcess ended) throws IOException {
        SatAnswer answer = read(ended.output(), ended.exitCode());
        if (log != null && answer instanceof SatAnswer.Uncolorable && Files.isRegularFile(ended.proof())) {
            try (InputStream proof = Files.newInputStream(ended.proof())) {
                log.putAll(proof);
            }
        }
        return answer;
    }

    @Override
    public void close() {
        if (child != null) {
            child.close();
        }
        child = null;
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

    private SatAnswer read(Path output, int exitCode) throws IOException {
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
            return SatAnswer.of(formula, model, String.valueOf(program.getFileName()));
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
