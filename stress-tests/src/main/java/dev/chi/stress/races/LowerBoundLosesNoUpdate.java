package dev.chi.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZI_Result;

/** Two threads raise the lower bound at once. The result is whether each did, and the final bound. */
@JCStressTest
@Outcome(id = "true, true, 3", expect = ACCEPTABLE, desc = "2, then 3")
@Outcome(id = "false, true, 3", expect = ACCEPTABLE, desc = "3, then 2 was refused")
@Outcome(expect = FORBIDDEN, desc = "the better bound was lost")
@State
public class LowerBoundLosesNoUpdate {
    private static final LowerBound TWO = LowerBound.of(2, "worse");
    private static final LowerBound THREE = LowerBound.of(3, "better");

    private final SharedBounds bounds = new SharedBounds(Colorings.ORDER);

    @Actor
    public void worse(ZZI_Result r) {
        r.r1 = bounds.raise(TWO);
    }

    @Actor
    public void better(ZZI_Result r) {
        r.r2 = bounds.raise(THREE);
    }

    @Arbiter
    public void lower(ZZI_Result r) {
        r.r3 = bounds.lower();
    }
}
