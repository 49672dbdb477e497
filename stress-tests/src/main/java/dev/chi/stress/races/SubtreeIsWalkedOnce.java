package dev.chi.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.L_Result;

/** A task steals subtrees from the owner of a tree, which must wait for it and then see all its work. */
@JCStressTest
@Outcome(id = "exhausted and finished", expect = ACCEPTABLE, desc = "every subtree was walked once")
@Outcome(expect = FORBIDDEN, desc = "a subtree was lost, repeated or still running")
@State
public class SubtreeIsWalkedOnce {
    private final Leaves leaves = new Leaves(Searches.withActorsAsWorkers());

    @Actor
    public void owner(L_Result r) {
        r.r1 = leaves.run();
    }

    @Actor
    public void task() {
        leaves.stealOnceStarted();
    }
}
