package dev.chi.internal.portfolio;

import static dev.chi.internal.search.Effort.MILLISECOND;
import static dev.chi.internal.search.Effort.SECOND;

/** The constants by which work is shared out, in ticks of all threads together. None belongs to one method. */
final class Tuning {
    /** Turns start short, so that whatever settles a piece at once gets to do so, even in code that is not yet compiled. */
    static final long FIRST_TURN = MILLISECOND / 2;

    /** A turn is this part of the race's age, so that the wait for a turn never matters beside that. */
    static final int TURNS_PER_AGE = 20;

    /** Longer turns gain nothing from warm caches, and keep the other graphs of a batch waiting. */
    static final long LAST_TURN = 25 * MILLISECOND;

    /** In lockstep, turns down to this part of a full one fill the time that the longest takes. */
    static final double SHORTEST_STEP = 0.25;

    /** Most races end before this, so forks and methods that are slow to load wait for it. */
    static final long HEAD_START = 30 * MILLISECOND;

    /** Each sign multiplies the weight by this, so that one good sign outweighs a few methods without any. */
    static final double ODDS_PER_SIGN = 3;

    /** Without a good sign, a weight is halved by so much work in vain: such a method wins early or not at all. */
    static final long PATIENCE = 200 * MILLISECOND;

    /** The same with a good sign. It still fades, since signs mislead. */
    static final long PATIENCE_WITH_SIGN = 6 * SECOND;

    /** Patience grows by its own length for so much work that a method's earlier successes took. */
    static final long QUICK_SUCCESS = 250 * MILLISECOND;

    /** What any step is worth beside one that closes the gap, since it may be the first of many. */
    static final double LEAST_STAKE = 0.25;

    /** The weight of a search that is forecast to settle the piece at once. It leaves the others a few percent. */
    static final double FORECAST_ODDS = 600;

    /** A forecast of this much work, or of the race's age if that is more, has half that weight. Others often win sooner. */
    static final long SOON = 4 * SECOND;

    /** A search that may yet prove nothing is a good sign if it ends within this. A person waits so long. */
    static final long HORIZON = 10 * SECOND;

    /** A search keeps its sign while it is forecast to end within this, since its largest parts come first. */
    static final long PLAUSIBLE = 10 * HORIZON;

    /** Before one part has ended there is no forecast, and so much work is taken on trust. */
    static final long FIRST_PART = 500 * MILLISECOND;

    /** Keeps a local search alive that needs long before it comes near. The nearest has 1. */
    static final double LEAST_NEARNESS = 0.1;

    /** Added for the one that found the last coloring, since distances of different kinds compare only roughly. */
    static final double RECORD_NEARNESS = 0.7;

    /** Heuristics alone give up after so much work in vain, and twice that of their last success. */
    static final long STALL = 2 * SECOND;

    /** Solves that all wait for each other's memory must end too. */
    static final long MEMORY_STALL = 60 * SECOND;

    /** A method that is refused memory waits this long, since another may be about to free some. */
    static final long FIRST_RETRY = 5 * MILLISECOND;

    /** The wait doubles up to this, since each try may cost a whole turn. */
    static final long LAST_RETRY = SECOND;

    /** No fork is made unless this much memory is free, so that forks leave room for the methods themselves. */
    static final long FORK_RESERVE_BYTES = 32 << 20;

    /** Before the race, the tree gets this much unconditionally. Fewer nodes say little about it. */
    static final long TRIAL = 20 * MILLISECOND;

    /** It goes on alone while it is forecast to end within this, since starting a race costs a young JVM nearly as much. */
    static final long FIRST_WALK = 2 * SECOND;

    /** The most that counting color sets may delay a race. That is enough for a few thousand vertices. */
    static final long COLOR_SETS = 500 * MILLISECOND;

    private Tuning() {}
}
