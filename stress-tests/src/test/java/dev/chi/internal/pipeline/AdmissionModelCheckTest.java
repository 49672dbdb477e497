package dev.chi.internal.pipeline;

import static dev.chi.stress.Schedules.assertCaught;
import static dev.chi.stress.Schedules.exploreHalf;
import static dev.chi.stress.Schedules.require;
import static dev.chi.stress.Schedules.together;

import dev.chi.internal.search.Workers;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;
import java.util.function.LongConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdmissionModelCheckTest {
    private static final long BUDGET = 80;

    /** The first two fit together, and no other two do. */
    private static final long[] CLAIMS = {40, 40, Admission.ALONE, 50};

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void everyClaimIsGrantedOnceAndWithinTheBudget(int threads) {
        exploreHalf(() -> {
            Admission admission = new Admission(new AtOnce(), 3 * BUDGET);
            claimTogether(threads, admission::enter, admission::leave);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void controlThatQueuesAClaimAfterItsRefusalIsCaught(int threads) {
        assertCaught("a claim was lost", () -> {
            LateQueue admission = new LateQueue();
            claimTogether(threads, admission::enter, admission::leave);
        });
    }

    private static void claimTogether(int threads, BiPredicate<Long, Runnable> enter, LongConsumer leave) {
        AtomicLong held = new AtomicLong();
        AtomicInteger granted = new AtomicInteger();
        Runnable[] actors = new Runnable[threads];
        for (int i = 0; i < threads; i++) {
            long claim = CLAIMS[i];
            long bytes = Math.min(claim, BUDGET);
            Runnable work = () -> {
                require(held.addAndGet(bytes) <= BUDGET, "the budget was exceeded");
                granted.incrementAndGet();
                held.addAndGet(-bytes);
                leave.accept(claim);
            };
            actors[i] = () -> {
                if (enter.test(claim, work)) {
                    work.run();
                }
            };
        }
        together(actors);
        require(granted.get() == threads, "a claim was lost or repeated");
    }

    /** The thread that leaves does the work that it lets in. */
    private static final class AtOnce extends Workers {
        AtOnce() {
            super(4);
        }

        @Override
        public void execute(Runnable task) {
            task.run();
        }
    }

    /** Lets one claim in at a time, but lets go of its lock between refusing a claim and queueing it. */
    private static final class LateQueue {
        private final Queue<Runnable> waiting = new ArrayDeque<>();
        private boolean taken;

        boolean enter(long unusedBytes, Runnable later) {
            synchronized (this) {
                if (!taken) {
                    taken = true;
                    return true;
                }
            }
            synchronized (this) {
                waiting.add(later);
            }
            return false;
        }

        void leave(long unusedBytes) {
            Runnable next;
            synchronized (this) {
                next = waiting.poll();
                taken = next != null;
            }
            if (next != null) {
                next.run();
            }
        }
    }
}
