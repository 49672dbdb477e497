package dev.chi.batch;

import dev.chi.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The tightest bounds that any configuration has claimed for each graph of a segment, and who claimed them.
 *
 * <p>Intervals that meet in pairs have a common point, so a new claim need only be checked against these. Passes follow
 * one another, and within a pass one worker has each graph, so no cell is written by two threads at once.
 */
final class Ledger {
    private final Comparison.Listener listener;
    private final long firstPosition;
    private final int[] lower;
    private final int[] upper;
    private final Configuration[] lowerBy;
    private final Configuration[] upperBy;
    private final BitSet errors = new BitSet();
    private final BitSet disagreements = new BitSet();

    Ledger(List<Parcel> segment, Comparison.Listener listener) {
        this.listener = listener;
        this.firstPosition = segment.get(0).firstPosition();
        int records = segment.stream().mapToInt(Parcel::count).sum();
        lower = new int[records];
        upper = new int[records];
        lowerBy = new Configuration[records];
        upperBy = new Configuration[records];
        Arrays.fill(upper, Integer.MAX_VALUE);
    }

    /** For workers. Returns false, and enters nothing, for an error or a contradiction. */
    boolean enter(Configuration by, Outcome outcome) {
        int at = cell(outcome);
        if (outcome.error().isPresent() || outcome.lower() > upper[at] || outcome.upper() < lower[at]) {
            return false;
        }
        if (outcome.lower() > lower[at]) {
            lower[at] = outcome.lower();
            lowerBy[at] = by;
        }
        if (outcome.upper() < upper[at]) {
            upper[at] = outcome.upper();
            upperBy[at] = by;
        }
        return true;
    }

    /** For the thread that runs the comparison: tells the listener of an outcome that {@link #enter} turned down. */
    void report(Configuration by, Outcome outcome) {
        int at = cell(outcome);
        String error = outcome.error().orElse(null);
        Optional<Graph> graph = error == null || outcome.fault() ? outcome.graph() : Optional.empty();
        BitSet reported = graph.isPresent() ? disagreements : errors;
        if (reported.get(at)) {
            return;
        }
        reported.set(at);
        if (graph.isPresent()) {
            listener.disagreement(error != null ? error + " (" + by + ")" : contradiction(by, outcome), graph.get());
        } else {
            listener.error(outcome.toString());
        }
    }

    /** Counts each graph that has bounds once, by its tightest. A graph in dispute is a fault, and not proven. */
    void addTo(Tally tally) {
        long bounded = 0;
        long failed = 0;
        for (int at = 0; at < lower.length; at++) {
            if (disagreements.get(at)) {
                continue;
            }
            if (lower[at] == upper[at]) {
                tally.addAnswer(lower[at], upper[at]);
            } else if (upper[at] != Integer.MAX_VALUE) {
                bounded++;
            } else if (errors.get(at)) {
                failed++;
            }
        }
        tally.add(new Counts(new TreeMap<>(), 0, bounded, failed, disagreements()));
    }

    long errors() {
        return errors.cardinality();
    }

    long disagreements() {
        return disagreements.cardinality();
    }

    private String contradiction(Configuration by, Outcome outcome) {
        int at = cell(outcome);
        String other = outcome.lower() > upper[at]
                ? "<= " + upper[at] + " by " + upperBy[at]
                : ">= " + lower[at] + " by " + lowerBy[at];
        return outcome + " by " + by + ", but chi " + other;
    }

    private int cell(Outcome outcome) {
        return (int) (outcome.position() - firstPosition);
    }
}
