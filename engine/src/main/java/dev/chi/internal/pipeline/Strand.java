package dev.chi.internal.pipeline;

import dev.chi.internal.pipeline.OrderedSlots.Slot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The output of one input, in order. Workers fill its slots, and the writer empties them once the strands before it are
 * finished. Until then, the workers move a generator's deliveries on to a spool, so that they hold no memory. They also do so
 * while the writer waits at a hole, and throughout if the spool is to be kept, since a hole may yet come.
 *
 * <p>All that is read or solved, and neither written nor spooled, has weight. So a strand whose input has ended is
 * finished when its weight is 0.
 */
final class Strand<P> {
    /** The number of the file or of the generator's part, from 0. */
    final int input;

    private final Pipeline<P> run;
    private final AtomicLong weight = new AtomicLong();
    private final OrderedSlots<Delivery<P>> slots;
    private final @Nullable Spool<P> spool;

    /** The open slot at the end of the chain, which belongs to whoever reads the input. */
    Slot<Delivery<P>> tail = new Slot<>();

    /** Whether the input comes from another program, which may be cut off anywhere. Set before the first read. */
    volatile boolean piped;

    private volatile boolean ended;
    private volatile boolean failed;

    /** Whether workers move deliveries to the spool. It changes under the lock. */
    private volatile boolean spooling;

    private boolean sealed;
    private boolean cutShort;

    /** Whether a write to the spool has failed, so that it must not be read. */
    private boolean broken;

    private @Nullable Boolean inherited;

    Strand(Pipeline<P> run, int input, @Nullable Spool<P> spool) {
        this.run = run;
        this.input = input;
        this.slots = new OrderedSlots<>(tail);
        this.spool = spool;
        this.spooling = spool != null;
    }

    long weight() {
        return weight.get();
    }

    void addWeight(long bytes) {
        weight.addAndGet(bytes);
        run.window.add(bytes);
    }

    /** Gives back the weight of a delivery that was written or spooled. */
    void release(Delivery<P> delivery) {
        run.window.addOutput(-delivery.weight());
        addWeight(-delivery.weight());
    }

    /** Whether an earlier run has left all of this strand's output, so that the input need not be read. */
    synchronized boolean inherited() {
        if (inherited == null) {
            List<Aside<P>> holes = new ArrayList<>();
            inherited = spool != null && spool.inherit(delivery -> run.asides.inherit(delivery, holes));
            if (inherited) {
                sealed = true;
                run.asides.revive(holes);
            }
        }
        return inherited;
    }

    /** What an earlier run has left of the start of this strand's output, if anything. */
    @Nullable
    BegunPart<P> begun() {
        BegunPart<P> begun = spool == null ? null : new BegunPart<>(run, input);
        return begun != null && begun.end().position() > 0 ? begun : null;
    }

    /** Comes before any delivery. */
    synchronized void takeOver(BegunPart<P> begun) {
        try {
            if (spool != null && !broken) {
                broken = true;
                begun.moveTo(spool, input);
                broken = false;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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

    /** Moves what is ready to the spool, unless the writer takes it directly. */
    void collect() {
        if (spooling && spool != null) {
            try {
                collect(spool);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private synchronized void collect(Spool<P> into) throws IOException {
        if (!spooling || sealed || broken) {
            return;
        }
        broken = true;
        for (Delivery<P> delivery; (delivery = slots.poll()) != null; ) {
            into.add(delivery);
            cutShort |= delivery.product() != null && delivery.product().cutShort();
            release(delivery);
        }
        if (finished()) {
            into.seal(failed || cutShort ? null : run.plan.keeper);
            sealed = true;
        }
        broken = false;
    }

    /** For the writer, while it waits at one of this strand's holes. */
    void handBack() {
        synchronized (this) {
            spooling = spool != null;
        }
        collect();
    }

    /** For the writer, once the strand is due: the next delivery, or null if none is ready. */
    synchronized @Nullable Delivery<P> poll() throws IOException {
        if (spool == null) {
            return slots.poll();
        } else if (broken) {
            return null;
        }
        spooling = inherited() || run.shelf.keeps();
        // What is about to be written must not be lost with the rest of its part.
        spool.keepAs(BegunPart.spoolName(input));
        return spool.hasUnread() || spooling ? spool.poll() : slots.poll();
    }

    /** For the writer: whether filling this slot would let some output go on, to the writer or to the spool. */
    synchronized boolean awaits(Slot<Delivery<P>> slot, boolean due) {
        return (due || spooling) && slots.isNext(slot);
    }

    private boolean finished() {
        return ended && weight.get() == 0;
    }

    /** Whether it is finished, and its spool was not spoilt. */
    synchronized boolean whole() {
        collect();
        return finished() && !broken;
    }

    /** Lets a later run go on with a part, should this one end first. */
    synchronized void keep() throws IOException {
        if (spool != null && !broken) {
            spool.keepAs(BegunPart.spoolName(input));
        }
    }

    synchronized void close(Consumer<Path> needless) {
        spooling = false;
        broken = true;
        if (spool != null) {
            spool.close(needless);
        }
    }
}
