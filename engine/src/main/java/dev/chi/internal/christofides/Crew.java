package dev.chi.internal.christofides;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Pace;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;
import dev.chi.internal.search.Subtree;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Expands the states of one level in parallel, with the same children, in the same order, as one thread would. So no
 * node count and no coloring depends on the threads.
 *
 * <p>A range of states is halved whenever a worker is idle, and leases its scratch memory while it is walked. The first
 * range passes its children on at once. The others keep theirs until a wave of states is done, and the owner then passes
 * them on in order. Nothing joins.
 */
public final class Crew implements AutoCloseable {
    private static final int WAVE_STATES_PER_THREAD = 1 << 10;

    /** Expands states, with scratch memory that one thread at a time uses. */
    public interface Expander extends AutoCloseable {
        /** Passes on the children of a state, in one reused array. Returns true after one that completes a coloring. */
        boolean expand(long slot, Consumer<long[]> children);

        @Override
        void close();
    }

    private final SolveContext search;
    private final SolveContext splitting;
    private final BooleanSupplier stop;
    private final Function<Pace, Expander> hire;
    private final int childWords;
    private final Consumer<long[]> take;
    private final Queue<Hand> idle = new ConcurrentLinkedQueue<>();

    /** The first slot at which a range has ended early. Later ones are of no use. */
    private final AtomicLong lastSlot = new AtomicLong();

    /** One thread at a time gives {@code take} the children, which have {@code childWords} longs. */
    public Crew(
            SolveContext search,
            BooleanSupplier stop,
            Function<Pace, Expander> hire,
            int childWords,
            Consumer<long[]> take) {
        this.search = search;
        // How often a level is split does depend on the threads, so a deterministic solve does not count that.
        this.splitting = search.deterministic()
                ? new SolveContext(
                        search.bounds(),
                        search.budget(),
                        search.workers(),
                        new Counters(),
                        search.seed(),
                        search.alwaysSplit())
                : search;
        this.stop = stop;
        this.hire = hire;
        this.childWords = childWords;
        this.take = take;
    }

    /**
     * Expands the slots in a range, and says whether that ended with a child that completes a coloring. No expander is at
     * work afterwards.
     *
     * @throws Halt if it had to stop before either end
     */
    public boolean expand(long from, long to) {
        long wave = (long) WAVE_STATES_PER_THREAD * Math.max(1, search.workers().threads());
        lastSlot.set(to);
        for (long start = from; start < to; start += wave) {
            Range first = new Range(start, Math.min(to, start + wave), null, take);
            try {
                new SplitTree(splitting, first).run(Budget.UNLIMITED);
                if (passOn(first)) {
                    return true;
                }
            } finally {
                for (Range range = first; range != null; range = range.following) {
                    range.kept.close();
                }
            }
        }
        return false;
    }

    private boolean passOn(Range first) {
        Pace pace = new Pace(stop);
        for (Range range = first; range != null; range = range.following) {
            search.counters().addNodes(range.next - range.from);
            if (!range.colored && range.next < range.end) {
                throw new Halt();
            }
            long[] child = new long[range.kept.size() == 0 ? 0 : childWords];
            for (long slot = 0; slot < range.kept.size(); slot++) {
                range.kept.read(slot, child);
                take.accept(child);
                pace.charge(childWords + 8L);
            }
            if (range.colored) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        for (Hand hand = idle.poll(); hand != null; hand = idle.poll()) {
            hand.expander.close();
        }
    }

    private final class Hand {
        long slot;
        final Pace pace = new Pace(() -> slot > lastSlot.get() || stop.getAsBoolean());
        final Expander expander = hire.apply(pace);
    }

    private final class Range implements Subtree {
        final long from;
        final SlotStore kept = new SlotStore(childWords, search.budget());
        final Consumer<long[]> children;
        long next;
        long end;
        boolean colored;

        @Nullable
        Range following;

        Range(long from, long to, @Nullable Range following, @Nullable Consumer<long[]> direct) {
            this.from = from;
            this.next = from;
            this.end = to;
            this.following = following;
            this.children = direct == null ? kept::append : direct;
        }

        /** A range that was stopped reports itself done to end the tree, but its cursor keeps that from counting as a proof. */
        @Override
        public boolean walk(SplitTree tree) {
            Hand hand = idle.poll();
            try {
                hand = hand == null ? new Hand() : hand;
                expandAll(hand, tree);
            } catch (Halt halt) {
                lastSlot.accumulateAndGet(next, Math::min);
            } catch (RuntimeException | Error failure) {
                lastSlot.set(-1);
                throw failure;
            } finally {
                if (hand != null) {
                    idle.add(hand);
                }
            }
            return true;
        }

        private void expandAll(Hand hand, SplitTree tree) {
            for (; next < end && next < lastSlot.get(); next++) {
                if (end - next > 1 && (hand.pace.takePolled() || search.alwaysSplit()) && tree.wantsSplit()) {
                    following = new Range((next + end + 1) / 2, end, following, null);
                    end = following.from;
                    tree.split(following);
                }
                hand.slot = next;
                hand.pace.charge(1);
                colored = hand.expander.expand(next, children);
                if (colored) {
                    lastSlot.accumulateAndGet(next, Math::min);
                }
            }
        }
    }
}
