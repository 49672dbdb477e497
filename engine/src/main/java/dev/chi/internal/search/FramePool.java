package dev.chi.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Leases sets of preallocated frames to tasks, within a memory budget.
 *
 * <p>Frames belong to a task and never to a thread, so a paused or stolen task finds them as it left them. They are in
 * the idle list or with one holder, never both. Leasing happens once a task, so a lock is cheap enough.
 */
public final class FramePool<F> implements AutoCloseable {
    private final Supplier<F> factory;
    private final Budget budget;
    private final long bytesEach;
    private final int capacity;
    private final List<F> made = new ArrayList<>();
    private final Deque<F> idle = new ArrayDeque<>();

    public FramePool(Supplier<F> factory, Budget budget, long bytesEach, int capacity) {
        this.factory = factory;
        this.budget = budget;
        this.bytesEach = bytesEach;
        this.capacity = capacity;
    }

    /** Frames that nobody else holds, or null if the capacity or the memory limit allows no more. */
    public synchronized @Nullable F lease() {
        if (!idle.isEmpty()) {
            return idle.pop();
        }
        if (made.size() == capacity || !budget.reserve(bytesEach)) {
            return null;
        }
        try {
            F frames = factory.get();
            made.add(frames);
            return frames;
        } catch (OutOfMemoryError heapFull) {
            budget.release(bytesEach);
            return null;
        }
    }

    /** Ends a lease. The caller must not touch the frames again. */
    public synchronized void giveBack(F frames) {
        idle.push(frames);
    }

    /** All frames, leased or not. */
    public synchronized List<F> all() {
        return List.copyOf(made);
    }

    /** Returns the memory to the budget, once no task runs. */
    @Override
    public synchronized void close() {
        budget.release(bytesEach * made.size());
        made.clear();
        idle.clear();
    }
}
