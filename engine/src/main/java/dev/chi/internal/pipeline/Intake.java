package dev.chi.internal.pipeline;

import dev.chi.internal.io.FileRanges;
import dev.chi.internal.process.ChildProcess;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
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
    private static final int RANGE_BYTES = 1 << 17;

    private final Pipeline<P> run;
    private final Feeds inputs;
    private final Prefix prefix;

    private final int atOnce;
    private final Tickets tickets;

    /** Guarded by the tickets. */
    private final List<Reading<P>> open = new ArrayList<>();

    private volatile boolean ended;

    Intake(Pipeline<P> run, Feeds inputs) {
        this.run = run;
        this.inputs = inputs;
        Plan plan = run.plan;
        this.prefix = inputs.placed() ? Prefix.none() : new Prefix(plan.start, plan.hasShards() || plan.numbered);

        this.tickets = new Tickets(ticket -> run.workers.execute(() -> run.guard(ticket)), this::look);
        int threads = run.workers.threads();
        this.atOnce = inputs.parts().isPresent()
                ? ChildProcess.atOnce(threads)
                : (int) Math.max(1, Math.min(threads, plan.heap / HEAP_PER_INPUT));
    }

    boolean ended() {
        return ended;
    }

    boolean cramped() {
        return tickets.cramped();
    }

    /** Called when the window has more room. */
    void roomMade() {
        tickets.roomMade();
    }

    /** Hands out whatever can be done now. */
    void offer() {
        tickets.offer();
    }

    private Found look(boolean take) {
        long since = SerialTime.now();
        Found found = run.cancelled() || ended ? new Found(null, false, false) : find(take);
        run.serial.addLocked(since);
        return found;
    }

    /** Grants their turns to inputs with threads, and finds what a worker could do. */
    private Found find(boolean take) {
        boolean refused = false;
        boolean ranged = false;
        boolean more = false;
        Runnable work = null;
        // Whoever draws the ticket looks further, so only pipes are a reason to go on once one is needed.
        for (int i = 0; i < open.size() && (tickets.piped || !more); i++) {
            Reading<P> reading = open.get(i);
            FileRanges ranges = reading.ranges;
            // Only the earliest such file is read by ranges, since it alone can occupy all workers.
            boolean hasRange = ranges != null && !ranged && ranges.hasUnclaimed();
            ranged |= hasRange;
            boolean range =
                    hasRange && ranges != null && !reading.mustHold() && ranges.claimed() <= run.workers.threads();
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
        if (open.isEmpty() && !inputs.hasNext()) {
            prefix.checkPassed();
            ended = true;
            run.writer.wake();
        }
        return new Found(work, more, refused);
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

    private void grant(Reading<P> reading) {
        reading.charged = reading.lastEstimate;
        reading.strand.addWeight(reading.charged);
        reading.taken = true;
    }

    private Runnable turnAt(Reading<P> reading) {
        grant(reading);
        return () -> takeTurn(reading);
    }

    private Runnable rangeOf(Reading<P> reading, FileRanges ranges) {
        Runnable range = ranges.claim(rangeBytes(ranges.size()));
        return () -> {
            range.run();
            tickets.decide(() -> afterRange(reading));
        };
    }

    /**
     * A range costs one turn whatever its size, so many threads take larger ones, as long as the file and the heap have several
     * for each thread. Printed records take ten times their room in the window, so theirs stay smaller.
     */
    private int rangeBytes(long fileBytes) {
        long threads = run.workers.threads();
        long affordable = Math.min(fileBytes / 4, run.plan.heap / 16) / threads;
        long least = run.plan.countOnly ? 2 : 1;
        int most = run.plan.countOnly ? 16 : 2;
        return (int) Math.max(least * RANGE_BYTES, Math.min(affordable, Math.min(threads / 4, most) * RANGE_BYTES));
    }

    /** Numbering the lines that were just prepared is too little work to wait for a ticket. */
    private @Nullable Runnable afterRange(Reading<P> reading) {
        FileRanges ranges = reading.ranges;
        return ranges != null && ranges.hasLines() && wantsTurn(reading, false) && hasRoom(reading)
                ? turnAt(reading)
                : tickets.find(false);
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
            takeTurn(reading);
            return;
        }
        Thread thread = new Thread(() -> run.guard(() -> readPipe(reading)), "chi-reader");
        // It is never joined: after a cancellation it may be stuck in a read from a silent pipe.
        thread.setDaemon(true);
        reading.strand.piped = true;
        tickets.piped = true;
        thread.start();
    }

    private void readPipe(Reading<P> reading) {
        try {
            if (reading.strand.inherited()) {
                endTurn(reading, false);
            }
            while (!run.cancelled() && !reading.strand.ended()) {
                takeTurn(reading);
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

    /** Uses the turn that was granted. If it runs out of memory, it is repeated alone. */
    private void takeTurn(Reading<P> reading) {
        if (run.cancelled()) {
            return;
        }
        List<Chunk<P>> chunks = new ArrayList<>();
        long since = SerialTime.now();
        Reading.State state = reading.read(reading.strand.piped ? this::solve : chunks::add);
        reading.nanos += SerialTime.now() - since;
        if (state != Reading.State.OUT_OF_MEMORY) {
            endTurn(reading, state == Reading.State.MORE);
        }
        // Waking workers is no part of a turn, unless the next read of a pipe could hold the chunks up.
        chunks.forEach(this::solve);
        if (state == Reading.State.OUT_OF_MEMORY
                && run.admission.enter(Admission.ALONE, () -> run.guard(() -> resume(reading)))) {
            resume(reading);
        }
    }

    private void solve(Chunk<P> chunk) {
        run.workers.execute(new ChunkTask<>(run, chunk));
    }

    private void resume(Reading<P> reading) {
        if (reading.strand.piped) {
            reading.signal.release();
        } else {
            takeTurn(reading);
        }
    }

    private void endTurn(Reading<P> reading, boolean more) {
        reading.strand.addWeight(-reading.charged);
        if (run.cancelled()) {
            return;
        }
        if (!more) {
            reading.feed.close();
            reading.strand.end(reading.feed.failed());
            run.serial.addInput(reading.nanos);
            run.writer.wake();
        }
        tickets.decide(() -> {
            if (more) {
                reading.lastEstimate = reading.estimate;
                reading.taken = false;
            } else {
                open.remove(reading);
                if (!open.isEmpty()) {
                    open.get(0).first = true;
                }
            }
            return tickets.find(false);
        });
    }

    /** Ends the reads that are under way, as far as that is possible. */
    void abort() {
        synchronized (tickets) {
            for (Reading<P> reading : open) {
                reading.feed.abort();
                reading.signal.release();
            }
        }
    }

    /** Closes the files, once the workers have ended. */
    void close() {
        synchronized (tickets) {
            for (Reading<P> reading : open) {
                if (!reading.strand.piped) {
                    reading.feed.close();
                }
            }
        }
    }

    /**
     * What a look at the inputs found.
     *
     * @param work what the caller has taken on
     * @param more whether another worker could do something
     * @param refused whether something could be read if the window had room
     */
    record Found(@Nullable Runnable work, boolean more, boolean refused) {}

    interface Finder {
        /** Called under the tickets' lock. With {@code take}, the caller does the first thing that a worker could do. */
        Found look(boolean take);
    }

    /** Keeps a ticket queued whenever something can be read. It knows nothing of inputs, so that it can be model checked. */
    static class Tickets {
        private final Executor workers;
        private final Finder finder;

        /** Guarded by this. */
        private boolean wanted;

        /** Written under the lock. */
        private volatile boolean queued;

        /** Whether the last look was refused room. Set before the window is asked, so no release is missed. */
        private volatile boolean cramped;

        /** Whether any input has had a thread of its own, which waits for no ticket. */
        volatile boolean piped;

        Tickets(Executor workers, Finder finder) {
            this.workers = workers;
            this.finder = finder;
        }

        boolean cramped() {
            return cramped;
        }

        /** A ticket that is yet to be drawn will find the room itself. */
        void roomMade() {
            if (cramped() && (piped || !queued)) {
                offer();
            }
        }

        void offer() {
            decide(() -> find(false));
        }

        /** Takes a step under the lock. After it, queues a ticket, which can mean waking a thread, and does the step's work. */
        void decide(Supplier<@Nullable Runnable> step) {
            Runnable work;
            boolean ticket;
            synchronized (this) {
                work = step.get();
                ticket = wanted && !queued;
                queued |= ticket;
            }
            if (ticket) {
                workers.execute(this::draw);
            }
            if (work != null) {
                work.run();
            }
        }

        /** Only within a step. */
        @Nullable
        Runnable find(boolean take) {
            cramped = true;
            Found found = finder.look(take);
            cramped = found.refused();
            wanted = found.more();
            return found.work();
        }

        private void draw() {
            decide(() -> {
                queued = false;
                return find(true);
            });
        }
    }
}
