package dev.chi.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.SharedBounds;
import java.util.Arrays;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LLL_Result;

/**
 * A search offers colorings out of a scratch array that it goes on using. The result is the α that a reader saw, the
 * colors of the coloring that it read next, and whether that was whole.
 */
@JCStressTest
@Outcome(
        id = {"6, [632], whole", "3, [32], whole", "2, 2, whole"},
        expect = ACCEPTABLE,
        desc = "the coloring is whole, and as good as α")
@Outcome(expect = FORBIDDEN, desc = "α came with a torn or worse coloring")
@State
public class AlphaHasItsColoring {
    private final SharedBounds bounds = new SharedBounds(Colorings.ORDER);

    @Actor
    public void writer() {
        for (int count = 3; count >= 2; count--) {
            int[] scratch = Colorings.colors(count);
            bounds.offer(new Coloring(scratch, "writer"));
            Arrays.fill(scratch, 0);
        }
    }

    @Actor
    public void reader(LLL_Result r) {
        // Building a coloring too keeps the reader in step with the writer.
        bounds.offer(Coloring.trivial(Colorings.ORDER));
        int alpha = bounds.upper();
        Coloring coloring = bounds.coloring();
        r.r1 = alpha;
        r.r2 = coloring.count();
        r.r3 = Colorings.isWhole(coloring) ? "whole" : "torn";
    }
}
