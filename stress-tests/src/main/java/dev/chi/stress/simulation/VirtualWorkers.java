package dev.chi.stress.simulation;

import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Workers;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;

/**
 * Workers that each have a core and a clock of their own. Each is a real thread in the engine's real code, but only one
 * runs at a time, and it gives way once its clock has passed another's. So a run is deterministic, and needs one core.
 *
 * <p>A clock moves only by the {@link Costs}. Only the running worker touches the fields, and the semaphores order them.
 */
final class VirtualWorkers extends Workers {
    /** How far a worker may get ahead of the last one before it gives way: a tenth of a slice of a walk. */
    private static final double LEAD_NANOS = 4_000;

    private static final int SPIN_LOOKS = 8;

    private final Costs costs;
    private final Counters counters;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final PriorityQueue<Core> others = new PriorityQueue<>(
            Comparator.<Core>comparingDouble(core -> core.clock).thenComparingLong(core -> core.number));

    /** The thread that made these workers, and the only one that parks. */
    private final Core owner = new Core(0, 0);

    private Core current = owner;
    private long started;
    private long chargedSplits;
    private boolean parked;
    private boolean permit;

    private static final class Core {
        final Semaphore turn = new Semaphore(0);
        final long number;
        double clock;

        Core(long number, double clock) {
            this.number = number;
            this.clock = clock;
        }
    }

    /** @param counters those of the solve, which tell of its splits */
    VirtualWorkers(int count, Costs costs, Counters counters) {
        super(count);
        this.costs = costs;
        this.counters = counters;
    }

    long nanoTime() {
        return (long) current.clock;
    }

    @Override
    protected void visited(long nodes) {
        pass((double) nodes * costs.node());
    }

    @Override
    public boolean hasIdle() {
        return 1 + others.size() < threads();
    }

    @Override
    public void execute(Runnable task) {
        chargeSplits();
        Core core = new Core(++started, current.clock + costs.wake());
        current.clock += costs.call();
        others.add(core);
        threads.execute(() -> {
            core.turn.acquireUninterruptibly();
            try {
                task.run();
            } finally {
                resumeEarliest();
            }
        });
    }

    @Override
    protected boolean spinUntil(BooleanSupplier done) {
        for (int look = 0; look < SPIN_LOOKS; look++) {
            if (done.getAsBoolean()) {
                return true;
            }
            pass(Costs.SPIN_NANOS / SPIN_LOOKS);
        }
        return false;
    }

    @Override
    public void park(long nanos) {
        parked = !permit;
        permit = false;
        pass(parked ? (double) nanos + Costs.TIMER_SLACK_NANOS + costs.wake() : 0);
        parked = false;
    }

    @Override
    protected void unpark(Thread thread) {
        permit = !parked;
        if (parked) {
            parked = false;
            others.remove(owner);
            owner.clock = Math.min(owner.clock, current.clock + costs.wake());
            others.add(owner);
            current.clock += costs.call();
        }
    }

    private void chargeSplits() {
        current.clock += (double) (counters.tasks() - chargedSplits) * costs.split();
        chargedSplits = counters.tasks();
    }

    private void pass(double nanos) {
        chargeSplits();
        Core self = current;
        self.clock += nanos;
        if (!others.isEmpty() && others.element().clock + LEAD_NANOS < self.clock) {
            others.add(self);
            resumeEarliest();
            self.turn.acquireUninterruptibly();
        }
    }

    private void resumeEarliest() {
        current = others.remove();
        current.turn.release();
    }

    /** Lets the tasks that were still to start find that there is nothing left. */
    @Override
    public void close() {
        pass(Double.POSITIVE_INFINITY);
        threads.shutdown();
    }
}
