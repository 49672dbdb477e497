package dev.chi.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.chi.internal.search.SolveContext;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.L_Result;

/** A search is cancelled while its owner finishes the last subtrees. */
@JCStressTest
@Outcome(id = "exhausted and finished", expect = ACCEPTABLE, desc = "completion won")
@Outcome(id = "open and unfinished", expect = ACCEPTABLE, desc = "cancellation won")
@Outcome(expect = FORBIDDEN, desc = "the tree's claim was false")
@State
public class CancelledTreeIsNotExhausted {
    private final SolveContext search = Searches.withActorsAsWorkers();
    private final Leaves leaves = new Leaves(search);

    @Actor
    public void owner(L_Result r) {
        r.r1 = leaves.run();
    }

    @Actor
    public void canceller() {
        leaves.awaitStart();
        search.budget().cancel();
    }
}
