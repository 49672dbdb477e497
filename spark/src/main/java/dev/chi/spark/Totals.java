package dev.chi.spark;

import dev.chi.batch.Counts;
import java.io.Serializable;
import java.util.SortedMap;
import java.util.TreeMap;

/** How the records of a task, or of several, ended. */
final class Totals implements Serializable {
    private static final long serialVersionUID = 1;

    private final TreeMap<Integer, Long> byChi = new TreeMap<>();
    private long bounded;
    private long errors;
    private long faults;

    /** The counts of a first pass. Its bounded graphs are left out if a second pass will count them. */
    static Totals of(Counts counts, boolean lastPass) {
        Totals totals = new Totals();
        totals.byChi.putAll(counts.byChi());
        totals.bounded = lastPass ? counts.bounded() : 0;
        totals.errors = counts.errors() + counts.faults();
        totals.faults = counts.faults();
        return totals;
    }

    static Totals of(Answer answer) {
        Totals totals = new Totals();
        Integer chi = answer.chi();
        if (chi != null) {
            totals.byChi.put(chi, 1L);
        } else if (answer instanceof Answer.Failure failure) {
            totals.errors = 1;
            totals.faults = failure.fault() ? 1 : 0;
        } else {
            totals.bounded = 1;
        }
        return totals;
    }

    void add(Totals other) {
        other.byChi.forEach((chi, graphs) -> byChi.merge(chi, graphs, Long::sum));
        bounded += other.bounded;
        errors += other.errors;
        faults += other.faults;
    }

    SortedMap<Integer, Long> byChi() {
        return byChi;
    }

    long bounded() {
        return bounded;
    }

    /** Faults included. */
    long errors() {
        return errors;
    }

    long optimal() {
        return byChi.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The exit code that the chi command would give. */
    int exitCode() {
        return faults > 0 ? 4 : errors > 0 ? 1 : bounded > 0 ? 3 : 0;
    }
}
