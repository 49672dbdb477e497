package dev.chi.batch;

import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.job.Finding;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Tally;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The tightest bounds that any configuration has claimed for each graph of a segment, and who claimed them.
 *
 * <p>Intervals that meet in pairs have a common point, so a new claim need only be checked against these. Passes follow
 * one another, and within a pass one worker has each graph, so no cell is written by two threads at once.
 */
final class Ledger {
    final List<Block> segment;
    final Comparison.Listener listener;
    private final long firstPosition;
    private final int[] lower;
    private final int[] upper;
    private final Configuration[] lowerBy;
    private final Configuration[] upperBy;
    private final BitSet errors = new BitSet();
    private final BitSet disagreements = new BitSet();

    Ledger(List<Block> segment, Comparison.Listener listener) {
        this.segment = segment;
        this.listener = listener;
        this.firstPosition = segment.get(0).firstPosition();
        int records = segment.stream().mapToInt(Block::count).sum();
        lower = new int[records];
        upper = new int[records];
        lowerBy = new Configuration[records];
        upperBy = new Configuration[records];
        Arrays.fill(upper, Integer.MAX_VALUE);
    }

    /** For workers. Returns false, and enters nothing, for an error or a contradiction. */
    boolean enter(Configuration by, Finding finding) {
        int at = cell(finding);
        if (finding.failed() || finding.lower() > upper[at] || finding.upper() < lower[at]) {
            return false;
        }
        if (finding.lower() > lower[at]) {
            lower[at] = finding.lower();
            lowerBy[at] = by;
        }
        if (finding.upper() < upper[at]) {
            upper[at] = finding.upper();
            upperBy[at] = by;
        }
        return true;
    }

    /** For the thread that runs the comparison: tells the listener of a finding that {@link #enter} turned down. */
    void report(Configuration by, Finding finding) {
        int at = cell(finding);
        String error = finding.error();
        Optional<Graph> graph = error == null || finding.ending() == Ending.FAULT ? finding.graph() : Optional.empty();
        BitSet reported = graph.isPresent() ? disagreements : errors;
        if (reported.get(at)) {
            return;
        }
        reported.set(at);
        if (graph.isPresent()) {
            listener.disagreement(error != null ? error + " (" + by + ")" : contradiction(by, finding), graph.get());
        } else {
            listener.error(finding.toString());
        }
    }

    /** Counts each graph that has bounds once, by its tightest. A graph in dispute is a fault, and not proven. */
    void addTo(Tally tally) {
        for (int at = 0; at < lower.length; at++) {
            if (disagreements.get(at)) {
                continue;
            }
            if (lower[at] == upper[at]) {
                tally.addChi(upper[at], 1);
            } else if (upper[at] != Integer.MAX_VALUE) {
                tally.add(Ending.BOUNDED, 1);
            } else if (errors.get(at)) {
                tally.add(Ending.ERROR, 1);
            }
        }
        tally.add(Ending.FAULT, disagreements());
    }

    long errors() {
        return errors.cardinality();
    }

    long disagreements() {
        return disagreements.cardinality();
    }

    private String contradiction(Configuration by, Finding finding) {
        int at = cell(finding);
        String other = finding.lower() > upper[at]
                ? "<= " + upper[at] + " by " + upperBy[at]
                : ">= " + lower[at] + " by " + lowerBy[at];
        return finding + " by " + by + ", but chi " + other;
    }

    private int cell(Finding finding) {
        return (int) (finding.position() - firstPosition);
    }
}
