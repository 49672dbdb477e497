package dev.chi.batch;

/**
 * A point from which a batch can go on. All records before it were delivered, and none was cut short by cancellation.
 *
 * @param position how many records of the input lie before it, those of other shards included; with a
 *     {@link Generator}, how many of the shard's parts
 * @param digest a checksum of those records, or 0 with a generator
 * @param counts how they ended
 */
public record Checkpoint(long position, long digest, Counts counts) {
    /** The start of any input. */
    public static final Checkpoint START = new Checkpoint(0, 0, Counts.NONE);
}
