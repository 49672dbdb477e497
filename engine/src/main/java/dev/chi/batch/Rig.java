package dev.chi.batch;

import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.search.Workers;
import org.jspecify.annotations.Nullable;

/** The threads of one configuration. They last from pass to pass, so that no later pass starts a thread. */
final class Rig implements AutoCloseable {
    final Scorecard card;
    final Configuration configuration;
    final Plan plan;
    private final Workers searchers;
    private Workers workers;

    Rig(Configuration configuration, Plan plan) {
        this.card = new Scorecard(configuration);
        this.configuration = configuration;
        this.plan = plan;
        this.searchers = new Workers(plan.options.threads());
        plan.searchers = searchers;
        this.workers = workersFor(configuration);
    }

    private static Workers workersFor(Configuration configuration) {
        return new Workers(configuration.mode() == Configuration.Mode.ACROSS ? configuration.threads() : 1);
    }

    /** Returns null if the pass was stopped. */
    @Nullable
    Measurement run(Pass pass) {
        Measurement measured = pass.run(plan, workers);
        if (pass.cancelled()) {
            // A cancelled run closes its workers.
            workers.close();
            workers = workersFor(configuration);
        }
        return measured;
    }

    @Override
    public void close() {
        workers.close();
        searchers.close();
    }
}
