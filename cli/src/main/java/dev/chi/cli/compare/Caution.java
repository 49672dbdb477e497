package dev.chi.cli.compare;

/** A reason not to take a row's figures at face value. The {@code cautions} field spells these as options are spelled. */
enum Caution {
    /** The speed-up has no interval, or too wide a one. */
    WIDE,
    /** A pass is so short that waking its threads is much of it. */
    SHORT,
    /** Other programs used cores that the row's threads needed. */
    BUSY,
    /** There are more threads than cores. */
    OVERSUBSCRIBED,
    /** The row did other work than one thread did, or a limit stopped it. */
    UNEQUAL_WORK,
    /** The speed-up is above the thread count. */
    SUPERLINEAR,
    /** The time ran out before the end of the input. */
    PARTIAL
}
