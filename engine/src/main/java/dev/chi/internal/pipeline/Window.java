package dev.chi.internal.pipeline;

/** Bounds the weight of the work between a producer and a consumer. Any thread may call any method. */
public final class Window {
    private final long limit;
    private long used;
    private boolean closed;

    public Window(long limit) {
        this.limit = limit;
    }

    /**
     * Waits for room. Work heavier than the limit is let in when the window is empty.
     *
     * @return false if the window was closed instead
     */
    public synchronized boolean enter(long weight) throws InterruptedException {
        while (!closed && used > 0 && used + weight > limit) {
            wait();
        }
        if (!closed) {
            used += weight;
        }
        return !closed;
    }

    /** Gives room back. Work may leave in several parts whose weights add up to what entered. */
    public synchronized void leave(long weight) {
        used -= weight;
        notifyAll();
    }

    public synchronized boolean isEmpty() {
        return used == 0;
    }

    /** Turns away all who wait, now or later. */
    public synchronized void close() {
        closed = true;
        notifyAll();
    }
}
