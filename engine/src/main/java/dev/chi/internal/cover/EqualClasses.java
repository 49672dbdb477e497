package dev.chi.internal.cover;

import dev.chi.internal.clique.FullCliques;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.SharedWork;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists the possible color classes where k colors times the independence number is just the order. Each class is then a largest
 * independent set, and meets every clique of k vertices. Any thread may use it.
 */
public final class EqualClasses {
    private static final int MAX_SETS = 500_000;

    /** Branches differ in size, so the listing goes on while it is forecast to find up to this many times too much. */
    private static final int DOUBT = 2;

    private final int order;
    private final List<long[]> sets = new ArrayList<>();
    private final SplitListing listing;
    private boolean tooMany;

    public EqualClasses(IndependentSets view, int colors) {
        order = view.graph().order();
        List<long[]> cliques = FullCliques.of(view.graph(), colors, new int[0]).stream()
                .map(clique -> Bits.of(order, clique))
                .toList();
        listing = new SplitListing(view.graph(), Weighting.ones(order), order / colors, (set, size) -> {
            if (cliques.stream().allMatch(clique -> Bits.countCommon(clique, 0, set, 0, set.length) > 0)) {
                keep(view.restore(set));
            }
            return order / colors;
        });
    }

    private synchronized void keep(long[] set) {
        tooMany |= sets.size() > MAX_SETS * Math.min(1, DOUBT * (progress() + 0.05));
        if (!tooMany) {
            sets.add(set);
        }
    }

    public SharedWork work() {
        return listing;
    }

    public double progress() {
        return listing.progress();
    }

    public synchronized boolean tooMany() {
        return tooMany;
    }

    public synchronized long bytes() {
        return sets.size() * (24L + order / 8);
    }

    /** In the numbers of the piece, once the work has ended. Read only. */
    public synchronized List<long[]> sets() {
        return sets;
    }
}
