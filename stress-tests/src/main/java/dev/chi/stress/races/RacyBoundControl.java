package dev.chi.stress.races;

import dev.chi.internal.search.Coloring;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressMeta;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZI_Result;

/**
 * The control: {@link AlphaLosesNoUpdate} on a bound that is broken on purpose. A run that does not catch it could not
 * have caught the real one either, and so fails.
 */
@JCStressTest
@JCStressMeta(AlphaLosesNoUpdate.class)
@State
public class RacyBoundControl {
    private volatile Coloring best = Coloring.trivial(Colorings.ORDER);

    /** {@code SharedBounds.offer} with a write in place of its compare-and-set. */
    private boolean offer(Coloring coloring) {
        if (coloring.count() >= best.count()) {
            return false;
        }
        best = coloring;
        return true;
    }

    @Actor
    public void worse(ZZI_Result r) {
        r.r1 = offer(Colorings.THREE);
    }

    @Actor
    public void better(ZZI_Result r) {
        r.r2 = offer(Colorings.TWO);
    }

    @Arbiter
    public void alpha(ZZI_Result r) {
        r.r3 = best.count();
    }
}
