package dev.chi.internal.portfolio;

import dev.chi.internal.heuristic.HeatBath;
import dev.chi.internal.sat.ExternalSolver;
import dev.chi.internal.search.BitGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The table of methods, and the pieces that each suits by order and density. They get their first turns in this order. */
final class Lineup {
    /** Up to this order the quadratic set-up of the matrix methods is too short to break a time limit. */
    static final int MAX_MATRIX_ORDER = 6000;
    /** A sparser graph has too many independent sets, and too large ones, to list. */
    private static final double MIN_LISTING_DENSITY = 0.12;
    /** So has a larger one, whatever its density. */
    private static final int MAX_LISTING_ORDER = 1200;
    /** Tabu search does as well on a smaller graph without any sets taken out. */
    private static final int MIN_EXTRACTION_ORDER = 200;

    private static final long EARLY = 0;
    /** For a method whose set-up costs more than most graphs take. */
    private static final long LATE = Tuning.HEAD_START;

    private final List<Method> methods = new ArrayList<>();

    /**
     * @param name the one by which a benchmark leaves the method out
     * @param startsAt the age of the race at its first turn
     */
    record Method(String name, long startsAt, Function<Arena, Strategy> start) {}

    private Lineup() {}

    static List<Method> of(Arena piece, @Nullable ExternalSolver external) {
        Lineup table = new Lineup();
        BitGraph matrix = piece.matrix();
        boolean listable = piece.order() <= MAX_LISTING_ORDER;
        boolean dense = piece.density() >= MIN_LISTING_DENSITY;
        table.add("Clique", EARLY, true, CliqueStrategy::new);
        if (matrix != null) {
            table.add("LocalClique", EARLY, true, arena -> new LocalCliqueStrategy(arena, matrix));
            table.add("Memetic", EARLY, true, MemeticStrategy::new);
            table.add("Tree", EARLY, true, arena -> new TreeStrategy(arena, matrix));
        }
        table.add("Weighted", EARLY, true, WeightedStrategy::descending);
        table.add("Weighted", EARLY, true, WeightedStrategy::aimed);
        for (HeatBath.Pace pace : HeatBath.Pace.values()) {
            table.add("HeatBath", EARLY, true, arena -> new HeatBathStrategy(arena, pace));
        }
        table.add("HardCore", EARLY, true, HardCoreStrategy::new);
        table.add("Reinforced", EARLY, true, ReinforcedStrategy::new);
        table.add("SquareParity", LATE, true, ParityStrategy::new);
        table.add("Symmetric", LATE, listable, SymmetricStrategy::new);
        if (matrix != null && piece.order() <= MAX_MATRIX_ORDER) {
            boolean extractable = dense && piece.order() >= MIN_EXTRACTION_ORDER;
            table.add("Belief", EARLY, true, arena -> new BeliefStrategy(arena, matrix));
            table.add("Mycielski", EARLY, true, arena -> new MycielskiStrategy(arena, matrix));
            table.add("Counting", EARLY, dense && listable, arena -> new CountingStrategy(arena, matrix));
            table.add("Fractional", LATE, dense && listable, arena -> new FractionalStrategy(arena, matrix));
            table.add("SymmetricCover", LATE, dense && listable, arena -> new SymmetricCoverStrategy(arena, matrix));
            table.add("Extraction", EARLY, extractable, arena -> new ExtractionStrategy(arena, matrix));
        }
        table.add("Sat", LATE, true, arena -> new SatStrategy(arena, external));
        return table.methods;
    }

    private void add(String name, long startsAt, boolean suits, Function<Arena, Strategy> start) {
        if (suits) {
            methods.add(new Method(name, startsAt, start));
        }
    }
}
