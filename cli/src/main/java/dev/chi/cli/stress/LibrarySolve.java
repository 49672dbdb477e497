package dev.chi.cli.stress;

import dev.chi.ChiRange;
import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.cli.stress.Score.Event;
import dev.chi.internal.search.Question;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs one trial through the public solver. A cancellation comes from its listener, after one of the first few bounds. */
final class LibrarySolve {
    private static final int CANCELLING_BOUNDS = 4;

    private LibrarySolve() {}

    /** The trial's limits, with any engine. */
    static Options options(Trial trial, SplittableRandom random) {
        Options options = Options.defaults()
                .withEngine(Trial.any(Engine.values(), random))
                .withThreads(trial.threads())
                .withMemoryLimit(trial.memory())
                .withCertificates(trial.certified())
                .withDeterministic(trial.deterministic())
                .withSeed(random.nextLong());
        return trial.limited() ? options.withTimeLimit(Duration.ofNanos(trial.nanos())) : options;
    }

    static void run(Trial trial, Score score) {
        Question question = trial.question();
        Result result = solve(trial);
        boolean settled = question.settledBy(result.lower(), result.upper());
        boolean mayStop = trial.limited() || trial.cancelAfter() != Trial.NEVER;
        Specimen specimen = trial.specimen();
        specimen.checkBounds(result.lower(), result.upper(), 0);
        specimen.checkColoring(result.coloring(), result.upper());
        result.clique().ifPresent(specimen::checkClique);
        int proven = trial.certified()
                ? specimen.checkCertificate(result.certificate().orElseThrow())
                : result.lower();
        if (!mayStop && (!settled || proven < result.lower())) {
            throw new Fault(result + ", with " + proven + " certified, although nothing stopped the solve");
        }
        score.note(Event.CANCELLED, !settled && trial.cancelAfter() != Trial.NEVER);
        score.note(Event.TIGHT, result.lower() == specimen.high());
        score.note(Event.CERTIFIED, trial.certified());
    }

    private static Result solve(Trial trial) {
        Question question = trial.question();
        AtomicInteger heard = new AtomicInteger();
        try (Solver solver = new Solver(options(trial, new SplittableRandom(trial.seed())))) {
            if (trial.cancelAfter() != Trial.NEVER) {
                return solver.solve(trial.graph(), (lower, upper) -> {
                    if (heard.getAndIncrement() == trial.cancelAfter() % CANCELLING_BOUNDS) {
                        solver.cancel();
                    }
                });
            }
            return question.exact()
                    ? solver.solve(trial.graph())
                    : solver.solve(trial.graph(), new ChiRange(question.min(), question.max()));
        }
    }
}
