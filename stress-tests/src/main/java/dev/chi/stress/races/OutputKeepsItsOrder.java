package dev.chi.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.chi.internal.pipeline.OrderedSlots;
import dev.chi.internal.pipeline.OrderedSlots.Slot;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.L_Result;

/**
 * A worker splits its slot and fills both halves. The other thread fills the last slot and consumes what is
 * ready. In the result, a bar separates that from what was left for later.
 */
@JCStressTest
@Outcome(
        id = {"[|]abc", "a[|]bc", "ab[|]c", "abc[|]"},
        expect = ACCEPTABLE,
        desc = "each value came once, in order")
@Outcome(expect = FORBIDDEN, desc = "a value was lost, repeated, torn or out of order")
@State
public class OutputKeepsItsOrder {
    private final Slot<char[]> first = new Slot<>();
    private final Slot<char[]> last = first.split();
    private final OrderedSlots<char[]> slots = new OrderedSlots<>(first);
    private final StringBuilder output = new StringBuilder();

    @Actor
    public void worker() {
        Slot<char[]> second = first.split();
        first.fill(new char[] {'a'});
        second.fill(new char[] {'b'});
    }

    @Actor
    public void consumer() {
        last.fill(new char[] {'c'});
        drain();
    }

    @Arbiter
    public void rest(L_Result r) {
        output.append('|');
        drain();
        r.r1 = output.toString();
    }

    private void drain() {
        for (char[] value = slots.poll(); value != null; value = slots.poll()) {
            output.append(value);
        }
    }
}
