package dev.chi.internal.record;

import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Copies of pages outside the heap. The JVM makes such a copy of every array that it writes, and a worker that makes it
 * beforehand spares the one thread that writes. Buffers are reused, so no more exist than were ever in use at once. Any
 * thread may call any method.
 */
public final class NativePages {
    public static final ByteBuffer[] NONE = {};
    public static final int BUFFER_BYTES = 1 << 18;

    private final Queue<ByteBuffer> spare = new ConcurrentLinkedQueue<>();

    /** The page's bytes, or {@link #NONE} if they are too few to be worth it. */
    public ByteBuffer[] copy(Page page) {
        if (page.length() < BUFFER_BYTES / 4) {
            return NONE;
        }
        ByteBuffer[] buffers = new ByteBuffer[(page.length() - 1) / BUFFER_BYTES + 1];
        for (int at = 0; at < buffers.length; at++) {
            ByteBuffer buffer = spare.poll();
            int from = at * BUFFER_BYTES;
            buffers[at] = (buffer == null ? ByteBuffer.allocateDirect(BUFFER_BYTES) : buffer.clear())
                    .put(page.bytes(), from, Math.min(BUFFER_BYTES, page.length() - from))
                    .flip();
        }
        return buffers;
    }

    public void release(ByteBuffer[] buffers) {
        for (ByteBuffer buffer : buffers) {
            spare.add(buffer);
        }
    }
}
