package dev.chi.internal.christofides;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class CrewTest {
    /** The level is too long for the calling thread ever to finish its part. */
    @Test
    void aFailureOnOneThreadStopsTheOthers() {
        Error thrown = new OutOfMemoryError("on a worker");
        Thread owner = Thread.currentThread();
        Crew.Expander failsOnWorkers = new Crew.Expander() {
            @Override
            public boolean expand(long slot, Consumer<long[]> children) {
                if (!Thread.currentThread().equals(owner)) {
                    throw thrown;
                }
                return false;
            }

            @Override
            public void close() {}
        };
        try (Workers workers = new Workers(2)) {
            SolveContext search =
                    new SolveContext(new SharedBounds(5), Budget.unlimited(), workers, new Counters(), 1, false);
            try (Crew crew = new Crew(search, search::over, pace -> failsOnWorkers, 1, child -> {})) {
                assertThatThrownBy(() -> workers.runHere(() -> crew.expand(0, 1L << 60)))
                        .isSameAs(thrown);
            }
        }
    }
}
