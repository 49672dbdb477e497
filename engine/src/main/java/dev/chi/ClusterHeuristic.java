package dev.chi;

/** How the thesis preset of Corneil-Graham finds a dense set of α vertices (thesis II.4 and II.5). */
public enum ClusterHeuristic {
    /** The thesis's threshold matrix method. */
    THRESHOLD,
    /** Repeatedly adds the vertex with the most neighbors in the cluster. */
    GREEDY
}
