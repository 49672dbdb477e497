package dev.chi.batch;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How the records of a batch ended. Each is counted once.
 *
 * @param byChi how many graphs are proven to have each chromatic number that occurs
 * @param decided graphs whose bounds did not meet, but decided the range that was asked for
 * @param bounded graphs left open by a limit or by cancellation
 * @param errors records that could not be read, or did not fit in memory
 * @param faults graphs on which Chi itself failed
 */
public record Counts(SortedMap<Integer, Long> byChi, long decided, long bounded, long errors, long faults) {
    /** No records. */
    public static final Counts NONE = new Counts(new TreeMap<>(), 0, 0, 0, 0);

    /** Copies the map. */
    public Counts {
        byChi = Collections.unmodifiableSortedMap(new TreeMap<>(byChi));
    }

    /** The graphs whose chromatic number is proven. */
    public long optimal() {
        long sum = 0;
        for (long graphs : byChi.values()) {
            sum += graphs;
        }
        return sum;
    }

    /** All records. */
    public long total() {
        return optimal() + decided + bounded + errors + faults;
    }
}
