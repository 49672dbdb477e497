package dev.chi;

/** Which heuristics steer {@link Engine#CORNEIL_GRAHAM} and {@link Engine#CHRISTOFIDES}. */
public enum Preset {
    /** The fastest that we know. */
    TUNED,
    /** Those of 1972. */
    THESIS
}
