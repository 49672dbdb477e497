package dev.chi.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.chi.internal.christofides.SlotStore;
import dev.chi.internal.search.Budget;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LLL_Result;

/** Two threads append to one off-heap store. The result is their slots, and whether the store holds just those. */
@JCStressTest
@Outcome(
        id = {"0, 1, whole", "1, 0, whole"},
        expect = ACCEPTABLE,
        desc = "each has its own slot")
@Outcome(expect = FORBIDDEN, desc = "a slot was claimed twice or overwritten")
@State
public class SlotIsClaimedOnce {
    private final SlotStore store = new SlotStore(Slots.WORDS, Budget.unlimited());
    private final long[] first = Slots.random();
    private final long[] second = Slots.random();
    private long firstSlot;
    private long secondSlot;

    @Actor
    public void first() {
        firstSlot = store.append(first);
    }

    @Actor
    public void second() {
        secondSlot = store.append(second);
    }

    @Arbiter
    public void contents(LLL_Result r) {
        boolean whole =
                store.size() == 2 && Slots.holds(store, firstSlot, first) && Slots.holds(store, secondSlot, second);
        r.r1 = firstSlot;
        r.r2 = secondSlot;
        r.r3 = whole ? "whole" : "damaged";
        store.close();
    }
}
