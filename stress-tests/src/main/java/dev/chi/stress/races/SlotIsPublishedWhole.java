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
import org.openjdk.jcstress.infra.results.L_Result;

/** A reader takes each slot of a single writer the moment that the store's size admits it. The result is how many of the two were whole. */
@JCStressTest
@Outcome(id = "2", expect = ACCEPTABLE, desc = "both slots were whole")
@Outcome(expect = FORBIDDEN, desc = "a slot was visible before its words")
@State
public class SlotIsPublishedWhole {
    private final SlotStore store = new SlotStore(Slots.WORDS, Budget.unlimited());
    private final long[] words = Slots.random();

    @Actor
    public void writer() {
        store.appendAlone(words);
        store.appendAlone(words);
    }

    @Actor
    public void reader(L_Result r) {
        int whole = 0;
        for (int slot = 0; slot < 2; slot++) {
            while (store.size() <= slot) {
                Thread.onSpinWait();
            }
            // The last word is written last.
            whole += store.get(slot, Slots.WORDS - 1) == words[0] && Slots.holds(store, slot, words) ? 1 : 0;
        }
        r.r1 = whole;
    }

    @Arbiter
    public void close() {
        store.close();
    }
}
