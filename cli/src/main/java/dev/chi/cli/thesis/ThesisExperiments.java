package dev.chi.cli.thesis;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.cli.thesis.ThesisRow.Cost;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Measures rows of the thesis's tables with both engines. As in 1972, an engine that reaches a limit leaves that series. */
final class ThesisExperiments implements AutoCloseable {
    private static final long WARM_UP_NANOS = 700_000_000;

    /** A solve is repeated until its runs, at the best time, would take this long. The best time counts. */
    private static final long REPEAT_NANOS = 100_000_000;

    private static final int MAX_RUNS = 200;

    private final long seed;
    private final Contestant corneilGraham;
    private final Contestant christofides;

    private record Outcome(List<Integer> chis, Cost cost) {}

    ThesisExperiments(Options options) {
        this.seed = options.seed();
        this.corneilGraham = new Contestant(options.withEngine(Engine.CORNEIL_GRAHAM));
        this.christofides = new Contestant(options.withEngine(Engine.CHRISTOFIDES));
    }

    /** Lets the compiler see both engines, so that the first rows are not timed in the interpreter. */
    void warmUp() {
        for (Contestant contestant : List.of(corneilGraham, christofides)) {
            long start = System.nanoTime();
            for (int i = 0; System.nanoTime() - start < WARM_UP_NANOS; i++) {
                contestant.solver.solve(Families.random(18, 30 + i % 110, i));
            }
        }
    }

    /** Rows of one series must come in ascending order of n. */
    ThesisRerun run(ThesisRow row) {
        List<Graph> graphs = row.graphs(seed);
        Outcome first = corneilGraham.run(row.series(), graphs);
        Outcome second = christofides.run(row.series(), graphs);
        Outcome either = first != null ? first : second;
        return new ThesisRerun(
                row,
                either == null
                        ? null
                        : either.chis().stream().mapToInt(chi -> chi).average().orElseThrow(),
                first == null ? null : first.cost(),
                second == null ? null : second.cost(),
                first == null || second == null || first.chis().equals(second.chis()));
    }

    @Override
    public void close() {
        corneilGraham.solver.close();
        christofides.solver.close();
    }

    private static final class Contestant {
        private final Solver solver;
        private final Set<String> seriesLeft = new HashSet<>();

        Contestant(Options options) {
            solver = new Solver(options);
        }

        @Nullable
        Outcome run(String series, List<Graph> graphs) {
            if (seriesLeft.contains(series)) {
                return null;
            }
            List<Integer> chis = new ArrayList<>();
            double seconds = 0;
            double words = 0;
            for (Graph graph : graphs) {
                long start = System.nanoTime();
                Result result = solver.solve(graph);
                long nanos = System.nanoTime() - start;
                if (result.chi().isEmpty()) {
                    seriesLeft.add(series);
                    return null;
                }
                chis.add(result.upper());
                seconds += bestNanos(graph, nanos) / 1e9;
                words += (double) result.stats().storageWords();
            }
            return new Outcome(chis, new Cost(seconds / graphs.size(), words / graphs.size()));
        }

        private long bestNanos(Graph graph, long firstNanos) {
            long best = firstNanos;
            for (int runs = 1; runs < MAX_RUNS && runs * best < REPEAT_NANOS; runs++) {
                long start = System.nanoTime();
                boolean proven = solver.solve(graph).chi().isPresent();
                long nanos = System.nanoTime() - start;
                best = proven ? Math.min(best, nanos) : best;
            }
            return best;
        }
    }
}
