package dev.chi.internal.search;

/**
 * The {@linkplain Effort ticks} that one step of each search takes, as measured on one core of an AMD EPYC. A wrong rate only
 * gives a method too much or too little of the time. A search that counts no steps would never end its turn.
 */
public enum Cost {
    /** A look at whether a turn is over. */
    POLL(50),
    /** A word of a bit set, or a member of a list, in a plain pass. */
    SCAN(2),
    /** An edge of a graph that is copied or looked up. */
    EDGE(15),
    /** A vertex or edge of a graph that is reduced and colored greedily. */
    REDUCTION(100),
    /** A word that the reduction tree reads, above the nodes that fit one word. */
    WIDE_TREE(1.8),
    /** A node of the tree that fits one word. */
    WORD_NODE(160),
    /** A word of a candidate, in a node of the exact search for cliques. */
    CLIQUE_NODE(1.7),
    /** A word of a member's row, in a move of the local search for cliques. */
    CLIQUE_MOVE(1.2),
    /** A word that the search for Mycielskians reads. */
    MYCIELSKI(2.5),
    /** A color that a local search weighs for a vertex. */
    COLOR_CHOICE(1.4),
    /** A neighbor whose table a local search updates. */
    NEIGHBOR(1),
    /** An open choice, in a sweep of belief propagation. */
    BELIEF(8),
    /** A color of a message along an edge. */
    MESSAGE(3),
    /** A vertex, in a round of refinement that looks for automorphisms. */
    REFINEMENT(200),
    /** A word of a candidate, in a node of the listing of heavy independent sets. */
    HEAVY_SET(1.5),
    /** A vertex, in a move of the local search for heavy independent sets. */
    SET_WALK(1.5),
    /** A set that a cover search looks at. */
    COVER(6),
    /** An entry of the inverse or of a column, in a pivot of the simplex method. */
    PIVOT(0.6),
    /** A literal that is counted for a formula or given to the SAT solver. */
    LITERAL(30),
    /** A literal that the SAT solver propagates or resolves. */
    PROPAGATION(60),
    /** A number in a list of clauses that the SAT solver visits. */
    WATCH(7);

    private final double ticks;

    Cost(double ticks) {
        this.ticks = ticks;
    }

    /** Adds so many steps to the calling thread's meter. It takes a few nanoseconds, so a hot loop adds many at once. */
    public void spend(long steps) {
        Effort.spend((long) (ticks * steps));
    }
}
