package dev.chi.internal.portfolio;

import dev.chi.internal.clique.FullCliques;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.sat.ClauseProof;
import dev.chi.internal.sat.ColoringFormula;
import dev.chi.internal.sat.EmbeddedSolver;
import dev.chi.internal.sat.ExternalSolver;
import dev.chi.internal.sat.SatAnswer;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.Turn;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks a SAT solver whether the lower bound is enough colors: a model settles the piece, and a refutation raises the
 * bound by one. An external program cannot pause, so it starts over in ever longer turns, each charged in full.
 */
final class SatStrategy implements Strategy {
    private static final long MAX_EMBEDDED_CLAUSES = 1_500_000;
    private static final long MAX_EXTERNAL_CLAUSES = 8_000_000;
    private static final long FIRST_RUN_NANOS = 200_000_000;
    private static final long RUN_NANOS_PER_CLAUSE = 1_000;
    private static final int GROWTH = 3;

    /** A child process counts against the memory limit too, but cannot be asked what it has learned. */
    private static final long PROGRAM_LEARNED_CLAUSES = 150_000;

    /** Where the clique leaves vertices less of the colors than this, the formula is far shorter than its estimate. */
    private static final double MAX_NARROW_SHARE = 0.25;

    private final Arena arena;
    private final Allowance memory;
    private final @Nullable ExternalSolver external;
    private @Nullable ColoringFormula formula;
    private @Nullable EmbeddedSolver embedded;
    private @Nullable ProofText log;
    private boolean diskFailed;
    private boolean cliqueDecidesMuch;
    private long runNanos = FIRST_RUN_NANOS;

    SatStrategy(Arena arena, @Nullable ExternalSolver external) {
        this.arena = arena;
        this.memory = arena.allowance();
        this.external = external;
    }

    @Override
    public boolean step(Turn turn) {
        SharedBounds bounds = arena.bounds();
        // The clique is published before the bound that it proves.
        int[] clique = arena.clique();
        int colors = Math.max(bounds.lower(), clique.length);
        long clauses = ColoringFormula.clausesFor(arena.graph(), colors);
        ExternalSolver program = external != null && external.usable() ? external : null;
        if (clauses > (program != null ? MAX_EXTERNAL_CLAUSES : MAX_EMBEDDED_CLAUSES)) {
            return false;
        }
        long learned = program != null ? PROGRAM_LEARNED_CLAUSES : embedded == null ? 0 : embedded.learnedClauses();
        if (!memory.resize(EmbeddedSolver.bytesFor(clauses + learned))) {
            embedded = null;
            memory.release();
            return turn.waitForMemory();
        }
        if (formula == null || formula.colorCount() != colors || formula.cliqueSize() < clique.length) {
            BitGraph matrix = arena.matrix();
            List<int[]> full =
                    matrix == null || clique.length < colors ? List.of() : FullCliques.of(matrix, colors, clique);
            formula = new ColoringFormula(arena.graph(), colors, clique, full);
            cliqueDecidesMuch = formula.openShare() < MAX_NARROW_SHARE;
            embedded = null;
        }
        SatAnswer answer;
        try {
            answer = program != null ? askProgram(program, formula, clauses, turn) : askLibrary(formula, turn);
        } catch (UncheckedIOException e) {
            // The bound is still worth finding. Whoever asks for its proof reports the fault.
            diskFailed = true;
            embedded = null;
            return true;
        }
        if (answer instanceof SatAnswer.Colorable model) {
            bounds.offer(model.coloring());
        } else if (answer instanceof SatAnswer.Uncolorable) {
            String name = program != null ? program.name() : EmbeddedSolver.NAME;
            bounds.raise(LowerBound.of(colors + 1, name, new ClauseProof(formula, log, name)));
        }
        return program != null || !(answer instanceof SatAnswer.Failed);
    }

    private SatAnswer askProgram(ExternalSolver program, ColoringFormula question, long clauses, Turn turn) {
        long start = System.nanoTime();
        log = newLog();
        SatAnswer answer = program.solve(
                question,
                runNanos + RUN_NANOS_PER_CLAUSE * clauses,
                () -> turn.raceOver() || arena.bounds().lower() > question.colorCount(),
                log);
        turn.addDelegated(System.nanoTime() - start);
        memory.release();
        if (answer instanceof SatAnswer.Undecided && arena.bounds().lower() == question.colorCount()) {
            runNanos = Math.min(runNanos, Long.MAX_VALUE / (2 * GROWTH)) * GROWTH;
        }
        return answer;
    }

    private SatAnswer askLibrary(ColoringFormula question, Turn turn) {
        if (embedded == null) {
            log = newLog();
            embedded = new EmbeddedSolver(question, log);
        }
        return embedded.run(turn::over);
    }

    private @Nullable ProofText newLog() {
        Scratch scratch = arena.search().scratch();
        return scratch == null || diskFailed ? null : new ProofText(scratch);
    }

    /** SAT is at its best with few colors and a small gap, or where the clique leaves few choices. */
    @Override
    public double weight(double seconds) {
        if (cliqueDecidesMuch) {
            return 2 + Strategy.fading(24, 2, seconds);
        }
        int lower = arena.bounds().lower();
        int gap = arena.bounds().upper() - lower;
        boolean small = ColoringFormula.clausesFor(arena.graph(), lower) < 500_000;
        return gap <= 2 && small ? (lower <= 12 ? 6 : 2) : 0.1 + Strategy.fading(small ? 2 : 0.5, 0.3, seconds);
    }

    @Override
    public boolean complete() {
        return true;
    }

    @Override
    public boolean slowToStart() {
        return true;
    }

    @Override
    public void close() {
        memory.release();
    }
}
