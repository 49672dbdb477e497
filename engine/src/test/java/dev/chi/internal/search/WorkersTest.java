package dev.chi.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @Test
    void aBlockedWorkerGetsNoStandIn() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        try (Workers workers = new Workers(1)) {
            for (int task = 0; task < 3; task++) {
                workers.execute(() -> {
                    threads.add(Thread.currentThread());
                    new CompletableFuture<Boolean>()
                            .completeOnTimeout(true, 20, TimeUnit.MILLISECONDS)
                            .join();
                });
            }
        }
        assertThat(threads).hasSize(1);
    }

    private static final int TASKS = 5_000;

    /** Each task is queued just as the worker of the one before goes to sleep, and its sender never runs it. */
    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void anIdleWorkerTakesEveryTaskOfABusyOne(int threads) throws Exception {
        AtomicInteger done = new AtomicInteger();
        AtomicBoolean givenUp = new AtomicBoolean();
        CompletableFuture<Integer> sent = new CompletableFuture<>();
        try (Workers workers = new Workers(threads)) {
            workers.execute(() -> {
                int queued = 0;
                while (done.get() < TASKS && !givenUp.get()) {
                    if (workers.hasIdle() && done.get() == queued && queued < TASKS) {
                        queued++;
                        workers.execute(done::incrementAndGet);
                    }
                    Thread.onSpinWait();
                }
                sent.complete(queued);
            });
            try {
                assertThat(sent.get(2, TimeUnit.MINUTES)).isEqualTo(TASKS);
            } finally {
                givenUp.set(true);
            }
        }
        assertThat(done).hasValue(TASKS);
    }
}
