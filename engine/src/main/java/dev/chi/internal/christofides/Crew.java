package dev.chi.internal.christofides;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Pace;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;
import dev.chi.internal.search.Subtree;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Expands the states of one level in parallel. A range of states is halved whenever a worker is idle, and leases its
 * scratch memory for as long as it is being walked. Nothing joins.
 */
public final class Crew implements AutoCloseable {
    /** Expands states, with scratch memory that one thread at a time uses. */
    public interface Expander extends AutoCloseable {
        /** Adds the children of a state to the next level, and says whether it did any work. */
        boolean expand(long slot);

        @Override
        void close();
    }

    private record Hand(Expander expander, Pace pace) {}

    private final SolveContext search;
    private final BooleanSupplier stop;
    private final Function<Pace, Expander> hire;
    private final Queue<Hand> idle = new ConcurrentLinkedQueue<>();
    private volatile boolean halted;

    public Crew(SolveContext search, BooleanSupplier stop, Function<Pace, Expander> hire) {
        this.search = search;
        this.stop = stop;
        this.hire = hire;
    }

    /**
     * Expands the slots below {@code states}. No expander is at work after it ends.
     *
     * @throws Halt unless every one of them was expanded in full
     */
    public void expandLevel(long states) {
        boolean exhausted = new SplitTree(search, new Range(0, states)).run(Budget.UNLIMITED);
        if (!exhausted || halted) {
            throw new Halt();
        }
    }

    @Override
    public void close() {
        for (Hand hand = idle.poll(); hand != null; hand = idle.poll()) {
            hand.expander().close();
        }
    }

    private Hand lease() {
        Hand hand = idle.poll();
        if (hand == null) {
            Pace pace = new Pace(() -> halted || stop.getAsBoolean());
            hand = new Hand(hire.apply(pace), pace);
        }
        return hand;
    }

    private final class Range implements Subtree {
        private long next;
        private long end;

        Range(long from, long to) {
            next = from;
            end = to;
        }

        /** A halted range reports itself done to end the tree; {@code halted} keeps that from counting as a proof. */
        @Override
        public boolean walk(SplitTree tree) {
            try {
                Hand hand = lease();
                try {
                    expandAll(hand, tree);
                } finally {
                    idle.add(hand);
                }
            } catch (Halt halt) {
                halted = true;
            } catch (RuntimeException | Error failure) {
                halted = true;
                throw failure;
            }
            return true;
        }

        private void expandAll(Hand hand, SplitTree tree) {
            long expanded = 0;
            try {
                for (; next < end && !halted; next++) {
                    if (end - next > 1 && (hand.pace().takePolled() || search.alwaysSplit()) && tree.wantsSplit()) {
                        long middle = (next + end + 1) / 2;
                        tree.split(new Range(middle, end));
                        end = middle;
                    }
                    hand.pace().charge(1);
                    expanded++;
                    expanded -= hand.expander().expand(next) ? 0 : 1;
                }
            } finally {
                search.counters().addNodes(expanded);
            }
        }
    }
}
