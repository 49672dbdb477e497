package dev.chi;

/** The heuristic that gives the thesis preset of Corneil-Graham its first upper bound (thesis II.4 and II.5). */
public enum FirstBound {
    /** The thesis's: coalesces the pair with the most common neighbors until the graph is complete. */
    COALESCENCE,
    /** Colors greedily by falling degree. */
    WELSH_POWELL,
    /** Colors pairs by falling number of common neighbors. */
    WOOD,
    /** Colors next the vertex whose neighbors have the most colors. */
    DSATUR
}
