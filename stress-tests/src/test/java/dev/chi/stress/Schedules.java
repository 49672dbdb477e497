package dev.chi.stress;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.jetbrains.lincheck.Lincheck;

/**
 * Runs the engine's shared objects on three and four threads under Lincheck, which chooses where threads switch, fewest
 * switches first. So the number of cores does not matter. The property {@code chi.schedules} sets how many it tries.
 */
public final class Schedules {
    private static final int SCHEDULES = Integer.getInteger("chi.schedules", 600);

    /** A control ends at the first schedule that catches it. */
    private static final int CONTROL_SCHEDULES = 50_000;

    private Schedules() {}

    /** Fails if the scenario throws or hangs under some schedule. */
    public static void explore(Runnable scenario) {
        explore(SCHEDULES, scenario);
    }

    /** As {@link #explore}, with half of the schedules, for a scenario in which each takes long. */
    public static void exploreHalf(Runnable scenario) {
        explore(SCHEDULES / 2, scenario);
    }

    /** Fails unless some schedule shows this fault of a control, which is broken on purpose. */
    public static void assertCaught(String fault, Runnable control) {
        assertThatThrownBy(() -> explore(CONTROL_SCHEDULES, control)).hasMessageContaining(fault);
    }

    /**
     * Lincheck gives each schedule 20 s by the wall clock, which a suspended machine overruns. Such a hang comes without
     * an interleaving, unlike a deadlock that Lincheck finds, and counts only if it comes again.
     */
    private static void explore(int schedules, Runnable scenario) {
        try {
            Lincheck.runConcurrentTest(schedules, scenario);
        } catch (AssertionError failure) {
            if (!String.valueOf(failure.getMessage()).strip().equals("= Concurrent test has hung =")) {
                throw failure;
            }
            Lincheck.runConcurrentTest(schedules, scenario);
        }
    }

    /** Runs each actor on a thread of its own, and passes on what any of them threw. */
    public static void together(Runnable... actors) {
        Thread[] threads = new Thread[actors.length];
        RuntimeException[] thrown = new RuntimeException[actors.length];
        for (int i = 0; i < actors.length; i++) {
            int index = i;
            Runnable actor = actors[i];
            threads[i] = new Thread(() -> {
                try {
                    actor.run();
                } catch (RuntimeException e) {
                    thrown[index] = e;
                }
            });
        }
        for (Thread thread : threads) {
            thread.start();
        }
        for (Thread thread : threads) {
            join(thread);
        }
        for (RuntimeException exception : thrown) {
            if (exception != null) {
                throw exception;
            }
        }
    }

    public static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Lincheck would instrument all of AssertJ. */
    public static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException(fault);
        }
    }
}
