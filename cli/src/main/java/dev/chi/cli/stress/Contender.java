package dev.chi.cli.stress;

import dev.chi.internal.record.Spelling;
import java.util.List;
import java.util.SplittableRandom;

/** The ways of solving that the soak tries. The dearer ones are drawn less often. */
enum Contender {
    /** One of the thesis's two engines in its tuned form, from the poorest bounds. */
    TUNED(6400, 28, 28),
    /** One of them in its 1972 form. */
    THESIS(2000, 20, 20),
    /** The tuned tree on up to three words of vertices. */
    WIDE(100, 28, 160),
    /** Reductions, around a search that raises the lower bound one color at a time so that they start over. */
    RESTARTS(2600, 28, 28),
    AUTO(3800, 28, 28),
    /** The auto engine's race, without the first search that settles most graphs before it. */
    PORTFOLIO(100, 28, 36),
    /** One strategy of the portfolio with no other beside it. */
    ALONE(3600, 28, 28),
    /** The same on larger graphs, for which the portfolio has other strategies. */
    ALONE_LARGE(80, 28, 260),
    /** The public solver. */
    LIBRARY(1310, 22, 22),
    /** A whole batch. */
    BATCH(10, 22, 22),
    /** The commands solve, count and filter with a condition, color and polynomial. */
    JOBS(10, 28, 18),
    /** A run into a file that leaves graphs open, and its retry. */
    RETRY(4, 0, 160),
    /** The same with a graph that takes so long that it is set aside. */
    ASIDE(1, 0, 18),
    /** One graph in parts and shards, and their merging. */
    SPLIT(2, 0, 36),
    /** A deterministic command, twice. */
    DETERMINISTIC(4, 0, 160);

    private final int share;

    private final int easyOrder;

    /** The size of graph that it asks for. */
    final int order;

    Contender(int share, int easyOrder, int order) {
        this.share = share;
        this.easyOrder = easyOrder;
        this.order = order;
    }

    /** Whether the graph is so easy that it needs no time limit. A lone strategy is not helped by an easy core. */
    boolean finishes(Specimen specimen) {
        return specimen.core() <= easyOrder
                && (this != ALONE || specimen.graph().order() <= easyOrder);
    }

    static Contender draw(List<Contender> among, SplittableRandom random) {
        int ticket = random.nextInt(among.stream().mapToInt(one -> one.share).sum());
        int index = 0;
        for (; ticket >= among.get(index).share; index++) {
            ticket -= among.get(index).share;
        }
        return among.get(index);
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
