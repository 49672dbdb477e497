package dev.chi.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.FramePool;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;
import dev.chi.internal.search.Subtree;
import java.util.Arrays;
import java.util.Objects;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LL_Result;

/**
 * One thread leases a frame, fills it with plain writes and gives it away; the other takes it from the tree. The result
 * is how many words the taker saw, and whether the pool would have leased the frame again meanwhile.
 */
@JCStressTest
@Outcome(id = "16, held", expect = ACCEPTABLE, desc = "the taker saw every word, and had the frame to itself")
@Outcome(expect = FORBIDDEN, desc = "the frame was torn or reused")
@State
public class StolenFrameIsWhole {
    private static final int WORDS = 16;

    /** The giver waits for the taker only briefly: on a busy machine each wait could cost a whole time slice. */
    private static final int PATIENCE = 200;

    private final SolveContext search = Searches.withoutWorkers(Colorings.ORDER, Budget.unlimited());
    private final FramePool<Frame> pool = new FramePool<>(Frame::new, search.budget(), WORDS * Long.BYTES, 1);

    // The taker's alone.
    private boolean taken;
    private long seen;
    private boolean reused;

    private volatile boolean takerIsLooking;
    private final SplitTree tree = new SplitTree(search, this::walkRoot);

    @Actor
    public void giver() {
        for (int spins = 0; !takerIsLooking && spins < PATIENCE; spins++) {
            Thread.onSpinWait();
        }
        Frame frame = Objects.requireNonNull(pool.lease());
        Arrays.fill(frame.words, 1);
        tree.split(frame);
    }

    @Actor
    public void taker(LL_Result r) {
        tree.run(Budget.UNLIMITED);
        r.r1 = seen;
        r.r2 = reused ? "reused" : "held";
    }

    /** The root stands for the giver's walk, which is open until it has given the frame away. */
    private boolean walkRoot(SplitTree unused) {
        takerIsLooking = true;
        return taken;
    }

    private final class Frame implements Subtree {
        private final long[] words = new long[WORDS];

        @Override
        public boolean walk(SplitTree unused) {
            for (long word : words) {
                seen += word;
            }
            reused = pool.lease() != null;
            taken = true;
            pool.giveBack(this);
            return true;
        }
    }
}
