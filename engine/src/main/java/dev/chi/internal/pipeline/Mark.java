package dev.chi.internal.pipeline;

/**
 * A point from which a run can go on. All records before it were written, and none was cut short by cancellation.
 *
 * @param position how many records lie before it, those of other shards included; with a generator, how many of the
 *     shard's parts
 * @param digest a checksum of those records, or 0 with a generator
 * @param tally how they ended; it does not change
 */
public record Mark(long position, long digest, Tally tally) {
    public static final Mark START = new Mark(0, 0, new Tally());
}
