package dev.chi.internal.io.table;

import dev.chi.format.InputFormat;
import dev.chi.internal.io.cells.Doubt.Answer;
import java.util.Collections;

/**
 * A reading of a table, as options would give it.
 *
 * @param layout an edge list, adjacency lists or groups
 * @param left one end of the edges, the vertices, or the groups
 * @param right the other end, their neighbors, or their items
 */
record Plan(InputFormat layout, Side left, Side right) {
    static Plan pairs(Column first, Column second) {
        return new Plan(InputFormat.EDGE_LIST, first.side, second.side);
    }

    static Plan lists(Side vertices, Side neighbors) {
        return new Plan(InputFormat.ADJACENCY_LIST, vertices, neighbors);
    }

    static Plan groups(Side groups, Side items) {
        return new Plan(InputFormat.GROUPS, groups, items);
    }

    Plan as(InputFormat other) {
        return new Plan(other, left, right);
    }

    Plan turned() {
        return new Plan(layout, /* left= */ right, /* right= */ left);
    }

    /** The sides differ, an edge has one name on each, and only a group can be the row itself. */
    boolean isPossible() {
        boolean named = layout == InputFormat.EDGE_LIST || layout == InputFormat.ADJACENCY_LIST;
        boolean fits =
                !(named && (left.isRow() || left.isWide())) && !(layout == InputFormat.EDGE_LIST && right.isWide());
        return fits && !right.isRow() && Collections.disjoint(left.columns(), right.columns());
    }

    boolean isGroups() {
        return layout == InputFormat.GROUPS;
    }

    boolean reads(Column column) {
        return left.has(column) || right.has(column);
    }

    Answer answer(Table table) {
        String words =
                switch (layout) {
                    case GROUPS ->
                        (left.isRow() ? "groups" : "enrolments") + ": names in %2$s conflict if they share %1$s";
                    case EDGE_LIST -> "edges from %s to %s";
                    default -> "lists: %s has its neighbors in %s";
                };
        String items = right.option(table.width);
        return new Answer(
                words.formatted(table.describe(left), table.describe(right)),
                given -> (left.isRow() ? given.withColumns(items) : given.withColumns(left.option(table.width), items))
                        .withFormat(layout));
    }
}
