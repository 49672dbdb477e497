package dev.chi;

/** How far a solve got. */
public enum Status {
    /** The chromatic number is proven. */
    OPTIMAL,
    /** The solve ended with a gap between two proven bounds. */
    BOUNDED
}
