package dev.chi.cli.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C and SIGTERM cancel the work, and the JVM waits for the results so far to be written. */
public final class Interruption implements AutoCloseable {
    /** In case the output is a pipe that nobody reads. */
    private static final long PATIENCE_SECONDS = 10;

    private final CountDownLatch written = new CountDownLatch(1);
    private final Thread hook;

    public Interruption(Runnable cancel) {
        hook = new Thread(() -> cancelAndWait(cancel), "chi-interruption");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            cancel.run();
        }
    }

    private void cancelAndWait(Runnable cancel) {
        cancel.run();
        try {
            written.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        written.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            // The hook has been released above.
        }
    }
}
