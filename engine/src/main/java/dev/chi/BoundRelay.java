package dev.chi;

import dev.chi.internal.search.Question;
import dev.chi.internal.search.SharedBounds;

/** Passes the racing improvements of one solve to its listener one at a time, each tighter than the last. */
final class BoundRelay implements Runnable {
    private final SharedBounds bounds;
    private final BoundListener listener;
    private int lower = -1;
    private int upper = -1;

    BoundRelay(int order, Question question, BoundListener listener) {
        this.listener = listener;
        this.bounds = new SharedBounds(order, question, this);
    }

    SharedBounds bounds() {
        return bounds;
    }

    @Override
    public synchronized void run() {
        int newLower = bounds.lower();
        int newUpper = bounds.upper();
        if (newLower != lower || newUpper != upper) {
            lower = newLower;
            upper = newUpper;
            listener.improved(lower, upper);
        }
    }
}
