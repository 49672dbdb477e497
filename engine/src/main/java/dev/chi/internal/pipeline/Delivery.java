package dev.chi.internal.pipeline;

/**
 * What became of consecutive records of one block, on its way to the writer.
 *
 * @param records how many they are, those of other shards included
 * @param weight the memory that it holds, as the window counts it
 * @param cutShort whether the run was cancelled before they were finished
 */
record Delivery<P>(P part, Tally tally, int records, Digest digest, long weight, boolean cutShort) {}
