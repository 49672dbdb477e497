package dev.chi.internal.pipeline;

import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.pipeline.OrderedSlots.Slot;

/**
 * Consecutive records of one block that wait to be solved, and the slot for their output.
 *
 * @param record the number in the block of the first record, from 0
 * @param from the offset of the first record
 * @param to the offset after the last record
 */
record Chunk<P>(Strand<P> strand, Block block, int record, int from, int to, Slot<Delivery<P>> slot) {}
