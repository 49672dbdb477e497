package dev.chi.internal.portfolio;

import dev.chi.internal.bounds.NeighborhoodCliques;
import org.jspecify.annotations.Nullable;

/** The exact clique search for pieces that are too large for the matrix methods. */
final class SparseCliqueStrategy implements Strategy {
    private final Piece piece;
    private final Allowance memory;
    private @Nullable NeighborhoodCliques search;

    SparseCliqueStrategy(Piece piece) {
        this.piece = piece;
        this.memory = piece.allowance();
    }

    @Override
    public boolean step(Turn turn) {
        if (search == null) {
            if (!memory.resize(NeighborhoodCliques.bytesFor(piece.graph()))) {
                return false;
            }
            search = new NeighborhoodCliques(piece.graph(), piece.clique());
        }
        boolean done = search.run(turn::over);
        piece.offerClique(search.best());
        return !done;
    }

    @Override
    public double weight(double seconds) {
        return Strategy.fading(4, 2, seconds);
    }

    @Override
    public void close() {
        memory.release();
    }
}
