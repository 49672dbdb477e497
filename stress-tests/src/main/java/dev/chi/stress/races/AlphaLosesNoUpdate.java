package dev.chi.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.chi.internal.search.SharedBounds;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZI_Result;

/** Two threads offer colorings at once. The result is whether each was taken, and the final α. */
@JCStressTest
@Outcome(id = "true, true, 2", expect = ACCEPTABLE, desc = "3 colors, then 2")
@Outcome(id = "false, true, 2", expect = ACCEPTABLE, desc = "2 colors, then 3 were refused")
@Outcome(expect = FORBIDDEN, desc = "the better coloring was lost")
@State
public class AlphaLosesNoUpdate {
    private final SharedBounds bounds = new SharedBounds(Colorings.ORDER);

    @Actor
    public void worse(ZZI_Result r) {
        r.r1 = bounds.offer(Colorings.THREE);
    }

    @Actor
    public void better(ZZI_Result r) {
        r.r2 = bounds.offer(Colorings.TWO);
    }

    @Arbiter
    public void alpha(ZZI_Result r) {
        r.r3 = bounds.upper();
    }
}
