package dev.chi.cli.stress;

import java.util.SplittableRandom;

/** Where the soak gets its graphs. The same random numbers give the same graph. */
interface Specimens {
    /** A graph with at least one vertex. If there is a choice, it suits the contender. */
    Specimen draw(Contender contender, SplittableRandom random);
}
