package dev.chi.internal.pipeline;

import dev.chi.internal.io.FileRanges;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.EntryBlock;
import dev.chi.internal.pipeline.OrderedSlots.Slot;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An input that is being read. The {@link Intake} gives out turns at it, to one thread at a time. */
final class Reading<P> {
    /** A turn ends once it has read this much, so that one lock serves several small blocks. */
    private static final long TURN_BYTES = 1 << 18;

    volatile Feed feed;
    final Strand<P> strand;
    private final Pipeline<P> run;
    private Prefix prefix;

    /** Not null while a generator's part is compared with what an earlier run has left of it. The prefix is then its own. */
    private @Nullable BegunPart<P> begun;

    /** Blocks that cannot be given a position until the earlier inputs have ended. */
    private final Queue<Block> held = new ArrayDeque<>();

    private boolean opened;
    private boolean exhausted;

    /** Whether the last turn ran out of memory, so that this one has the heap to itself. */
    private boolean alone;

    /** The weight that the next turn is expected to add. Written during a turn. */
    long estimate = TURN_BYTES / 4;

    volatile @Nullable FileRanges ranges;

    // The intake's, written under its lock.
    boolean taken;
    long lastEstimate = estimate;
    long charged;

    /** Where the thread of a piped input waits for its turns. */
    final Semaphore signal = new Semaphore(0);

    /** Whether all earlier inputs have ended. */
    volatile boolean first;

    /** The CPU time of its turns, if that is measured. */
    long nanos;

    /** How a turn ended. After {@code OUT_OF_MEMORY}, the turn must be repeated once it is admitted alone. */
    enum State {
        MORE,
        ENDED,
        OUT_OF_MEMORY
    }

    Reading(Pipeline<P> run, Prefix prefix, Feed feed, Strand<P> strand) {
        this.run = run;
        this.prefix = prefix;
        this.feed = feed;
        this.strand = strand;
    }

    /** Whether a turn would only find that the input must still wait for its positions. */
    boolean awaitsPositions() {
        return !held.isEmpty() && mustHold();
    }

    /** Whether a turn would pass on blocks that are already in the window. */
    boolean hasBacklog() {
        return !held.isEmpty() && !mustHold();
    }

    /** Whether its blocks would have to wait for their positions. */
    boolean mustHold() {
        return !first && !(feed instanceof PartFeed) && prefix.needed();
    }

    /** Takes a turn, and passes on what is ready to be solved. */
    State read(Consumer<Chunk<P>> ready) {
        boolean lastTry = alone;
        alone = false;
        if (!held.isEmpty() && !lastTry) {
            passOn(ready);
        } else if (opened || open()) {
            readBlocks(lastTry, ready);
        }
        if (lastTry) {
            run.admission.leave(Admission.ALONE);
        }
        return alone ? State.OUT_OF_MEMORY : exhausted && held.isEmpty() ? State.ENDED : State.MORE;
    }

    /** Returns whether this turn should read too: not if that needs more room, or if ranges can do it. */
    private boolean open() {
        opened = true;
        BegunPart<P> earlier = strand.begun();
        prefix = earlier == null ? prefix : new Prefix(earlier.end(), false);
        begun = earlier;
        estimate = Math.max(estimate, feed.open());
        ranges = feed.ranges();
        return estimate <= TURN_BYTES && ranges == null;
    }

    private void readBlocks(boolean lastTry, Consumer<Chunk<P>> ready) {
        long weight = 0;
        FileRanges ahead = ranges;
        do {
            Block block;
            try {
                block = feed.next(lastTry);
            } catch (OutOfMemoryError e) {
                if (lastTry) {
                    throw e;
                }
                alone = true;
                return;
            }
            if (begun != null && feed.failed() && block instanceof EntryBlock) {
                // Only the failure is written, and the earlier work waits for the next run.
                forgetBegun();
            } else if (block == null && begun != null && !run.cancelled()) {
                startOver();
                return;
            }
            exhausted = block == null;
            if (block == null || run.cancelled()) {
                return;
            }
            long added = run.plan.weight(block, block.count(), block.length());
            strand.addWeight(added);
            weight += added;
            held.add(block);
            passOn(ready);
        } while (weight < TURN_BYTES && !lastTry && !run.cancelled() && (ahead == null || !ahead.awaitsRange()));
        estimate = weight;
    }

    /** The generator has given other records this time, and they were not solved. */
    private void startOver() {
        Objects.requireNonNull(begun).discard();
        forgetBegun();
        feed = ((PartFeed) feed).restart();
    }

    private void forgetBegun() {
        begun = null;
        prefix = Prefix.none();
    }

    private void passOn(Consumer<Chunk<P>> ready) {
        while (!held.isEmpty() && !mustHold()) {
            dispatch(held.remove(), ready);
        }
    }

    private void dispatch(Block block, Consumer<Chunk<P>> ready) {
        int done = prefix.needed() ? prefix.place(block) : 0;
        BegunPart<P> earlier = begun;
        int from;
        try {
            from = done == 0 ? 0 : prefix.pass(block, done, run.plan);
        } catch (ChangedInput e) {
            if (earlier == null) {
                throw e;
            }
            strand.addWeight(-run.plan.weight(block, block.count(), block.length()));
            startOver();
            return;
        }
        if (earlier != null && !prefix.needed()) {
            begun = null;
            strand.takeOver(earlier);
        }
        if (done > 0) {
            strand.addWeight(-run.plan.weight(block, done, from));
        }
        if (done < block.count()) {
            Slot<Delivery<P>> slot = strand.tail;
            strand.tail = run.after(slot);
            ready.accept(new Chunk<>(strand, block, done, from, block.length(), slot));
        }
    }
}
