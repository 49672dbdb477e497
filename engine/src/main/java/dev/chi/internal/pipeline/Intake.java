package dev.chi.internal.pipeline;

import dev.chi.internal.io.FileRanges;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides what is read next, and by whom. Any thread may call any method.
 *
 * <p>While anything can be read, one ticket waits in the workers' queue. The worker that draws it takes the earliest work
 * that has room in the window: a turn at an open input, a range of a plain file, or a new input. So reading goes on at the
 * pace of the workers, on as many of them as it takes. An input that can block has a thread of its own for its turns,
 * since a worker stuck in a silent pipe could neither search nor be cancelled.
 */
final class Intake<P> {
    /** The heap for each open input, which may hold a decompressor's dictionary. */
    private static final long HEAP_PER_INPUT = 16 << 20;

    private static final long OPENING_BYTES = 1 << 16;

    private final Pipeline<P> run;
    private final Inputs inputs;
    private final Prefix prefix;
    private final int rangeBytes;
    private final int atOnce;

    // Guarded by this.
    private final List<Reading<P>> open = new ArrayList<>();
    private boolean ticketQueued;

    /** Whether something could be read if the window had room. Set before the window is asked, so no release is missed. */
    private volatile boolean cramped;

    private volatile boolean ended;

    Intake(Pipeline<P> run, Inputs inputs, long heap) {
        this.run = run;
        this.inputs = inputs;
        Plan plan = run.plan;
        this.prefix = inputs.placed() ? Prefix.none() : new Prefix(plan.start, plan.shards > 1);
        this.rangeBytes = plan.countOnly ? 1 << 18 : 1 << 17;
        int threads = run.workers.threads();
        this.atOnce =
                inputs.parts().isPresent() ? threads : (int) Math.max(1, Math.min(threads, heap / HEAP_PER_INPUT));
    }

    boolean ended() {
        return ended;
    }

    boolean cramped() {
        return cramped;
    }

    /** Called when the window has more room. */
    void roomMade() {
        if (cramped) {
            offer();
        }
    }

    /** Hands out whatever can be done now. */
    synchronized void offer() {
        long since = SerialTime.now();
        find(false);
        run.serial.addLocked(since);
    }

    /**
     * Grants their turns to inputs with threads, and queues a ticket if a worker could do something.
     *
     * @param take whether the caller does the first such thing itself, which is then returned
     */
    private @Nullable Runnable find(boolean take) {
        if (run.cancelled() || ended) {
            return null;
        }
        cramped = true;
        boolean refused = false;
        boolean ranged = false;
        boolean more = false;
        Runnable work = null;
        for (int i = 0; i < open.size(); i++) {
            Reading<P> reading = open.get(i);
            FileRanges ranges = reading.ranges;
            // Only the earliest such file is read by ranges, since it alone can occupy all workers.
            boolean hasRange = ranges != null && !ranged && ranges.hasUnclaimed();
            ranged |= hasRange;
            boolean range = hasRange && ranges != null && ranges.claimed() <= run.workers.threads();
            boolean turn = wantsTurn(reading, range);
            if (!turn && !range) {
                continue;
            }
            if (!hasRoom(reading)) {
                refused = true;
            } else if (reading.strand.piped) {
                grant(reading);
                reading.signal.release();
            } else if (take && work == null) {
                work = turn || ranges == null ? turnAt(reading) : rangeOf(reading, ranges);
                more = hasRange;
            } else {
                more = true;
            }
        }
        if (!more
                && !ranged
                && inputs.hasNext()
                && open.size() < atOnce
                && (open.isEmpty() || !inputs.nextMustWait())) {
            if (!run.writer.hasRoomForInput(OPENING_BYTES, atOnce)) {
                refused = true;
            } else if (take && work == null) {
                work = openNext();
                more = inputs.hasNext();
            } else {
                more = true;
            }
        }
        cramped = refused;
        if (more && !ticketQueued) {
            ticketQueued = true;
            run.workers.execute(() -> run.guard(this::drawTicket));
        }
        if (open.isEmpty() && !inputs.hasNext()) {
            prefix.checkPassed();
            ended = true;
            run.writer.wake();
        }
        return work;
    }

    private boolean wantsTurn(Reading<P> reading, boolean rangeIsFree) {
        if (reading.taken || reading.awaitsPositions()) {
            return false;
        }
        FileRanges ranges = reading.ranges;
        return ranges == null || !(ranges.awaitsRange() || (rangeIsFree && ranges.claimed() == 0));
    }

    private boolean hasRoom(Reading<P> reading) {
        if (!reading.taken && reading.hasBacklog()) {
            return true;
        }
        return run.writer.isDue(reading.strand)
                ? run.window.hasRoomWhenDue(reading.lastEstimate, reading.strand.weight())
                : run.window.hasRoom(reading.lastEstimate);
    }

    private void drawTicket() {
        Runnable work;
        synchronized (this) {
            long since = SerialTime.now();
            ticketQueued = false;
            work = find(true);
            run.serial.addLocked(since);
        }
        if (work != null) {
            work.run();
        }
    }

    private void grant(Reading<P> reading) {
        reading.charged = reading.lastEstimate;
        reading.strand.addWeight(reading.charged);
        reading.taken = true;
    }

    private Runnable turnAt(Reading<P> reading) {
        grant(reading);
        return () -> takeTurns(reading);
    }

    private Runnable rangeOf(Reading<P> reading, FileRanges ranges) {
        Runnable range = ranges.claim(rangeBytes);
        return () -> {
            range.run();
            if (afterRange(reading)) {
                takeTurns(reading);
            }
        };
    }

    private synchronized boolean afterRange(Reading<P> reading) {
        long since = SerialTime.now();
        boolean granted = grantIfPrepared(reading);
        run.serial.addLocked(since);
        return granted;
    }

    /** Numbering prepared lines is too little work to wait for a ticket. */
    private boolean grantIfPrepared(Reading<P> reading) {
        FileRanges ranges = reading.ranges;
        if (ranges != null && ranges.hasLines() && wantsTurn(reading, false) && hasRoom(reading) && !run.cancelled()) {
            grant(reading);
            return true;
        }
        find(false);
        return false;
    }

    private Runnable openNext() {
        Feed feed = inputs.next();
        Reading<P> reading = new Reading<>(run, prefix, feed, run.writer.newStrand(feed));
        reading.first = open.isEmpty();
        open.add(reading);
        grant(reading);
        return () -> begin(reading);
    }

    private void begin(Reading<P> reading) {
        if (!reading.feed.mayWait()) {
            takeTurns(reading);
            return;
        }
        Thread thread = new Thread(() -> run.guard(() -> readPipe(reading)), "chi-reader");
        // It is never joined: after a cancellation it may be stuck in a read from a silent pipe.
        thread.setDaemon(true);
        reading.strand.piped = true;
        thread.start();
    }

    private void readPipe(Reading<P> reading) {
        try {
            if (reading.strand.inherited()) {
                endTurn(reading, false);
            }
            while (!run.cancelled() && !reading.strand.ended()) {
                takeTurns(reading);
                if (!reading.strand.ended()) {
                    reading.signal.acquireUninterruptibly();
                }
            }
        } finally {
            if (!reading.strand.ended()) {
                reading.feed.close();
            }
        }
    }

    /** Uses the turn that was granted, and any that follow at once. A turn that runs out of memory is repeated alone. */
    private void takeTurns(Reading<P> reading) {
        for (boolean granted = true; granted && !run.cancelled(); ) {
            long since = SerialTime.now();
            Reading.State state = reading.read();
            reading.nanos += SerialTime.now() - since;
            granted = state == Reading.State.OUT_OF_MEMORY
                    ? run.admission.enter(Admission.ALONE, () -> run.guard(() -> resume(reading)))
                    : endTurn(reading, state == Reading.State.MORE);
        }
    }

    private void resume(Reading<P> reading) {
        if (reading.strand.piped) {
            reading.signal.release();
        } else {
            takeTurns(reading);
        }
    }

    /** Returns whether the caller has another turn. */
    private boolean endTurn(Reading<P> reading, boolean more) {
        reading.strand.addWeight(-reading.charged);
        if (run.cancelled()) {
            return false;
        }
        if (!more) {
            reading.feed.close();
            reading.strand.end(reading.feed.failed());
            run.serial.addInput(reading.nanos);
            run.writer.wake();
        }
        synchronized (this) {
            long since = SerialTime.now();
            if (more) {
                reading.lastEstimate = reading.estimate;
                reading.taken = false;
            } else {
                open.remove(reading);
                if (!open.isEmpty()) {
                    open.get(0).first = true;
                }
            }
            boolean granted = grantIfPrepared(reading);
            run.serial.addLocked(since);
            return granted;
        }
    }

    /** Ends the reads that are under way, as far as that is possible. */
    synchronized void abort() {
        for (Reading<P> reading : open) {
            reading.feed.abort();
            reading.signal.release();
        }
    }

    /** Closes the files, once the workers have ended. */
    synchronized void close() {
        for (Reading<P> reading : open) {
            if (!reading.strand.piped) {
                reading.feed.close();
            }
        }
    }
}
