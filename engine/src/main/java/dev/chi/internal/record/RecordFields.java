package dev.chi.internal.record;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Which fields the records of one run have.
 *
 * @param edges whether edges are colored in place of vertices
 */
public record RecordFields(boolean edges, boolean coloring, boolean stats) implements Serializable {
    /** The bounds of a chromatic number, and no more. */
    public static final RecordFields PLAIN = new RecordFields(false, false, false);

    /** In the order of the output. */
    public List<RecordField> list() {
        List<RecordField> fields = new ArrayList<>();
        for (RecordField field : RecordField.values()) {
            if (has(field)) {
                fields.add(field);
            }
        }
        return fields;
    }

    private boolean has(RecordField field) {
        return switch (field) {
            case SOURCE, INDEX, N, M, STATUS, CHI, LOWER, UPPER, ENGINE, SECONDS, MESSAGE -> true;
            case MAX_DEGREE -> edges;
            case NODES, MAX_DEPTH, TASKS, STORAGE_WORDS, LOWER_BY, UPPER_BY, CLIQUE -> stats;
            case COLORING, LABELS -> coloring;
            case EDGES -> coloring && edges;
            // The command appends these to a finished record.
            case CERTIFIED, EXPLANATION, EXPLANATION_LABELS, REASON -> false;
        };
    }
}
