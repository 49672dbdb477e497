package dev.chi.internal.portfolio;

import dev.chi.internal.biclique.ColorSets;
import dev.chi.internal.biclique.SquareParity;
import dev.chi.internal.sat.ExternalSolver;
import dev.chi.internal.search.BitGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The table of methods, and the pieces that each suits by order and density. They get their first turns in this order. */
final class Lineup {
    /** Up to this order the quadratic set-up of the matrix methods is too short to break a time limit. */
    private static final int MAX_MATRIX_ORDER = 6000;
    /** A sparser graph has too many independent sets, and too large ones, to list. */
    private static final double MIN_LISTING_DENSITY = 0.12;
    /** So has a larger one, whatever its density. */
    private static final int MAX_LISTING_ORDER = 1200;
    /** Tabu search does as well on a smaller graph without any sets taken out. */
    private static final int MIN_EXTRACTION_ORDER = 200;

    private final List<Method> methods = new ArrayList<>();

    /** The name is the one by which a benchmark leaves the method out. */
    record Method(String name, Function<Arena, Strategy> start) {}

    private Lineup() {}

    static List<Method> of(Arena piece, @Nullable ExternalSolver external) {
        Lineup table = new Lineup();
        BitGraph matrix = piece.matrix();
        boolean listable = piece.order() <= MAX_LISTING_ORDER;
        boolean dense = piece.density() >= MIN_LISTING_DENSITY;
        table.add("Clique", true, CliqueStrategy::new);
        if (matrix != null) {
            table.add("LocalClique", true, arena -> new LocalCliqueStrategy(arena, matrix));
            table.add("Memetic", true, MemeticStrategy::new);
            table.add("Tree", true, arena -> new TreeStrategy(arena, matrix));
        }
        table.add("Weighted", true, WeightedStrategy::descending);
        table.add("Weighted", true, WeightedStrategy::aimed);
        table.add("HeatBath", true, HeatBathStrategy::new);
        table.add("HardCore", true, HardCoreStrategy::new);
        table.add("Reinforced", true, ReinforcedStrategy::new);
        table.add("SquareParity", true, arena -> new BicliqueStrategy(arena, new SquareParity(arena.graph()), 4));
        table.add("Symmetric", listable, SymmetricStrategy::new);
        if (matrix != null && piece.order() <= MAX_MATRIX_ORDER) {
            table.add("Belief", true, arena -> new BeliefStrategy(arena, matrix));
            table.add("Mycielski", true, arena -> new MycielskiStrategy(arena, matrix));
            table.add(
                    "ColorSets",
                    true,
                    arena -> new BicliqueStrategy(arena, new ColorSets(arena.graph()), ColorSets.MOST));
            table.add("Counting", dense && listable, arena -> new CountingStrategy(arena, matrix));
            table.add("Fractional", dense && listable, arena -> new FractionalStrategy(arena, matrix));
            table.add("SymmetricCover", dense && listable, arena -> new SymmetricCoverStrategy(arena, matrix));
            table.add(
                    "Extraction",
                    dense && piece.order() >= MIN_EXTRACTION_ORDER,
                    arena -> new ExtractionStrategy(arena, matrix));
        }
        table.add("Sat", true, arena -> SatStrategy.rising(arena, external));
        table.add("Sat", true, arena -> SatStrategy.descending(arena, external));
        return table.methods;
    }

    private void add(String name, boolean suits, Function<Arena, Strategy> start) {
        if (suits) {
            methods.add(new Method(name, start));
        }
    }
}
