package dev.chi.internal.portfolio;

import dev.chi.internal.clique.FullCliques;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.sat.ClauseProof;
import dev.chi.internal.sat.ColoringFormula;
import dev.chi.internal.sat.CubeSearch;
import dev.chi.internal.sat.EmbeddedSolver;
import dev.chi.internal.sat.ExternalSolver;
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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Whether so many colors are enough for a piece. One thread at a time gives its solver turns, and closes it. Any others
 * work on the cubes of the same formula meanwhile, and whichever ends first moves the bound. Once a cube is refuted, the
 * first thread prefers cubes too.
 */
final class SatQuestion {
    private static final long MAX_EMBEDDED_CLAUSES = 1_500_000;
    private static final long MAX_EXTERNAL_CLAUSES = 8_000_000;
    private static final long MAX_CHOICES = 1 << 25;
    private static final int CUBES_PER_THREAD = 4;

    /** Where the clique leaves vertices less of the colors than this, it has decided much. */
    private static final double MAX_NARROW_SHARE = 0.25;

    private final Arena arena;
    private final int colors;
    private final int[] clique;
    private final @Nullable ExternalSolver program;
    private final Allowance memory;
    private final long clauses;
    private volatile @Nullable ColoringFormula formula;
    private @Nullable SatRun run;
    private @Nullable ProofText log;
    private volatile boolean diskFailed;
    private volatile @Nullable CubeSearch cubes;
    private volatile boolean closed;

    SatQuestion(Arena arena, int colors, int[] clique, @Nullable ExternalSolver external) {
        this.arena = arena;
        this.colors = colors;
        this.clique = clique;
        this.program = external != null && external.usable() ? external : null;
        this.memory = new Allowance(arena.search().budget());
        Cost.SCAN.spend(Math.min(choices(), MAX_CHOICES) + arena.graph().size());
        this.clauses = choices() > MAX_CHOICES || arena.graph().size() > maxClauses()
                ? Long.MAX_VALUE
                : new OpenColors(arena.graph(), colors, clique).clauses(maxClauses());
    }

    private long choices() {
        return (long) arena.order() * colors;
    }

    private long maxClauses() {
        return program != null ? MAX_EXTERNAL_CLAUSES : MAX_EMBEDDED_CLAUSES;
    }

    /** Whether it is still the question for these bounds, and its program still usable. */
    boolean asks(int colorCount, int cliqueSize) {
        return colorCount == colors && cliqueSize <= clique.length && (program == null || program.usable());
    }

    /** About how many clauses are left once the clique's colors are propagated. */
    long clauses() {
        return clauses;
    }

    boolean cliqueDecidesMuch() {
        ColoringFormula built = formula;
        return built != null && built.openShare() < MAX_NARROW_SHARE;
    }

    /** The work that its cubes are forecast to need yet. */
    double ticksLeft() {
        CubeSearch search = cubes;
        return search == null ? Double.POSITIVE_INFINITY : search.ticksLeft();
    }

    /** Says whether there is more to do, for this question or a later one. */
    boolean step(Turn turn) {
        if (clauses > maxClauses()) {
            return false;
        }
        CubeSearch split = cubes;
        if (split != null && split.hasShrunk() && split.hasFreeCube()) {
            stepCube(turn);
            return true;
        }
        if (!memory.resize(
                Integer.BYTES * choices() + (run == null ? EmbeddedSolver.bytesFor(clauses) : run.bytes()))) {
            stopSolver();
            return turn.waitForMemory();
        }
        ColoringFormula built = formula == null ? build() : formula;
        if (run == null) {
            log = newLog();
            run = start(built, log);
            return step(turn);
        }
        try {
            SatAnswer answer = run.step(turn);
            report(answer, () -> new ClauseProof(built, log, solverName()));
            return program != null || !(answer instanceof SatAnswer.Failed);
        } catch (UncheckedIOException e) {
            // The bound is still worth finding. Whoever asks for its proof reports the fault.
            diskFailed = true;
            stopSolver();
            return true;
        }
    }

    private ColoringFormula build() {
        BitGraph matrix = arena.matrix();
        List<int[]> full =
                matrix == null || clique.length < colors ? List.of() : FullCliques.of(matrix, colors, clique);
        ColoringFormula built = new ColoringFormula(arena.graph(), colors, clique, full);
        formula = built;
        return built;
    }

    /** Any thread may ask. */
    boolean hasFreeCube() {
        CubeSearch search = cubes;
        return !closed && formula != null && (search == null || search.hasFreeCube());
    }

    /** Gives a cube a turn, and says whether another would be of use. Any thread may call it. */
    boolean stepCube(Turn turn) {
        CubeSearch search = cubeSearch();
        if (search == null) {
            return false;
        }
        try {
            report(search.step(turn), () -> search.proof(solverName()));
        } catch (UncheckedIOException e) {
            diskFailed = true;
        }
        return search.hasFreeCube();
    }

    private synchronized @Nullable CubeSearch cubeSearch() {
        ColoringFormula built = formula;
        if (cubes == null && built != null && !closed) {
            int count = CUBES_PER_THREAD * arena.search().workers().threads();
            cubes = new CubeSearch(built, count, arena.search().budget(), this::start, this::newLog);
        }
        return cubes;
    }

    private void report(SatAnswer answer, Supplier<ClauseProof> proof) {
        if (answer instanceof SatAnswer.Colorable model) {
            arena.bounds().offer(model.coloring());
        } else if (answer instanceof SatAnswer.Uncolorable) {
            arena.bounds().raise(LowerBound.of(colors + 1, solverName(), proof.get()));
        }
    }

    private SatRun start(ColoringFormula part, @Nullable ProofText text) {
        return program != null ? program.start(part, text, arena.search().budget()) : new EmbeddedSolver(part, text);
    }

    private String solverName() {
        return program != null ? program.name() : EmbeddedSolver.NAME;
    }

    private @Nullable ProofText newLog() {
        Scratch scratch = arena.search().scratch();
        return scratch == null || diskFailed ? null : new ProofText(scratch);
    }

    private void stopSolver() {
        if (run != null) {
            run.close();
        }
        run = null;
        memory.release();
    }

    synchronized void close() {
        closed = true;
        stopSolver();
        CubeSearch search = cubes;
        if (search != null) {
            search.close();
        }
    }
}
