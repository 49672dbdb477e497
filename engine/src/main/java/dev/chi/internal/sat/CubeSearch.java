package dev.chi.internal.sat;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Turn;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One formula split into {@link Cube}s, each with a solver of its own, on which any number of threads may work. A model of
 * any cube is one of the formula, and the formula is refuted only when every cube is.
 */
public final class CubeSearch implements AutoCloseable {
    private final ColoringFormula formula;
    private final Budget budget;
    private final BiFunction<ColoringFormula, @Nullable ProofText, SatRun> solvers;
    private final Supplier<@Nullable ProofText> logs;
    private final List<Part> parts = new ArrayList<>();
    /** Those that have a solver come first, so that no more solvers live than threads have worked at once. */
    private final Deque<Part> free = new ArrayDeque<>();

    private final int cubeCount;
    private int unrefuted;
    private int sampled;
    private long sampledTicks;
    private boolean closed;

    /** Belongs to the thread that has taken it. */
    private final class Part {
        final Cube cube;
        final Allowance memory = new Allowance(budget);

        @Nullable
        SatRun run;

        @Nullable
        ProofText log;

        int turns;
        long ticks;

        Part(Cube cube) {
            this.cube = cube;
        }

        SatAnswer step(Turn turn) {
            if (run == null) {
                log = logs.get();
                run = solvers.apply(formula.within(cube), log);
            }
            if (memory.resize(run.bytes())) {
                return run.step(turn);
            }
            stop();
            turn.waitForMemory();
            return new SatAnswer.Undecided();
        }

        void stop() {
            if (run != null) {
                run.close();
            }
            run = null;
            memory.release();
        }
    }

    /**
     * @param solvers starts a solver, which writes to the log if there is one
     * @param logs gives a new log, or null if no proof is wanted
     */
    public CubeSearch(
            ColoringFormula formula,
            int cubes,
            Budget budget,
            BiFunction<ColoringFormula, @Nullable ProofText, SatRun> solvers,
            Supplier<@Nullable ProofText> logs) {
        this.formula = formula;
        this.budget = budget;
        this.solvers = solvers;
        this.logs = logs;
        Cube.split(formula, cubes).bottomUp().forEach(cube -> parts.add(new Part(cube)));
        parts.stream().filter(part -> part.cube.halves.isEmpty()).forEach(free::add);
        cubeCount = free.size();
        unrefuted = cubeCount;
    }

    /** Gives one cube a turn, if one is free. The answer is about the whole formula. */
    public SatAnswer step(Turn turn) {
        Part part = take();
        if (part == null) {
            return new SatAnswer.Undecided();
        }
        SatAnswer answer = new SatAnswer.Failed("was interrupted");
        try {
            answer = part.step(turn);
            part.turns++;
            part.ticks += turn.spent();
        } finally {
            answer = giveBack(part, answer);
        }
        return answer;
    }

    private synchronized @Nullable Part take() {
        return free.poll();
    }

    private synchronized SatAnswer giveBack(Part part, SatAnswer answer) {
        if (closed || !(answer instanceof SatAnswer.Undecided)) {
            part.stop();
        }
        if (answer instanceof SatAnswer.Uncolorable) {
            if (part.turns > 1) {
                sampled++;
                sampledTicks += part.ticks;
            }
            return --unrefuted == 0 ? answer : new SatAnswer.Undecided();
        }
        if (!closed && part.run != null) {
            free.addFirst(part);
        } else if (!closed) {
            free.addLast(part);
        }
        return answer;
    }

    /** The work that is left, going by the cubes that took more than a turn to refute. Infinite while there are none. */
    public synchronized double ticksLeft() {
        return sampled == 0 ? Double.POSITIVE_INFINITY : (double) sampledTicks / sampled * unrefuted;
    }

    /** Whether some cube is refuted, so that the others are less work than the whole formula. */
    public synchronized boolean hasShrunk() {
        return unrefuted < cubeCount;
    }

    public synchronized boolean hasFreeCube() {
        return !free.isEmpty();
    }

    /** The proof, once the formula is refuted. */
    public synchronized ClauseProof proof(String solver) {
        List<ClauseProof.Case> cases = new ArrayList<>();
        for (Part part : parts) {
            cases.add(new ClauseProof.Case(part.cube.literals, part.cube.halves.isEmpty(), part.log));
        }
        return new ClauseProof(formula, cases, solver);
    }

    /** A cube that is at work stops when its turn ends. */
    @Override
    public synchronized void close() {
        closed = true;
        free.forEach(Part::stop);
        free.clear();
    }
}
