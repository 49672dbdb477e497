package dev.chi.internal.christofides;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Halt;
import org.agrona.UnsafeApi;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * Native memory, charged to a budget and freed by hand. Direct byte buffers would be capped by {@code
 * MaxDirectMemorySize}, and freed whenever the collector chose.
 */
public final class OffHeap {
    private static final String FLAG = "--add-opens java.base/jdk.internal.misc=ALL-UNNAMED";

    private OffHeap() {}

    /** Fails, naming the missing flag, unless native memory is within reach. */
    public static void require() {
        if (!Object.class.getModule().isExported("jdk.internal.misc", UnsafeBuffer.class.getModule())) {
            throw new IllegalStateException(
                    "the christofides engine keeps its states off the heap: start Java with " + FLAG);
        }
    }

    /**
     * A buffer of undefined content, which the caller owns and must {@link #free}.
     *
     * @throws Halt if the budget or the system has no room
     */
    static UnsafeBuffer allocate(int bytes, Budget budget) {
        reserve(bytes, budget);
        try {
            return new UnsafeBuffer(UnsafeApi.allocateMemory(bytes), bytes);
        } catch (OutOfMemoryError refused) {
            budget.release(bytes);
            throw new Halt();
        }
    }

    static void free(UnsafeBuffer buffer, Budget budget) {
        UnsafeApi.freeMemory(buffer.addressOffset());
        budget.release(buffer.capacity());
    }

    /** Reserves search memory, or halts. */
    public static void reserve(long bytes, Budget budget) {
        if (!budget.reserve(bytes)) {
            throw new Halt();
        }
    }
}
