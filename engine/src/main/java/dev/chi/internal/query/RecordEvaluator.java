package dev.chi.internal.query;

import dev.chi.internal.measure.Description;
import dev.chi.internal.measure.Frame;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.measure.Quantity;
import dev.chi.internal.small.Profiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Answers a {@link Query} from the bytes of graph6 and sparse6 records, and gives up on what is large, hard or unusual.
 * Only a key that is text takes an object for each graph. One thread owns it.
 */
public final class RecordEvaluator {
    /** Takes counted graphs. */
    public interface Rows {
        /**
         * Adds graphs to a row.
         *
         * @param row their values, with commas between them
         * @param example the graph, as graph6, if it is a single one that may be among the first of its row
         */
        void add(String row, long graphs, @Nullable String example);
    }

    private final List<Measure> keys;
    private final boolean hasText;
    private final int examples;
    private final Frame frame;
    private final Decisions decisions;
    /** The leaves that hold counts. */
    private final List<Decisions.Node> counted = new ArrayList<>();

    /** Present if the query allows graphs to be counted by these, and to be added to their leaves later. */
    private final @Nullable Profiles profiles;

    private final List<Opened> opened = new ArrayList<>();

    private record Opened(int profile, Decisions.Node leaf) {}

    private boolean matches;
    private List<String> values = List.of();
    private int records;

    /**
     * Sets up the frames.
     *
     * @param examples how many graphs of each row a count names
     * @param treeOnly keeps to the Corneil-Graham tree
     */
    public RecordEvaluator(Query query, int examples, boolean treeOnly) {
        this.keys = query.keys();
        this.hasText = !Collections.disjoint(keys, Measures.DESCRIPTIONS);
        this.examples = examples;
        this.frame = new Frame(query.transform(), query.colorsEdges(), treeOnly);
        this.decisions = new Decisions(query.planner);
        this.profiles = query.followsFromProfile() ? new Profiles() : null;
    }

    /** As {@link RecordSolver#lookAhead}. */
    public int lookAhead(byte[] bytes, int from, int to) {
        return frame.graph.lookAhead(bytes, from, to);
    }

    /**
     * Answers the record at {@code from} in the buffer of a block of lines, for {@link #matches} and {@link #values}.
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
        return !matches || takeValues(leaf) ? next : -1;
    }

    private boolean takeValues(Decisions.Node leaf) {
        if (leaf.values == null) {
            leaf.values = new ArrayList<>();
            for (Measure key : keys) {
                leaf.values.add(
                        key instanceof Quantity quantity
                                ? leaf.known.of(quantity).low().toString()
                                : "");
            }
            leaf.row = String.join(",", leaf.values);
        }
        values = hasText ? new ArrayList<>(leaf.values) : leaf.values;
        for (int i = 0; hasText && i < keys.size(); i++) {
            String value = keys.get(i) instanceof Description description ? description.of(frame) : values.get(i);
            if (value == null) {
                return false;
            }
            values.set(i, value);
        }
        return true;
    }

    /** Whether the condition holds. */
    public boolean matches() {
        return matches;
    }

    /** Those of the keys, if the condition holds. They may be kept, but not changed. */
    public List<String> values() {
        return values;
    }

    /**
     * Counts the records that start before {@code to}, until one is given up. Most are kept for {@link #drainTo}. The
     * first {@code examples} of each row since then are among those that go to {@code rows} at once.
     *
     * @return the offset of the first record that was not counted
     */
    public int count(byte[] bytes, int from, int to, Rows rows) {
        records = 0;
        while (true) {
            if (profiles != null) {
                from = frame.graph.tally(bytes, from, to, profiles);
                records += profiles.run();
            }
            int next = from < to ? frame.open(bytes, from) : -1;
            Decisions.Node leaf = next < 0 ? null : decisions.walk(frame);
            if (leaf == null || (leaf.graphs <= examples && !begin(leaf, rows))) {
                return from;
            }
            note(leaf);
            from = next;
            records++;
        }
    }

    private void note(Decisions.Node leaf) {
        if (leaf.matches && hasText) {
            return;
        } else if (leaf.graphs++ == 0) {
            counted.add(leaf);
        }
        int profile = profiles == null || leaf.graphs < examples ? -1 : frame.graph.profile();
        if (profiles != null && profile >= 0 && profiles.open(profile)) {
            opened.add(new Opened(profile, leaf));
        }
    }

    /** A leaf's first graphs come here, and all that have text of their own. */
    private boolean begin(Decisions.Node leaf, Rows rows) {
        if (leaf.matches && !takeValues(leaf)) {
            return false;
        } else if (leaf.matches && (hasText || leaf.graphs < examples)) {
            rows.add(hasText ? String.join(",", values) : leaf.row, 1, examples > 0 ? Measures.GRAPH6.of(frame) : null);
        }
        return true;
    }

    /** Hands over the graphs that {@link #count} has kept. */
    public void drainTo(Rows rows) {
        for (Opened profile : opened) {
            profile.leaf.graphs += Objects.requireNonNull(profiles).close(profile.profile);
        }
        opened.clear();
        for (Decisions.Node leaf : counted) {
            if (leaf.matches && leaf.graphs > examples) {
                rows.add(leaf.row, leaf.graphs - examples, null);
            }
            leaf.graphs = 0;
        }
        counted.clear();
    }

    /** The number of records that the present or the last call of {@link #count} has gone past. */
    public int records() {
        return records;
    }
}
