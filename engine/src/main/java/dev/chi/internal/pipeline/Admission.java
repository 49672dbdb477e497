package dev.chi.internal.pipeline;

import dev.chi.internal.search.Turns;
import dev.chi.internal.search.Workers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Lets only as many large graphs be decoded and solved at once as the heap can hold. Any thread may call any method.
 *
 * <p>Work that must wait is queued, and its worker is free to help those that were let in.
 */
final class Admission {
    /** A claim that is granted only when there is no other. */
    static final long ALONE = Long.MAX_VALUE;

    private final Workers workers;
    private final long budget;

    /** Claims up to this are not counted, since all threads together can afford them. */
    private final long trifle;

    private final Queue<Claim> waiting = new ArrayDeque<>();
    private long used;

    private record Claim(long bytes, Runnable work) {}

    Admission(Workers workers, long heap) {
        this.workers = workers;
        this.budget = heap / 3;
        // Solves that are set aside keep their graphs too.
        this.trifle = heap / 8 / (2 * workers.threads() + Turns.MIN_PARKED);
    }

    /** Returns true if the caller may go on now. Otherwise {@code later} is run once it may. Either must then leave. */
    boolean enter(long bytes, Runnable later) {
        return bytes <= trifle || claim(Math.min(bytes, budget), later);
    }

    private synchronized boolean claim(long bytes, Runnable later) {
        if (waiting.isEmpty() && used + bytes <= budget) {
            used += bytes;
            return true;
        }
        waiting.add(new Claim(bytes, later));
        return false;
    }

    void leave(long bytes) {
        if (bytes > trifle) {
            release(Math.min(bytes, budget)).forEach(workers::execute);
        }
    }

    private synchronized List<Runnable> release(long bytes) {
        used -= bytes;
        List<Runnable> admitted = new ArrayList<>();
        while (!waiting.isEmpty() && used + waiting.element().bytes <= budget) {
            Claim next = waiting.remove();
            used += next.bytes;
            admitted.add(next.work);
        }
        return admitted;
    }

    /** Forgets the work that waits. */
    synchronized void clear() {
        waiting.clear();
    }
}
