package dev.chi.internal.pipeline;

import dev.chi.batch.Counts;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** The mutable form of {@link Counts}, for one thread at a time. */
public final class Tally {
    /** Indexed by chromatic number, and at least as long as the small-graph solver needs. */
    public long[] byChi = new long[65];

    private long decided;
    private long bounded;
    private long errors;
    private long faults;

    public void add(Finding finding) {
        if (finding.answered()) {
            addAnswer(finding.lower(), finding.upper());
        } else if (finding.fault()) {
            faults++;
        } else if (finding.error().isPresent()) {
            errors++;
        } else {
            bounded++;
        }
    }

    public void addAnswer(int lower, int upper) {
        if (lower == upper) {
            addChi(upper, 1);
        } else {
            decided++;
        }
    }

    public void add(Tally other) {
        for (int chi = other.byChi.length - 1; chi >= 0; chi--) {
            if (other.byChi[chi] > 0) {
                addChi(chi, other.byChi[chi]);
            }
        }
        addUnproven(other.decided, other.bounded, other.errors, other.faults);
    }

    public void add(Counts counts) {
        for (var entry : counts.byChi().entrySet()) {
            addChi(entry.getKey(), entry.getValue());
        }
        addUnproven(counts.decided(), counts.bounded(), counts.errors(), counts.faults());
    }

    public long total() {
        long sum = decided + bounded + errors + faults;
        for (long graphs : byChi) {
            sum += graphs;
        }
        return sum;
    }

    long unanswered() {
        return bounded + errors + faults;
    }

    /** Writes what {@link #readFrom} reads: the chromatic numbers that occur, each with its count, then -1 and the rest. */
    void writeTo(DataOutput out) throws IOException {
        for (int chi = 0; chi < byChi.length; chi++) {
            if (byChi[chi] > 0) {
                out.writeInt(chi);
                out.writeLong(byChi[chi]);
            }
        }
        out.writeInt(-1);
        for (long graphs : new long[] {decided, bounded, errors, faults}) {
            out.writeLong(graphs);
        }
    }

    static Tally readFrom(DataInput in) throws IOException {
        Tally tally = new Tally();
        for (int chi; (chi = in.readInt()) >= 0; ) {
            tally.addChi(chi, in.readLong());
        }
        tally.addUnproven(in.readLong(), in.readLong(), in.readLong(), in.readLong());
        return tally;
    }

    boolean hasErrors() {
        return errors > 0;
    }

    public Counts counts() {
        SortedMap<Integer, Long> occurring = new TreeMap<>();
        for (int chi = 0; chi < byChi.length; chi++) {
            if (byChi[chi] > 0) {
                occurring.put(chi, byChi[chi]);
            }
        }
        return new Counts(occurring, decided, bounded, errors, faults);
    }

    private void addChi(int chi, long graphs) {
        if (chi >= byChi.length) {
            byChi = Arrays.copyOf(byChi, chi + 1);
        }
        byChi[chi] += graphs;
    }

    private void addUnproven(long moreDecided, long moreBounded, long moreErrors, long moreFaults) {
        decided += moreDecided;
        bounded += moreBounded;
        errors += moreErrors;
        faults += moreFaults;
    }
}
