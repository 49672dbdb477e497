package dev.chi.internal.query;

import dev.chi.internal.measure.Description;
import dev.chi.internal.measure.Frame;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.measure.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers a {@link Query} from the bytes of graph6 and sparse6 records, and gives up on what is large, hard or unusual.
 * Only a key that is text takes an object for each graph. One thread owns it.
 */
public final class RecordEvaluator {
    /** Takes counted graphs. */
    public interface Rows {
        /** @param example the graph, as graph6, if it is a single one that may be among the first of its row */
        void add(List<String> row, long graphs, @Nullable String example);
    }

    private final List<Measure> keys;
    private final boolean hasText;
    private final int examples;
    private final Frame frame;
    private final Decisions decisions;
    /** The leaves that hold counts. */
    private final List<Decisions.Node> counted = new ArrayList<>();

    private boolean matches;
    private List<String> row = List.of();
    private int records;

    /**
     * @param examples how many graphs of each row a count names
     * @param treeOnly keeps to the Corneil-Graham tree
     */
    public RecordEvaluator(Query query, int examples, boolean treeOnly) {
        this.examples = examples;
        this.keys = query.keys();
        this.hasText = !Collections.disjoint(keys, Measures.DESCRIPTIONS);
        this.frame = new Frame(query.transform(), treeOnly);
        this.decisions = new Decisions(query.planner);
    }

    /** As {@link RecordSolver#lookAhead}. */
    public int lookAhead(byte[] bytes, int from, int to) {
        return frame.lookAhead(bytes, from, to);
    }

    /**
     * Answers the record at {@code from} in the buffer of a block of lines, for {@link #matches} and {@link #row}.
     *
     * @return the offset of the next record, or -1 if this one needs {@link Query#answer}
     */
    public int evaluate(byte[] bytes, int from) {
        int next = frame.open(bytes, from);
        Decisions.Node leaf = next < 0 ? null : decisions.walk(frame);
        if (leaf == null) {
            return -1;
        }
        matches = leaf.matches;
        return !matches || takeRow(leaf) ? next : -1;
    }

    private boolean takeRow(Decisions.Node leaf) {
        if (leaf.row == null) {
            leaf.row = new ArrayList<>();
            for (Measure key : keys) {
                leaf.row.add(
                        key instanceof Quantity quantity
                                ? leaf.known.of(quantity).low().toString()
                                : "");
            }
        }
        row = hasText ? new ArrayList<>(leaf.row) : leaf.row;
        for (int i = 0; hasText && i < keys.size(); i++) {
            String value = keys.get(i) instanceof Description description ? description.of(frame) : row.get(i);
            if (value == null) {
                return false;
            }
            row.set(i, value);
        }
        return true;
    }

    /** Whether the condition holds. */
    public boolean matches() {
        return matches;
    }

    /** The values of the keys, if the condition holds. Read only. */
    public List<String> row() {
        return row;
    }

    /**
     * Passes over the records that start before {@code to} and fail the condition.
     *
     * @return the offset of the first record that may not fail it
     */
    public int skip(byte[] bytes, int from, int to) {
        records = 0;
        for (int next; from < to && (next = frame.open(bytes, from)) >= 0; from = next, records++) {
            Decisions.Node leaf = decisions.walk(frame);
            if (leaf == null || leaf.matches) {
                break;
            }
        }
        return from;
    }

    /**
     * Counts the records that start before {@code to}, until one is given up. Most are kept for {@link #drainTo}. The
     * first {@code examples} of each row since then are among those that go to {@code rows} at once, in their order.
     *
     * @return the offset of the first record that was not counted
     */
    public int count(byte[] bytes, int from, int to, Rows rows) {
        records = 0;
        for (int next; from < to && (next = frame.open(bytes, from)) >= 0; from = next, records++) {
            Decisions.Node leaf = decisions.walk(frame);
            if (leaf == null) {
                break;
            } else if (leaf.graphs > examples) {
                leaf.graphs++;
            } else if (!countAlone(leaf, rows)) {
                break;
            }
        }
        return from;
    }

    /** A leaf's first {@code examples + 1} graphs come here, and all that have text of their own. */
    private boolean countAlone(Decisions.Node leaf, Rows rows) {
        if (leaf.matches && !takeRow(leaf)) {
            return false;
        } else if (leaf.matches) {
            rows.add(row, 1, examples > 0 ? Measures.GRAPH6.of(frame) : null);
        }
        if (!(leaf.matches && hasText) && leaf.graphs++ == 0) {
            counted.add(leaf);
        }
        return true;
    }

    /** Hands over the graphs that {@link #count} has kept. */
    public void drainTo(Rows rows) {
        for (Decisions.Node leaf : counted) {
            if (leaf.row != null && leaf.graphs - 1 > examples) {
                rows.add(leaf.row, leaf.graphs - 1 - examples, null);
            }
            leaf.graphs = 0;
        }
        counted.clear();
    }

    /** The number of records that the last call of {@link #skip} or {@link #count} went past. */
    public int records() {
        return records;
    }
}
