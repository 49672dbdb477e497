package dev.chi.internal.portfolio;

import dev.chi.internal.bounds.MemeticSearch;
import dev.chi.internal.search.Coloring;
import org.jspecify.annotations.Nullable;

/** Tabu search with crossover for one color fewer than the best coloring. It leads on random-like graphs. */
final class MemeticStrategy implements Strategy {
    private static final String NAME = "tabu-search";
    private static final int BATCH = 64;

    private final Piece piece;
    private final Allowance memory;
    private @Nullable MemeticSearch search;

    MemeticStrategy(Piece piece) {
        this.piece = piece;
        this.memory = piece.allowance();
    }

    @Override
    public boolean step(Turn turn) {
        do {
            int target = piece.bounds().target();
            if (target < 2) {
                return false;
            }
            if (search == null) {
                int[][] neighbors = piece.neighbors();
                if (neighbors == null || !memory.resize(MemeticSearch.bytesFor(piece.order(), target))) {
                    return false;
                }
                search = new MemeticSearch(neighbors, target, piece.newRandom());
                search.aimAt(target, piece.bounds().coloring().toArray());
            } else if (target < search.colorCount()) {
                search.aimAt(target, piece.bounds().coloring().toArray());
            }
            int[] colors = search.run(BATCH);
            if (colors != null) {
                piece.bounds().offer(new Coloring(colors, NAME));
            }
        } while (!turn.over());
        return true;
    }

    @Override
    public double weight(double seconds) {
        return piece.ledBy(NAME) ? 6 : piece.ledBy(WeightedStrategy.NAME) ? 1 : 3;
    }

    @Override
    public void close() {
        memory.release();
    }
}
