package dev.chi.internal.portfolio;

import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Turn;
import dev.chi.internal.symmetry.ColorAction;
import dev.chi.internal.symmetry.SymmetricSearch;
import dev.chi.internal.symmetry.Symmetries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts a {@link SymmetricSearch} again and again, now and then for longer, for random groups and numbers of colors. */
final class SymmetricStrategy extends Strategy {
    private static final String NAME = "symmetric-search";
    private static final int MAX_GROUPS = 32;
    private static final int MAX_MISSES = 100;
    private static final int BATCH = 256;
    private static final int FEWEST_BATCHES = 32;

    /** A group that leaves more orbits for each vertex hardly makes the search smaller. */
    private static final double MAX_ORBITS = 0.6;

    /** The edges times the colors, beyond which a start would outlast a turn. */
    private static final long MAX_SIZE = 4_000_000;

    private final List<ColorAction> groups = new ArrayList<>();
    private @Nullable Symmetries symmetries;
    private @Nullable SymmetricSearch search;
    private int misses;
    private int starts;
    private long batches;

    SymmetricStrategy(Arena arena) {
        super(arena);
    }

    @Override
    boolean step(Turn turn) {
        long size = arena.graph().size();
        int upper = arena.bounds().upper();
        if (size * upper > MAX_SIZE) {
            return false;
        } else if (!memory.resize(SymmetricSearch.bytesFor(arena.order(), size, upper))) {
            return turn.waitForMemory();
        } else if (symmetries == null) {
            symmetries = new Symmetries(arena.graph(), random);
        }
        while (symmetries.possible() && (misses < MAX_MISSES || !groups.isEmpty())) {
            if (turn.over()) {
                return true;
            } else if (search == null
                    || batches-- == 0
                    || search.colorCount() > arena.bounds().target()) {
                search = start(symmetries);
            } else if (search.run(BATCH)) {
                arena.bounds().offer(new Coloring(search.colors(), NAME));
                search = null;
            }
        }
        return false;
    }

    private @Nullable SymmetricSearch start(Symmetries source) {
        int target = Math.max(1, arena.bounds().target());
        if (misses++ < MAX_MISSES) {
            List<int[]> group = source.newGroup(2 * target);
            if (group != null) {
                keep(new ColorAction(group));
            }
        }
        if (groups.isEmpty()) {
            return null;
        }
        int colors = random.nextBoolean() ? target : Math.max(1, arena.bounds().lower());
        // A larger group leaves a smaller search.
        int rank = random.nextInt(1 + random.nextInt(groups.size()));
        SymmetricSearch next = new SymmetricSearch(arena.graph(), groups.get(rank), colors, random);
        if (next.hopeless()) {
            return null;
        }
        batches = (long) FEWEST_BATCHES * Integer.lowestOneBit(++starts);
        return next;
    }

    private void keep(ColorAction group) {
        if (group.orbitsOfVertices() <= MAX_ORBITS * arena.order()) {
            misses = 0;
            groups.add(group);
            groups.sort(Comparator.comparingInt(ColorAction::orbitsOfVertices));
        }
        if (groups.size() > MAX_GROUPS) {
            groups.remove(random.nextInt(MAX_GROUPS));
        }
    }

    @Override
    Outlook outlook() {
        // Symmetric colorings are best where each color must meet each largest clique.
        boolean tight = arena.bounds().lower() == arena.clique().length;
        return groups.isEmpty() ? Outlook.of(Sign.PLAIN) : Outlook.of(tight, Sign.NEAR, Sign.FAIR);
    }

    @Override
    @Nullable
    Strategy copy(Arena view) {
        return new SymmetricStrategy(view);
    }
}
