package dev.chi;

import dev.chi.internal.search.Question;
import dev.chi.internal.search.SharedBounds;
import org.jspecify.annotations.Nullable;

/** Passes the racing improvements of one solve to its listener one at a time, each tighter than the last. */
final class BoundRelay implements Runnable {
    private final SharedBounds bounds;
    private final BoundListener listener;
    private final @Nullable Justification justification;
    private int lower = -1;
    private int upper = -1;
    private volatile @Nullable Throwable failure;

    BoundRelay(int order, Question question, BoundListener listener, @Nullable Justification justification) {
        this.justification = justification;
        this.listener = listener;
        this.bounds = new SharedBounds(order, question, this);
    }

    @Nullable
    Justification justification() {
        return justification;
    }

    SharedBounds bounds() {
        return bounds;
    }

    /** Keeps what the listener throws, which would otherwise unwind through an engine on any of its threads. */
    @Override
    public synchronized void run() {
        if (justification != null) {
            justification.note(bounds.lowerBound());
        }
        int newLower = bounds.lower();
        int newUpper = bounds.upper();
        if (failure == null && (newLower != lower || newUpper != upper)) {
            lower = newLower;
            upper = newUpper;
            try {
                listener.improved(lower, upper);
            } catch (Throwable thrown) {
                failure = thrown;
            }
        }
    }

    boolean reportingOnThisThread() {
        return Thread.holdsLock(this);
    }

    boolean failed() {
        return failure != null;
    }

    /** Throws what the listener threw, if anything. Kotlin and Scala can throw checked exceptions too. */
    void throwFailure() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw new IllegalStateException(failure);
        }
    }
}
