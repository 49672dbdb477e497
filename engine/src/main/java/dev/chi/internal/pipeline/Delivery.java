package dev.chi.internal.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * What became of consecutive records of one block, on its way to the writer. For a graph that is set aside it is a hole, which
 * keeps the graph's place in the order.
 *
 * @param records how many they are, those of other shards included
 * @param tentative whether it is an error in a pipe, which may be half a line from a killed producer, and so is not final until
 *     another record follows
 * @param weight the memory that it holds, as the window counts it
 * @param product null for a hole
 * @param aside the name of the graph whose hole this is, or else empty
 */
record Delivery<P>(
        int records,
        Digest digest,
        boolean tentative,
        long weight,
        @Nullable Product<P> product,
        String aside) {}
