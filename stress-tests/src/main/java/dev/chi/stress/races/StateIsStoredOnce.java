package dev.chi.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.chi.internal.christofides.StateSet;
import dev.chi.internal.search.Budget;
import java.util.concurrent.ThreadLocalRandom;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZI_Result;

/**
 * Two threads add the same state to an off-heap set, and one of their own. The result is who stored the common one, and
 * the number of states, or -1 if one of them cannot be found again.
 */
@JCStressTest
@Outcome(
        id = {"true, false, 3", "false, true, 3"},
        expect = ACCEPTABLE,
        desc = "one of them stored it")
@Outcome(expect = FORBIDDEN, desc = "a state was lost or stored twice")
@State
public class StateIsStoredOnce {
    private final StateSet set = new StateSet(1, 1, 2, Budget.unlimited());
    private final long common = ThreadLocalRandom.current().nextLong();

    @Actor
    public void first(ZZI_Result r) {
        r.r1 = add(common);
        add(common + 1);
    }

    @Actor
    public void second(ZZI_Result r) {
        r.r2 = add(common);
        add(common + 2);
    }

    @Arbiter
    public void contents(ZZI_Result r) {
        boolean lost = add(common) || add(common + 1) || add(common + 2);
        r.r3 = lost ? -1 : (int) set.states().size();
        set.close();
    }

    private boolean add(long key) {
        return set.add(new long[] {key});
    }
}
