package dev.chi.internal.portfolio;

import dev.chi.internal.christofides.Christofides;
import dev.chi.internal.cover.CoverSearch;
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

    static List<Strategy> of(Arena arena, @Nullable ExternalSolver external) {
        List<Strategy> strategies = new ArrayList<>();
        BitGraph matrix = arena.matrix();
        boolean small = arena.order() <= MAX_MATRIX_ORDER;
        if (matrix != null) {
            strategies.add(new LocalCliqueStrategy(arena, matrix));
        }
        strategies.add(matrix != null && small ? new CliqueStrategy(arena, matrix) : new SparseCliqueStrategy(arena));
        if (matrix != null) {
            strategies.add(new MemeticStrategy(arena));
            strategies.add(new TreeStrategy(arena, matrix));
        }
        strategies.add(WeightedStrategy.descending(arena));
        strategies.add(WeightedStrategy.aimed(arena));
        strategies.add(new HeatBathStrategy(arena));
        strategies.add(new HardCoreStrategy(arena));
        if (arena.order() <= MAX_LISTING_ORDER) {
            strategies.add(new SymmetricStrategy(arena));
        }
        if (matrix != null && small) {
            strategies.add(new BeliefStrategy(arena, matrix));
            strategies.add(new MycielskiStrategy(arena, matrix));
            if (arena.density() >= MIN_LISTING_DENSITY) {
                addSetStrategies(arena, matrix, strategies);
            }
        }
        strategies.add(SatStrategy.rising(arena, external));
        strategies.add(SatStrategy.descending(arena, external));
        strategies.removeIf(Lineup::leftOut);
        return strategies;
    }

    /** For measuring what a method contributes: {@code -Dchi.without=Memetic,Sat} leaves out those strategies. */
    private static boolean leftOut(Strategy strategy) {
        String names = System.getProperty("chi.without");
        return names != null
                && List.of(names.split(",", -1))
                        .contains(strategy.getClass().getSimpleName().replace("Strategy", ""));
    }

    private static void addSetStrategies(Arena arena, BitGraph matrix, List<Strategy> strategies) {
        if (arena.order() <= MAX_LISTING_ORDER) {
            strategies.add(new CountingStrategy(arena, matrix));
            strategies.add(new FractionalStrategy(arena, matrix));
            strategies.add(new SymmetricCoverStrategy(arena, matrix));
        }
        if (arena.order() >= MIN_EXTRACTION_ORDER) {
            strategies.add(new ExtractionStrategy(arena, matrix));
        }
        if (CoverSearch.suits(arena.graph())) {
            strategies.add(new RestartStrategy(
                    arena, 4, (graph, search) -> CoverSearch.solve(graph, search, Budget.UNLIMITED / 2)));
        }
        // Christofides' search leaves no proof, so another method would have to repeat its work for a certificate.
        if (arena.order() * (1 - arena.density()) <= MAX_CHRISTOFIDES_SPARSITY
                && arena.search().scratch() == null
                && Christofides.available()) {
            strategies.add(new RestartStrategy(arena, 1, new Christofides()));
        }
    }
}
