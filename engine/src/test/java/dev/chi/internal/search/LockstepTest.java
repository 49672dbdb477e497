package dev.chi.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class LockstepTest {
    @Test
    void theCallersMeterStandsStillDuringARoundAndThenHasAllItsWork() {
        Effort effort = new Effort();
        Thread caller = Thread.currentThread();
        Set<Long> seen = ConcurrentHashMap.newKeySet();
        Runnable task = () -> {
            Effort.spend(10);
            LockSupport.parkNanos(Thread.currentThread().equals(caller) ? 2_000_000 : 50_000_000);
            seen.add(effort.ticks());
        };
        try (Workers workers = new Workers(3)) {
            workers.runHere(() -> Lockstep.run(workers, Collections.nCopies(9, task)));
        }
        assertThat(seen).containsExactly(0L);
        assertThat(effort.ticks()).isEqualTo(90);
    }
}
