package dev.chi.internal.record;

import java.util.Locale;

/** The fields that a record of {@code solve} can have, in their released order. A new one goes last. */
public enum RecordField {
    SOURCE,
    INDEX,
    N,
    M,
    STATUS,
    CHI,
    LOWER,
    UPPER,
    ENGINE,
    SECONDS,
    MAX_DEGREE,
    NODES,
    MAX_DEPTH,
    TASKS,
    STORAGE_WORDS,
    LOWER_BY,
    UPPER_BY,
    CLIQUE,
    COLORING,
    LABELS,
    EDGES,
    MESSAGE,
    CERTIFIED,
    EXPLANATION,
    EXPLANATION_LABELS,
    REASON;

    private final String key = name().toLowerCase(Locale.ROOT);

    /** The name of its column or JSON key. */
    public String key() {
        return key;
    }
}
