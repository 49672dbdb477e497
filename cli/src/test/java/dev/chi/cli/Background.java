package dev.chi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A command with --output that runs in this JVM while the test goes on. */
final class Background {
    private final FutureTask<Chi> run;
    private final Thread thread;

    Background(Object... args) {
        run = new FutureTask<>(() -> Chi.run(args));
        thread = new Thread(run, "background");
        thread.setDaemon(true);
        thread.start();
    }

    boolean ended() {
        return run.isDone();
    }

    Background await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            assertThat(ended() ? run.get() : null).as("the run has ended").isNull();
            Thread.sleep(10);
        }
        return this;
    }

    /** Ends it as SIGTERM would. */
    Chi stop() throws InterruptedException, ExecutionException {
        thread.interrupt();
        return run.get();
    }
}
