package dev.chi.internal.pipeline;

import dev.chi.internal.io.bytes.Limits;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** How some records ended, for one thread at a time. */
@SuppressWarnings("EnumOrdinal") // Resume states hold these numbers, so a new ending goes last.
public final class Tally {
    private static final int ENDINGS = Ending.values().length;

    /** The endings that every release has written after the chromatic numbers. */
    private static final int FIRST_ENDINGS = 4;

    /** Indexed by chromatic number, and at least as long as the small-graph solver needs. */
    public long[] byChi = new long[65];

    private final long[] endings = new long[ENDINGS];

    public void addChi(int chi, long graphs) {
        if (chi >= byChi.length) {
            byChi = Arrays.copyOf(byChi, chi + 1);
        }
        byChi[chi] += graphs;
    }

    public void add(Ending ending, long graphs) {
        endings[ending.ordinal()] += graphs;
    }

    public Tally add(Tally other) {
        return add(other, 1);
    }

    public void subtract(Tally other) {
        add(other, -1);
    }

    private Tally add(Tally other, int sign) {
        for (int chi = other.byChi.length - 1; chi >= 0; chi--) {
            addChi(chi, sign * other.byChi[chi]);
        }
        for (int ending = 0; ending < ENDINGS; ending++) {
            endings[ending] += sign * other.endings[ending];
        }
        return this;
    }

    public long of(Ending ending) {
        return endings[ending.ordinal()];
    }

    /** How many graphs are proven to have each chromatic number that occurs. */
    public SortedMap<Integer, Long> chis() {
        SortedMap<Integer, Long> occurring = new TreeMap<>();
        for (int chi = 0; chi < byChi.length; chi++) {
            if (byChi[chi] > 0) {
                occurring.put(chi, byChi[chi]);
            }
        }
        return occurring;
    }

    public long answered() {
        long sum = of(Ending.DECIDED) + of(Ending.IMPOSSIBLE);
        for (long graphs : byChi) {
            sum += graphs;
        }
        return sum;
    }

    /** Errors and faults. */
    public long failed() {
        return of(Ending.ERROR) + of(Ending.FAULT);
    }

    /** The records that more time could improve. */
    public long open() {
        return of(Ending.BOUNDED) + of(Ending.UNCERTIFIED);
    }

    public long total() {
        return answered() + of(Ending.BOUNDED) + failed();
    }

    /**
     * Writes pairs of a chromatic number and its count, with a later ending as its negated number. Then come -1 and the counts
     * of the first endings.
     */
    public void writeTo(DataOutput out) throws IOException {
        for (int key = 1 - ENDINGS; key < byChi.length; key++) {
            long graphs = key >= 0 ? byChi[key] : key <= -FIRST_ENDINGS ? endings[-key] : 0;
            if (graphs > 0) {
                out.writeInt(key);
                out.writeLong(graphs);
            }
        }
        out.writeInt(-1);
        for (int ending = 0; ending < FIRST_ENDINGS; ending++) {
            out.writeLong(endings[ending]);
        }
    }

    public static Tally readFrom(DataInput in) throws IOException {
        Tally tally = new Tally();
        for (int key; (key = in.readInt()) != -1; ) {
            if (key <= -ENDINGS || key > Limits.STANDARD.vertices()) {
                throw new IOException("a tally is damaged");
            } else if (key >= 0) {
                tally.addChi(key, in.readLong());
            } else {
                tally.endings[-key] = in.readLong();
            }
        }
        for (int ending = 0; ending < FIRST_ENDINGS; ending++) {
            tally.endings[ending] = in.readLong();
        }
        return tally;
    }
}
