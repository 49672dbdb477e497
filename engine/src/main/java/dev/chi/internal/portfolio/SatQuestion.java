package dev.chi.internal.portfolio;

import dev.chi.internal.clique.FullCliques;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.sat.ClauseProof;
import dev.chi.internal.sat.ColoringFormula;
import dev.chi.internal.sat.EmbeddedSolver;
import dev.chi.internal.sat.ExternalSolver;
import dev.chi.internal.sat.Lemmas;
import dev.chi.internal.sat.OpenColors;
import dev.chi.internal.sat.SatAnswer;
import dev.chi.internal.sat.SatRun;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Turn;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One solver on whether so many colors are enough for a piece. One thread at a time gives it turns, and closes it. */
final class SatQuestion {
    private static final long MAX_CLAUSES = 8_000_000;
    private static final long MAX_CHOICES = 1 << 25;

    /** Where the clique leaves vertices less of the colors than this, it has decided much. */
    private static final double MAX_NARROW_SHARE = 0.25;

    private final Arena arena;
    private final int colors;
    private final int[] clique;
    private final @Nullable ExternalSolver program;
    private final Allowance memory;
    private final long clauses;
    private final Lemmas lemmas;
    private volatile @Nullable ColoringFormula formula;
    private @Nullable SatRun run;

    /** That of a program. */
    private @Nullable ProofText log;

    SatQuestion(Arena arena, int colors, int[] clique, @Nullable ExternalSolver external) {
        this.arena = arena;
        this.colors = colors;
        this.clique = clique;
        this.program = external != null && external.usable() ? external : null;
        this.memory = new Allowance(arena.search().budget());
        this.lemmas = new Lemmas(newLog());
        this.log = newLog();
        Cost.SCAN.spend(Math.min(choices(), MAX_CHOICES) + arena.graph().size());
        this.clauses = choices() > MAX_CHOICES || arena.graph().size() > MAX_CLAUSES
                ? Long.MAX_VALUE
                : new OpenColors(arena.graph(), colors, clique).clauses(MAX_CLAUSES);
    }

    /** An embedded solver for the same question, which exchanges clauses with the other. Any thread may make one. */
    SatQuestion(SatQuestion other) {
        this.arena = other.arena;
        this.colors = other.colors;
        this.clique = other.clique;
        this.program = null;
        this.memory = new Allowance(arena.search().budget());
        this.lemmas = other.lemmas;
        this.clauses = other.clauses;
        this.formula = other.formula;
    }

    private long choices() {
        return (long) arena.order() * colors;
    }

    /** Whether it is still the question for these bounds, and its program still usable. */
    boolean asks(int colorCount, int cliqueSize) {
        return colorCount == colors && cliqueSize <= clique.length && (program == null || program.usable());
    }

    /** About how many clauses are left once the clique's colors are propagated. */
    long clauses() {
        return clauses;
    }

    /** Whether it has its formula. Any thread may ask. */
    boolean begun() {
        return formula != null;
    }

    boolean cliqueDecidesMuch() {
        ColoringFormula built = formula;
        return built != null && built.openShare() < MAX_NARROW_SHARE;
    }

    /** Says whether there is more to do, for this question or a later one. */
    boolean step(Turn turn) {
        if (clauses > MAX_CLAUSES) {
            return false;
        }
        ColoringFormula built = formula;
        long solverBytes = run != null ? run.bytes() : built != null ? EmbeddedSolver.bytesFor(built) : 0;
        if (!memory.resize(Integer.BYTES * choices() + solverBytes)) {
            close();
            return turn.waitForMemory();
        } else if (built == null) {
            formula = build();
            return step(turn);
        } else if (run == null) {
            run = program != null
                    ? program.start(built, log, arena.search().budget())
                    : new EmbeddedSolver(built, lemmas);
            return step(turn);
        }
        try {
            SatAnswer answer = run.step(turn);
            report(answer, built);
            return program != null || !(answer instanceof SatAnswer.Failed);
        } catch (UncheckedIOException e) {
            // The bound is still worth finding. Whoever asks for its proof reports the fault.
            log = null;
            close();
            return true;
        }
    }

    private ColoringFormula build() {
        BitGraph matrix = arena.matrix();
        List<int[]> full =
                matrix == null || clique.length < colors ? List.of() : FullCliques.of(matrix, colors, clique);
        return new ColoringFormula(arena.graph(), colors, clique, full);
    }

    private void report(SatAnswer answer, ColoringFormula built) {
        if (answer instanceof SatAnswer.Colorable model) {
            arena.bounds().offer(model.coloring());
        } else if (answer instanceof SatAnswer.Uncolorable) {
            String name = program != null ? program.name() : EmbeddedSolver.NAME;
            ClauseProof proof = new ClauseProof(built, program != null ? log : lemmas.seal(), name);
            arena.bounds().raise(LowerBound.of(colors + 1, name, proof));
        }
    }

    private @Nullable ProofText newLog() {
        Scratch scratch = arena.search().scratch();
        return scratch == null ? null : new ProofText(scratch);
    }

    /** Stops the solver. A later turn starts another. */
    void close() {
        if (run != null) {
            run.close();
        }
        run = null;
        memory.release();
    }
}
