package dev.chi.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.chi.internal.search.SharedBounds;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.III_Result;

/** One thread offers 4 colors and then 2. The other offers 3, and reads α before that and twice after it. */
@JCStressTest
@Outcome(
        id = {"[64], 3, [32]", "[642], 2, 2"},
        expect = ACCEPTABLE,
        desc = "α only fell")
@Outcome(expect = FORBIDDEN, desc = "α rose, or was above an offered coloring")
@State
public class AlphaNeverRises {
    private final SharedBounds bounds = new SharedBounds(Colorings.ORDER);

    @Actor
    public void writer() {
        bounds.offer(Colorings.FOUR);
        bounds.offer(Colorings.TWO);
    }

    @Actor
    public void reader(III_Result r) {
        r.r1 = bounds.upper();
        bounds.offer(Colorings.THREE);
        r.r2 = bounds.upper();
        r.r3 = bounds.upper();
    }
}
