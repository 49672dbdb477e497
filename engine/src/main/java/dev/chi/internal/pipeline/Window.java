package dev.chi.internal.pipeline;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Accounts for the memory between reading and writing: records that wait for a worker, and output that waits for its turn.
 * Any thread may call any method.
 *
 * <p>The input whose output is due has room of its own, so later ones that fill the window cannot hold it up.
 */
final class Window {
    private static final long BYTES_PER_THREAD = 6 << 20;

    /** Many threads even out each other's pace, and each collection has to copy the window, so it then grows more slowly. */
    private static final int THREADS_IN_FULL = 16;

    /** Reading counts on an estimate of the output. Solving stops too if the real output is this many times the window. */
    private static final int OUTPUT_FACTOR = 4;

    private final int threads;
    private final long ceiling;
    private final long limit;
    private final AtomicLong used = new AtomicLong();
    private final AtomicLong output = new AtomicLong();

    Window(int threads, long heap) {
        this.threads = threads;
        this.ceiling = heap / 8;
        int further = Math.max(0, threads - THREADS_IN_FULL);
        this.limit = Math.min(BYTES_PER_THREAD * (threads - further) + BYTES_PER_THREAD / 3 * further, heap / 16);
    }

    /** Whether an input may read about {@code bytes}. Large graphs widen the window, so that every thread can have one. */
    boolean hasRoom(long bytes) {
        return used.get() + bytes <= Math.max(limit, Math.min(ceiling, 2 * Math.min(ceiling, bytes) * threads));
    }

    /** As {@link #hasRoom}, for the input that is due and already holds {@code own} bytes. */
    boolean hasRoomWhenDue(long bytes, long own) {
        return own == 0 || own + bytes <= limit / 2 || hasRoom(bytes);
    }

    boolean holdsTooMuchOutput() {
        return output.get() > Math.min(ceiling, OUTPUT_FACTOR * limit);
    }

    void add(long bytes) {
        used.addAndGet(bytes);
    }

    /** Says how much of what was added is finished output. */
    void addOutput(long bytes) {
        output.addAndGet(bytes);
    }
}
