package dev.chi.internal.pipeline;

import dev.chi.batch.SpoolingSink;
import dev.chi.internal.pipeline.OrderedSlots.Slot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The output of one input, in order. Workers fill its slots, and the writer empties them once the strands before it are
 * finished. Until then, the workers move a generator's deliveries on to a spool, so that they hold no memory.
 *
 * <p>All that is read or solved, and neither written nor spooled, has weight. So a strand whose input has ended is
 * finished when its weight is 0.
 */
final class Strand<P> {
    private final Window window;
    private final AtomicLong weight = new AtomicLong();
    private final OrderedSlots<Delivery<P>> slots;
    private final @Nullable Spool spool;
    private final @Nullable SpoolingSink<P> sink;

    /** The open slot at the end of the chain, which belongs to whoever reads the input. */
    Slot<Delivery<P>> tail = new Slot<>();

    /** Whether the input comes from another program, which may be cut off anywhere. Set before the first read. */
    volatile boolean piped;

    private volatile boolean ended;
    private volatile boolean failed;

    /** Whether workers still move deliveries to the spool. It changes under the lock, and only to false. */
    private volatile boolean spooling;

    private boolean cutShort;

    /** Whether a write to the spool has failed, so that it must not be read. */
    private boolean broken;

    private @Nullable Boolean inherited;

    /** The writer's: whether the spool may have more. */
    private boolean replaying;

    /** There is a spool only if there is also a sink that can use it. */
    Strand(Window window, @Nullable Spool spool, @Nullable SpoolingSink<P> sink) {
        this.window = window;
        this.slots = new OrderedSlots<>(tail);
        this.spool = spool;
        this.sink = sink;
        this.spooling = spool != null;
        this.replaying = spool != null;
    }

    long weight() {
        return weight.get();
    }

    void addWeight(long bytes) {
        weight.addAndGet(bytes);
        window.add(bytes);
    }

    /** Gives back the weight of a delivery that was written or spooled. */
    void release(Delivery<P> delivery) {
        window.addOutput(-delivery.weight());
        addWeight(-delivery.weight());
    }

    /** Whether an earlier run has left all of this strand's output, so that the input need not be read. */
    synchronized boolean inherited() {
        if (inherited == null) {
            inherited = spool != null && spool.inherit();
            spooling &= !inherited;
        }
        return inherited;
    }

    /** Says that the input has no more blocks. */
    void end(boolean inputFailed) {
        failed = inputFailed;
        ended = true;
        collect();
    }

    boolean ended() {
        return ended;
    }

    boolean failed() {
        return failed;
    }

    /** Moves what is ready to the spool, if the writer has not come yet. */
    void collect() {
        if (spooling && spool != null && sink != null) {
            try {
                collect(spool, sink);
            } catch (IOException e) {
                throw new UncheckedIOException(spool.failure(e));
            }
        }
    }

    private synchronized void collect(Spool into, SpoolingSink<P> packer) throws IOException {
        for (Delivery<P> delivery; spooling && !broken && (delivery = slots.poll()) != null; ) {
            broken = true;
            into.add(delivery, packer);
            broken = false;
            cutShort |= delivery.cutShort();
            release(delivery);
        }
        if (spooling && !broken && finished()) {
            broken = true;
            into.seal(!failed && !cutShort);
            broken = false;
            spooling = false;
        }
    }

    /**
     * Makes the writer the one who takes the deliveries from now on, and returns whether it did.
     *
     * @param keep whether a later run will need this part, which must then reach the spool as a whole first
     */
    synchronized boolean takeOver(boolean keep) {
        if (broken || (!inherited() && spooling && keep && spool != null && spool.keeps())) {
            return false;
        }
        spooling = false;
        return true;
    }

    /** For the writer that has taken over: the next delivery, or null if none is ready. */
    @Nullable
    Delivery<P> poll() throws IOException {
        Delivery<P> spooled = replaying && spool != null && sink != null ? spool.poll(sink) : null;
        replaying = spooled != null;
        return replaying ? spooled : slots.poll();
    }

    /** For the writer: whether nothing more can be passed on before this slot is filled. */
    synchronized boolean awaits(Slot<Delivery<P>> slot) {
        return slots.isNext(slot);
    }

    boolean finished() {
        return ended && weight.get() == 0;
    }

    synchronized void close(boolean needed) {
        spooling = false;
        if (spool != null) {
            spool.close(needed);
        }
    }
}
