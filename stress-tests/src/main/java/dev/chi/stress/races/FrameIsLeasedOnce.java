package dev.chi.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.FramePool;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LLL_Result;

/** Two tasks want the only frame that the memory limit allows. Each reports what it found in it, and the pool is closed. */
@JCStressTest
@Outcome(
        id = {"new, refused, freed", "refused, new, freed"},
        expect = ACCEPTABLE,
        desc = "the leases overlapped, and one was refused")
@Outcome(
        id = {"new, used, freed", "used, new, freed"},
        expect = ACCEPTABLE,
        desc = "one lease followed the other")
@Outcome(expect = FORBIDDEN, desc = "the frame was shared, torn, made twice or leaked")
@State
public class FrameIsLeasedOnce {
    private static final int WORDS = 4;
    private static final long BYTES = WORDS * Long.BYTES;

    private final AtomicLong free = new AtomicLong(BYTES);
    private final FramePool<long[]> pool =
            new FramePool<>(() -> new long[WORDS], new Budget(Budget.UNLIMITED, free, () -> false), BYTES, 2);

    @Actor
    public void first(LLL_Result r) {
        r.r1 = use(1);
    }

    @Actor
    public void second(LLL_Result r) {
        r.r2 = use(2);
    }

    @Arbiter
    public void close(LLL_Result r) {
        pool.close();
        r.r3 = free.get() == BYTES ? "freed" : "leaked";
    }

    private String use(long task) {
        long[] frame = pool.lease();
        if (frame == null) {
            return "refused";
        }
        String found = holdsOnly(frame, 0) ? "new" : holdsOnly(frame, 3 - task) ? "used" : "torn";
        Arrays.fill(frame, task);
        // Keeps the compiler from answering the next line with the values just written.
        VarHandle.fullFence();
        boolean kept = holdsOnly(frame, task);
        pool.giveBack(frame);
        return kept ? found : "shared";
    }

    private static boolean holdsOnly(long[] frame, long value) {
        boolean only = true;
        for (long word : frame) {
            only &= word == value;
        }
        return only;
    }
}
