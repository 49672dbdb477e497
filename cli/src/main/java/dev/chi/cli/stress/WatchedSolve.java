package dev.chi.cli.stress;

import dev.chi.cli.stress.Score.Event;
import dev.chi.graph.Graph;
import dev.chi.internal.portfolio.Auto;
import dev.chi.internal.portfolio.Portfolio;
import dev.chi.internal.proof.Proofs;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.reduce.Reducer;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs one trial on the engine's own classes, watches its bounds move, and checks what it ends with. */
final class WatchedSolve {
    /** The source of a lower bound that was given, and not proven. */
    static final String FLOOR = "floor";

    /** Now and then a small graph is hard. Its solve is given up after this many polls that are not mere waiting. */
    private static final int MAX_BUSY_POLLS = 4_000;

    /** A thread that waits for lost work polls more slowly than this, and so is left to be caught as a hang. */
    private static final long BUSY_NANOS = 500_000;

    private final Trial trial;
    private final Score score;
    private final SplittableRandom random;
    private final AtomicLong freeBytes;
    private final AtomicInteger polls = new AtomicInteger();
    private final AtomicInteger checkedLower = new AtomicInteger();
    private final Watch watch;
    private final SolveContext search;
    private volatile @Nullable Fault noticed;
    private int floor;
    private boolean complete = true;

    // Not volatile, lest the threads that poll be ordered by them and a race be hidden. Roughly right is enough.
    private long lastPoll;
    private int busyPolls;

    /** Work is split at every node, except in half of the trials that may run until their time limit. */
    WatchedSolve(Trial trial, Watch.Pool workers, Score score, boolean racy) {
        this.trial = trial;
        this.score = score;
        this.random = new SplittableRandom(trial.seed());
        this.freeBytes = new AtomicLong(trial.memory());
        this.watch = new Watch(trial, score, racy);
        workers.watch = watch;
        SharedBounds bounds = watch.new Bounds(trial.graph().order(), trial.question(), this::improved);
        Budget budget = new Budget(trial.nanos(), freeBytes, this::cancelled);
        boolean alwaysSplit = !trial.limited() || random.nextBoolean();
        Scratch scratch = trial.certified() ? new Scratch() : null;
        search = new SolveContext(
                bounds,
                budget,
                workers,
                new Counters(),
                random.nextLong(),
                alwaysSplit,
                scratch,
                trial.deterministic());
    }

    /**
     * Returns what a deterministic solve must repeat, or null if it was stopped.
     *
     * @param tamper lets a test break the engine
     */
    @Nullable
    String run(UnaryOperator<ColoringEngine> tamper) throws IOException {
        boolean stopped;
        ColoringEngine engine = tamper.apply(engine());
        try (Scratch scratch = search.scratch()) {
            search.workers().runHere(() -> engine.solve(trial.graph(), search));
            watch.ended = true;
            stopped = search.budget().spent() || search.budget().refused();
            score.note(Event.SHARED, watch.shared);
            check();
            score.note(Event.CERTIFIED, scratch != null && certify(scratch));
        }
        LowerBound lower = search.bounds().lowerBound();
        score.note(Event.CANCELLED, polls.get() > trial.cancelAfter());
        score.note(Event.TIGHT, lower.value() == trial.specimen().high() && lower.value() > floor);
        return stopped
                ? null
                : search.counters().nodes() + " nodes, " + lower.value() + " by " + lower.source()
                        + " and the coloring "
                        + Arrays.toString(search.bounds().coloring().toArray());
    }

    private ColoringEngine engine() {
        return switch (trial.contender()) {
            case TUNED -> bare(BareEngine.CORNEIL_GRAHAM, BareEngine.CORNEIL_GRAHAM_IN_SLICES, BareEngine.CHRISTOFIDES);
            case THESIS -> bare(BareEngine.CORNEIL_GRAHAM_THESIS, BareEngine.CHRISTOFIDES_THESIS);
            case WIDE -> bare(BareEngine.CORNEIL_GRAHAM, BareEngine.CORNEIL_GRAHAM_IN_SLICES);
            case RESTARTS -> new Reducer(new Ladder());
            case AUTO -> new Auto(new Portfolio(null));
            case PORTFOLIO -> new Portfolio(null);
            case ALONE, ALONE_LARGE -> {
                complete = false;
                floor = random.nextInt(3) == 0 ? 0 : trial.specimen().low() + random.nextInt(-2, 1);
                yield new LoneStrategy(trial, floor, this::name);
            }
            default -> throw new IllegalArgumentException(trial.contender() + " has no engine");
        };
    }

    private ColoringEngine bare(BareEngine... choices) {
        BareEngine engine = Trial.any(choices, random);
        name(engine.toString());
        return engine::solve;
    }

    private void name(String method) {
        score.method = trial.contender() + " " + method;
    }

    private void check() {
        SharedBounds bounds = search.bounds();
        Fault fault = noticed;
        int upper = bounds.upper();
        if (watch.alphaRose) {
            throw new Fault("alpha rose: a thread replaced a coloring by a worse one");
        } else if (fault != null) {
            throw fault;
        }
        trial.specimen().checkBounds(bounds.lower(), upper, floor);
        trial.specimen().checkColoring(bounds.coloring().toArray(), upper);
        if (complete
                && !bounds.settled()
                && !trial.limited()
                && !search.budget().spent()) {
            throw new Fault("bounds " + bounds.lower() + " to " + upper + " were left open without a cancellation");
        } else if (freeBytes.get() != trial.memory()) {
            throw new Fault((trial.memory() - freeBytes.get()) + " bytes were not released");
        }
    }

    /** Writes the lower bound's proof and has it checked. Returns false if there is none, or not in time. */
    private boolean certify(Scratch scratch) throws IOException {
        Graph graph = trial.graph();
        LowerBound lower = search.bounds().lowerBound();
        Proof proof = lower.source().equals(FLOOR) ? null : Proofs.of(graph, lower);
        if (proof == null) {
            return false;
        }
        ProofText text = new ProofText(scratch);
        Budget budget = new Budget(trial.nanos(), new AtomicLong(Trial.AMPLE_MEMORY), () -> false);
        SolveContext writing = new SolveContext(
                search.bounds(), budget, search.workers(), new Counters(), search.seed(), false, scratch);
        try {
            search.workers().runHere(() -> proof.write(text, v -> v, writing));
        } catch (Halt halt) {
            if (trial.limited()) {
                return false;
            }
            throw new Fault("the proof of " + lower.source() + " could not be written");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        String heading =
                "chi-certificate 1 - 1 " + graph.order() + " " + graph.size() + " vertices " + lower.value() + "\n";
        bytes.writeBytes(heading.getBytes(StandardCharsets.US_ASCII));
        text.line("end").line().copyTo(bytes);
        trial.specimen().checkCertificate(bytes.toByteArray());
        return true;
    }

    private void improved() {
        LowerBound lower = search.bounds().lowerBound();
        int[] clique = checkedLower.getAndSet(lower.value()) == lower.value() ? null : lower.clique();
        try {
            if (clique != null) {
                trial.specimen().checkClique(clique);
            }
        } catch (Fault fault) {
            noticed = fault;
        }
    }

    private boolean cancelled() {
        long now = System.nanoTime();
        busyPolls += now - lastPoll < BUSY_NANOS ? 1 : 0;
        lastPoll = now;
        return (busyPolls > MAX_BUSY_POLLS && !trial.limited())
                || (trial.cancelAfter() != Trial.NEVER && polls.incrementAndGet() > trial.cancelAfter());
    }
}
