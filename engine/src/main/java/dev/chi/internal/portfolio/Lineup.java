package dev.chi.internal.portfolio;

import dev.chi.internal.christofides.Christofides;
import dev.chi.internal.sat.ExternalSolver;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the strategies that suit a piece, by its order and density. They get their first turns in this order. */
final class Lineup {
    /** Up to this order the quadratic set-up of the matrix methods is too short to break a time limit. */
    private static final int MAX_MATRIX_ORDER = 6000;
    /** A sparser graph has too many independent sets, and too large ones, to list. */
    private static final double MIN_LISTING_DENSITY = 0.12;

    private static final int MAX_LISTING_ORDER = 1200;
    private static final int MIN_EXTRACTION_ORDER = 200;
    /** Christofides lists all maximal independent sets, which are few up to this order times the share of non-edges. */
    private static final int MAX_CHRISTOFIDES_SPARSITY = 40;

    private Lineup() {}

    static List<Strategy> of(Piece piece, @Nullable ExternalSolver external) {
        List<Strategy> strategies = new ArrayList<>();
        BitGraph matrix = piece.matrix();
        boolean small = piece.order() <= MAX_MATRIX_ORDER;
        strategies.add(matrix != null && small ? new CliqueStrategy(piece, matrix) : new SparseCliqueStrategy(piece));
        if (matrix != null) {
            strategies.add(new MemeticStrategy(piece));
            strategies.add(new TreeStrategy(piece, matrix));
        }
        strategies.add(WeightedStrategy.descending(piece));
        strategies.add(WeightedStrategy.aimed(piece));
        if (matrix != null && small) {
            strategies.add(new MycielskiStrategy(piece, matrix));
            if (piece.density() >= MIN_LISTING_DENSITY) {
                addSetStrategies(piece, matrix, strategies);
            }
        }
        strategies.add(new SatStrategy(piece, external));
        return strategies;
    }

    private static void addSetStrategies(Piece piece, BitGraph matrix, List<Strategy> strategies) {
        if (piece.order() <= MAX_LISTING_ORDER) {
            strategies.add(new CountingStrategy(piece, matrix));
            strategies.add(new FractionalStrategy(piece, matrix));
        }
        if (piece.order() >= MIN_EXTRACTION_ORDER) {
            strategies.add(new ExtractionStrategy(piece, matrix));
        }
        if (CoverSearch.suits(piece.graph())) {
            strategies.add(new RestartStrategy(
                    piece, 4, (graph, search) -> CoverSearch.solve(graph, search, Budget.UNLIMITED / 2)));
        }
        if (piece.order() * (1 - piece.density()) <= MAX_CHRISTOFIDES_SPARSITY && Christofides.available()) {
            strategies.add(new RestartStrategy(piece, 1, Christofides.tuned()));
        }
    }
}
