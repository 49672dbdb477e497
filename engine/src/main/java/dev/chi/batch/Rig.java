package dev.chi.batch;

import dev.chi.Solver;
import dev.chi.batch.Configuration;
import dev.chi.batch.Measurement;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.search.Workers;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The solver and the threads of one configuration. They last from pass to pass, so that no later pass starts a thread. */
final class Rig implements AutoCloseable {
    final Scorecard card;
    private final Configuration configuration;
    private final Plan plan;
    private Solver solver;
    private Workers workers;

    Rig(Configuration configuration, Plan plan) {
        this.card = new Scorecard(configuration);
        this.configuration = configuration;
        this.plan = plan;
        this.solver = new Solver(plan.options);
        this.workers = workersFor(configuration);
    }

    private static Workers workersFor(Configuration configuration) {
        return new Workers(configuration.mode() == Configuration.Mode.ACROSS ? configuration.threads() : 1);
    }

    /** Makes one pass over the ledger's segment. Returns null if it was stopped. */
    @Nullable
    Measurement pass(Ledger ledger, BooleanSupplier stop) {
        Pass pass = new Pass(configuration, ledger, stop);
        Measurement measured = pass.run(plan, workers, solver);
        if (pass.cancelled()) {
            // A cancelled solver stays so.
            close();
            solver = new Solver(plan.options);
            workers = workersFor(configuration);
        }
        return measured;
    }

    @Override
    public void close() {
        workers.close();
        solver.close();
    }
}
