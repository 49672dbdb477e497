package dev.chi.internal.sat;

import dev.chi.internal.process.ChildProcess;
import dev.chi.internal.process.TemporaryDirectory;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Turn;
import dev.chi.internal.search.Turns;
import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A SAT program on one formula. It runs while the calling thread waits, so that the two count as one thread, and is
 * suspended between turns. Where a process cannot be suspended, it starts over in ever longer turns.
 *
 * <p>Nothing that it says is believed. A model is checked against the graph, and a refutation against the formula, by
 * the DRAT proof that the program writes to the file named by its second argument.
 */
final class ProgramRun implements SatRun {
    private static final int WRONG_USAGE = 1;
    private static final int UNSATISFIABLE = 20;
    private static final int HANGUP = 1;
    private static final int INTERRUPT = 2;
    private static final int TERMINATE = 15;

    /** Shorter turns would lose much of their time to the signals, and to cold caches. */
    private static final long TURN_NANOS = 60_000_000;

    private static final long RESTART_NANOS_PER_CLAUSE = 1_000;
    private static final int GROWTH = 3;

    /** A child process counts against the memory limit too, but cannot be asked what it has learned. */
    private static final long LEARNED_CLAUSES = 150_000;

    private static final long BYTES_PER_CLAUSE = 200;

    /** The memory for the check is reserved as the proof grows, which also keeps the proof from filling the disk. */
    private static final int CHECK_BYTES_PER_PROOF_BYTE = 6;

    private static final String FORMULA = "formula.cnf";
    private static final String PROOF = "proof.drat";
    private static final String ANSWER = "answer.txt";
    private static final SatAnswer TOO_LARGE =
            new SatAnswer.Failed("wrote a proof that is too large to check within the memory limit");

    private final Path program;
    private final List<String> options;
    private final ColoringFormula formula;
    private final @Nullable ProofText log;
    private final Allowance checkMemory;
    private @Nullable TemporaryDirectory directory;
    private @Nullable ChildProcess child;
    private long restartNanos;
    private boolean refusedArguments;
    private boolean signalled;

    /** The {@code log}, if there is one, gets the proof of a refutation. */
    ProgramRun(Path program, List<String> options, ColoringFormula formula, @Nullable ProofText log, Budget budget) {
        this.program = program;
        this.options = options;
        this.formula = formula;
        this.log = log;
        this.checkMemory = new Allowance(budget);
        this.restartNanos = GROWTH * TURN_NANOS + RESTART_NANOS_PER_CLAUSE * formula.clauses();
    }

    @Override
    public long bytes() {
        return BYTES_PER_CLAUSE * (formula.clauses() + LEARNED_CLAUSES);
    }

    @Override
    public SatAnswer step(Turn turn) {
        boolean suspended = false;
        long begun = System.nanoTime();
        try {
            ChildProcess running = startOrResume(turn);
            if (running == null) {
                return new SatAnswer.Undecided();
            }
            long start = System.nanoTime();
            long nanos = ChildProcess.WATCHED ? Math.max(TURN_NANOS, turn.length()) : restartNanos;
            // A parked thread would leave the program running, so it parks only once that is suspended.
            BooleanSupplier over = ChildProcess.WATCHED ? () -> Turns.withoutParking(turn::raceOver) : turn::raceOver;
            boolean ended = running.await(() -> over.getAsBoolean() || System.nanoTime() - start >= nanos);
            if (ended) {
                return answer(running.exitCode(), turn);
            } else if (!reserveCheck()) {
                return TOO_LARGE;
            } else if (ChildProcess.WATCHED) {
                running.suspend();
                suspended = true;
            }
            restartNanos = Math.min(restartNanos, Long.MAX_VALUE / (2 * GROWTH)) * GROWTH;
            return new SatAnswer.Undecided();
        } catch (IOException e) {
            return new SatAnswer.Failed("could not be run (" + e.getMessage() + ")");
        } catch (NumberFormatException e) {
            return new SatAnswer.Failed("printed a malformed model");
        } finally {
            Effort.spend(System.nanoTime() - begun);
            if (!suspended) {
                close();
            }
        }
    }

    private @Nullable ChildProcess startOrResume(Turn turn) throws IOException {
        if (child != null) {
            child.resume();
        } else if (!ChildProcess.hasRoom()) {
            turn.waitForMemory();
        } else {
            directory = new TemporaryDirectory();
            if (write(formula, file(FORMULA), turn::raceOver)) {
                List<String> words = new ArrayList<>();
                List.of(program, file(FORMULA), file(PROOF)).forEach(path -> words.add(path.toString()));
                words.addAll(options);
                child = ChildProcess.program(words, file(ANSWER));
            }
        }
        return child;
    }

    private Path file(String name) {
        return Objects.requireNonNull(directory).file(name);
    }

    private boolean reserveCheck() {
        return checkMemory.resize(
                CHECK_BYTES_PER_PROOF_BYTE * file(PROOF).toFile().length());
    }

    private SatAnswer answer(int exitCode, Turn turn) throws IOException {
        // Ctrl-C may reach the child as well as Chi, and is no fault of the program's. A second signal is not that.
        int signal = exitCode - ChildProcess.SIGNALLED;
        if (!signalled && (signal == HANGUP || signal == INTERRUPT || signal == TERMINATE)) {
            signalled = true;
            return new SatAnswer.Undecided();
        }
        SatAnswer claim = read(file(ANSWER), exitCode);
        refusedArguments = claim instanceof SatAnswer.Failed && exitCode == WRONG_USAGE;
        if (!(claim instanceof SatAnswer.Uncolorable)) {
            return claim;
        } else if (!reserveCheck()) {
            return TOO_LARGE;
        }
        Budget reserved = new Budget(Budget.UNLIMITED, new AtomicLong(Budget.UNLIMITED), turn::raceOver);
        try (InputStream proof = openProof()) {
            if (!Refutation.refutes(formula, proof, reserved)) {
                return new SatAnswer.Failed("claimed a refutation that its proof does not bear out");
            }
        } catch (Halt stopped) {
            return reserved.spent() ? new SatAnswer.Undecided() : TOO_LARGE;
        }
        if (log != null) {
            try (InputStream proof = openProof()) {
                log.putAll(proof);
            }
        }
        return claim;
    }

    /** Whether it has ended as CaDiCaL and Kissat do at an option that they do not know. */
    boolean refusedArguments() {
        return refusedArguments;
    }

    /** No channel, which an interrupt would close. A formula that unit propagation refutes needs no proof. */
    private InputStream openProof() throws IOException {
        File proof = file(PROOF).toFile();
        return proof.isFile() ? new FileInputStream(proof) : InputStream.nullInputStream();
    }

    @Override
    public void close() {
        if (child != null) {
            child.close();
        }
        if (directory != null) {
            directory.close();
        }
        child = null;
        directory = null;
        checkMemory.release();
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
        return status.equals("UNSATISFIABLE") && exitCode == UNSATISFIABLE
                ? new SatAnswer.Uncolorable()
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
