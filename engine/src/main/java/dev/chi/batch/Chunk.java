package dev.chi.batch;

import dev.chi.internal.pipeline.OrderedSlots.Slot;

/**
 * Consecutive records of one parcel that wait to be solved, and the slot for their output.
 *
 * @param record the number in the parcel of the first record, from 0
 * @param from the offset of the first record
 * @param to the offset after the last record
 */
record Chunk<P>(Parcel parcel, int record, int from, int to, Slot<Piece<P>> slot) {}
