package dev.chi.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.chi.cli.stress.BareEngine;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.L_Result;

/** A whole engine, drawn at random, colors the Grötzsch graph and is cancelled after a random number of its polls. */
@JCStressTest
@Outcome(id = "optimal", expect = ACCEPTABLE, desc = "completion won, with the right number")
@Outcome(id = "bounded", expect = ACCEPTABLE, desc = "cancellation won, and left true bounds")
@Outcome(expect = FORBIDDEN, desc = "an unfinished search passed for a proof")
@State
public class CancelledSolveIsNotOptimal {
    private static final int CHI = 4;
    private static final Graph GRAPH = Families.mycielski(CHI);

    private final BareEngine engine = BareEngine.draw(ThreadLocalRandom.current());
    private final AtomicInteger pollsLeft =
            new AtomicInteger(ThreadLocalRandom.current().nextInt(1, 16));
    private final Budget budget = new Budget(Budget.UNLIMITED, new AtomicLong(Budget.UNLIMITED), this::countPoll);

    @Actor
    public void solver(L_Result r) {
        SolveContext search = Searches.withoutWorkers(GRAPH.order(), budget);
        try {
            engine.solve(GRAPH, search);
        } finally {
            pollsLeft.set(0);
        }
        SharedBounds bounds = search.bounds();
        boolean wrong = bounds.lower() > CHI || bounds.upper() < CHI;
        r.r1 = wrong ? "wrong in " + engine : bounds.settled() ? "optimal" : "bounded";
    }

    @Actor
    public void canceller() {
        while (pollsLeft.get() > 0) {
            Thread.onSpinWait();
        }
        budget.cancel();
    }

    private boolean countPoll() {
        pollsLeft.decrementAndGet();
        return false;
    }
}
