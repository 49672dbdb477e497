package dev.chi.internal.pipeline;

import static dev.chi.stress.Schedules.assertCaught;
import static dev.chi.stress.Schedules.exploreHalf;
import static dev.chi.stress.Schedules.require;
import static dev.chi.stress.Schedules.together;

import dev.chi.internal.pipeline.Intake.Found;
import dev.chi.internal.pipeline.Intake.Tickets;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The intake's tickets, with counters for its input and its window. */
class IntakeModelCheckTest {
    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void roomIsNeverLeftUnusedAndOneTicketIsQueuedAtMost(int threads) {
        exploreHalf(() -> new Run(false).readTogether(threads));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void controlThatIsCrampedOnlyAfterARefusalIsCaught(int threads) {
        assertCaught("reading stalled", () -> new Run(true).readTogether(threads));
    }

    /** An endless input that one thread at a time may read, a block in each turn. */
    private static final class Run {
        private final AtomicReference<Runnable> queue = new AtomicReference<>();
        private final AtomicInteger room = new AtomicInteger();
        private final Tickets tickets;
        private volatile boolean wasRefused;
        private boolean taken;
        private int blocks;

        Run(boolean broken) {
            tickets = !broken
                    ? new Tickets(this::enqueue, this::look)
                    : new Tickets(this::enqueue, this::look) {
                        @Override
                        boolean cramped() {
                            return wasRefused;
                        }
                    };
        }

        /** One thread starts the run, and each other frees room for a block. Then all are workers. */
        void readTogether(int threads) {
            Runnable[] actors = new Runnable[threads];
            actors[0] = () -> {
                tickets.offer();
                work();
            };
            for (int i = 1; i < threads; i++) {
                actors[i] = () -> {
                    room.incrementAndGet();
                    tickets.roomMade();
                    work();
                };
            }
            together(actors);
            require(blocks >= threads - 1, "reading stalled beside free room");
            require(room.get() == 0, "the window overflowed");
        }

        private void enqueue(Runnable ticket) {
            require(queue.getAndSet(ticket) == null, "two tickets were queued");
        }

        private void work() {
            for (Runnable ticket = queue.getAndSet(null); ticket != null; ticket = queue.getAndSet(null)) {
                ticket.run();
            }
        }

        private Found look(boolean take) {
            boolean refused = !taken && room.get() <= 0;
            wasRefused = refused;
            if (taken || refused || !take) {
                return new Found(null, !taken && !refused, refused);
            }
            taken = true;
            room.decrementAndGet();
            return new Found(this::takeTurn, false, false);
        }

        private void takeTurn() {
            blocks++;
            tickets.decide(() -> {
                taken = false;
                return tickets.find(false);
            });
        }
    }
}
