package dev.chi.internal.portfolio;

import dev.chi.internal.heuristic.Neighbors;
import dev.chi.internal.heuristic.SymmetricSearch;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Turn;
import dev.chi.internal.symmetry.Symmetries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link SymmetricSearch} for each of a few groups of automorphisms, with the most colors that the group's order
 * divides and that would improve on the best coloring. Those that have come closest get the most turns.
 */
final class SymmetricStrategy implements Strategy {
    private static final String NAME = "symmetric-search";
    private static final int KEPT = 6;
    private static final int MAX_MISSES = 200;
    private static final int BATCH = 256;
    private static final int CLOSE_ORBITS = 3;
    private static final int LARGE_GROUP = 4;

    private final Arena arena;
    private final Allowance memory;
    private final SplittableRandom random;

    /** The closest first. */
    private final List<SymmetricSearch> searches = new ArrayList<>();

    private @Nullable Symmetries symmetries;
    private int misses;
    private volatile boolean close;

    SymmetricStrategy(Arena arena) {
        this.arena = arena;
        this.memory = arena.allowance();
        this.random = arena.newRandom();
    }

    @Override
    public boolean step(Turn turn) {
        if (searches.removeIf(search -> !helps(search.colorCount()))) {
            close = false;
            symmetries = null;
            misses = 0;
        }
        if (symmetries == null) {
            symmetries = new Symmetries(arena.graph(), random);
        }
        if (!symmetries.possible()) {
            return false;
        }
        Neighbors neighbors = arena.neighbors();
        long bytes = SymmetricSearch.bytesFor(
                arena.order(), arena.graph().size(), arena.bounds().upper());
        if (neighbors == null || !memory.resize((KEPT + 1) * bytes)) {
            return turn.waitForMemory();
        }
        SymmetricSearch search = searches.isEmpty() || random.nextBoolean() ? open(symmetries, neighbors, turn) : null;
        if (searches.isEmpty()) {
            return misses < MAX_MISSES;
        }
        advance(search != null ? search : searches.get(random.nextInt(1 + random.nextInt(searches.size()))), turn);
        return true;
    }

    private boolean helps(int colors) {
        return colors >= arena.bounds().lower() && colors <= arena.bounds().target();
    }

    private @Nullable SymmetricSearch open(Symmetries source, Neighbors neighbors, Turn turn) {
        int target = arena.bounds().target();
        for (boolean more = true; more && misses < MAX_MISSES; misses++, more = !turn.over()) {
            List<int[]> group = source.newGroup(target);
            if (group != null && SymmetricSearch.movesEveryVertex(group) && helps(target - target % group.size())) {
                SymmetricSearch search = new SymmetricSearch(neighbors, group, target - target % group.size(), random);
                searches.add(search);
                misses = 0;
                return search;
            }
        }
        return null;
    }

    private void advance(SymmetricSearch search, Turn turn) {
        boolean found;
        do {
            found = search.run(BATCH);
        } while (!found && !turn.over());
        if (found) {
            arena.bounds().offer(new Coloring(search.colors(), NAME));
        }
        searches.sort(Comparator.comparingInt(SymmetricSearch::fewestUncolored));
        if (searches.size() > KEPT) {
            searches.remove(KEPT);
        }
        close = searches.get(0).fewestUncolored() <= CLOSE_ORBITS;
    }

    @Override
    public Outlook outlook() {
        // Symmetric colorings are best where each color must meet each largest clique.
        if (symmetries == null || arena.bounds().lower() > arena.clique().length) {
            return Outlook.of(Sign.POOR);
        }
        // A larger group leaves a smaller problem, and a near miss there is soon a hit.
        if (close && searches.get(0).groupOrder() >= LARGE_GROUP) {
            return Outlook.of(Sign.NEAR);
        }
        return Outlook.of(close || misses < MAX_MISSES, Sign.FAIR, Sign.PLAIN);
    }

    @Override
    public @Nullable Strategy copy(Arena view) {
        return close ? new SymmetricStrategy(view) : null;
    }

    @Override
    public boolean slowToStart() {
        return true;
    }

    @Override
    public void close() {
        memory.release();
    }
}
