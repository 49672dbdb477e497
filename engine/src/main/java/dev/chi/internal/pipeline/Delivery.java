package dev.chi.internal.pipeline;

import dev.chi.internal.io.bytes.Block;

/**
 * Consecutive finished records of one block, on their way to the writer.
 *
 * @param nextPosition the position in the whole input of the record after them
 * @param cutShort whether the run was cancelled before they were finished
 */
record Delivery<P>(
        Block block, int from, int to, long nextPosition, long weight, P part, Tally tally, boolean cutShort) {}
