package dev.chi.batch;

/**
 * Consecutive finished records of one parcel, on their way to the writer.
 *
 * @param nextPosition the position in the whole input of the record after them
 * @param cutShort whether the run was cancelled before they were finished
 */
record Piece<P>(
        Parcel parcel, int from, int to, long nextPosition, long weight, P part, Tally tally, boolean cutShort) {}
