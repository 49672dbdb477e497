package dev.chi.internal.pipeline;

import dev.chi.batch.Checkpoint;
import dev.chi.batch.Counts;

/**
 * Adds up what was written, and reports the points from which a later run can go on. For the writer alone.
 *
 * <p>A generator has them only between parts, since it may not give the same graphs in the same order twice.
 */
final class Checkpoints {
    private final Plan plan;
    private final boolean byParts;
    private final Tally written = new Tally();
    private long position;
    private long digest;
    private boolean ended;

    Checkpoints(Plan plan, boolean byParts) {
        this.plan = plan;
        this.byParts = byParts;
        position = plan.start.position();
        digest = plan.start.digest();
        written.add(plan.start.counts());
    }

    /** Whether workers must take the digest of their records. */
    boolean needDigests() {
        return plan.checkpoints != null && !byParts;
    }

    /** Whether something was written that a later run must do again, and with it all that follows. */
    boolean ended() {
        return ended;
    }

    Counts counts() {
        return written.counts();
    }

    void after(Delivery<?> delivery, boolean piped) {
        written.add(delivery.tally());
        ended |= delivery.cutShort();
        if (needDigests()) {
            position += delivery.records();
            digest = delivery.digest().after(digest);
            // A bad last record may be half a line from a killed producer, so it is not final until another follows.
            if (!piped || !delivery.tally().hasErrors()) {
                report();
            }
        }
    }

    void afterInput(boolean failed) {
        ended |= failed;
        if (byParts) {
            position++;
            report();
        }
    }

    private void report() {
        if (plan.checkpoints != null && !ended) {
            plan.checkpoints.accept(new Checkpoint(position, digest, written.counts()));
        }
    }
}
