package dev.chi.internal.small;

/**
 * Counts graphs by their maximum degree, clique number and chromatic number, which a table or a group gives with next to
 * no work. Only a profile that has been opened is counted, so that the caller has seen a graph of each. One thread owns it.
 */
public final class Profiles {
    /** Each number of a graph in a table or a group has five bits. */
    private static final int COUNT = 1 << 15;

    /** One more than the graphs of an open profile, and 0 for the others. */
    private final long[] counts = new long[COUNT];

    /** The graphs of the last run of records. */
    int run;

    static int of(int maxDegree, int omega, int chi) {
        return (omega << 5 | chi) << 5 | maxDegree;
    }

    /** Counts a graph if its profile is open, and says so. */
    boolean add(int profile) {
        long count = counts[profile];
        if (count != 0) {
            counts[profile] = count + 1;
        }
        return count != 0;
    }

    /** Says whether it was closed. */
    public boolean open(int profile) {
        boolean closed = counts[profile] == 0;
        counts[profile] = Math.max(1, counts[profile]);
        return closed;
    }

    /** Returns the graphs that it has counted. */
    public long close(int profile) {
        long graphs = counts[profile] - 1;
        counts[profile] = 0;
        return graphs;
    }

    public int run() {
        return run;
    }
}
