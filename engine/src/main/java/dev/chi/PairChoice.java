package dev.chi;

/** Which missing edge of the cluster the thesis preset of Corneil-Graham branches on (thesis II.3 and II.5). */
public enum PairChoice {
    /** The thesis's compromise: aims for low color counts at first, and for cliques later. */
    SWITCH,
    /** The pair with the most common neighbors, which corrects a poor first bound soonest. */
    MOST_COMMON,
    /** The pair with the fewest common neighbors, which builds cliques soonest. */
    FEWEST_COMMON
}
