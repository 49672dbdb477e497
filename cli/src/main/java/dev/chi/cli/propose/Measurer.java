package dev.chi.cli.propose;

import dev.chi.ChiRange;
import dev.chi.Options;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.graph.Graph;
import dev.chi.internal.job.SolveFields;
import dev.chi.internal.measure.Means;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.measure.Subject;
import dev.chi.internal.query.Query;
import dev.chi.internal.record.SavedRecord;
import dev.chi.internal.search.Budget;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the values of a record's keys again, within a time limit. Unlike a proposal, they come with no evidence. */
public final class Measurer implements Means {
    private static final List<String> KEYS = Measures.keys(Measures.all()).stream()
            .filter(key -> !List.of("n", "m", "chi").contains(key))
            .toList();

    private static final Map<List<Object>, Query> QUERIES = new ConcurrentHashMap<>();

    private final Options options;
    private final Budget budget;

    Measurer(Options options, Duration limit) {
        this.options = options;
        this.budget =
                new Budget(TimeUnit.NANOSECONDS.convert(limit), new AtomicLong(options.memoryLimit()), () -> false);
    }

    /** Whether a record of {@code solve} is about edges. */
    public static boolean isAboutEdges(SavedRecord record) {
        return record.keys().contains("max_degree") && SolveFields.areAboutEdges(record.keys());
    }

    /** The values that {@code --with} gave a record. */
    public static Map<String, String> valuesIn(SavedRecord record) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String key : KEYS) {
            if (!record.text(key).isEmpty() && !(key.equals("max_degree") && isAboutEdges(record))) {
                values.put(key, key.equals("polynomial") ? String.join(" ", record.items(key)) : record.text(key));
            }
        }
        return values;
    }

    /** The value of each key, or null where a limit is reached. */
    public List<@Nullable String> measure(Graph graph, List<String> keys, @Nullable String of) {
        Query query =
                QUERIES.computeIfAbsent(List.of(keys, String.valueOf(of)), same -> Query.parse(null, keys, of, false));
        return query.answer(new Subject(graph, query.transform(), this)).values();
    }

    @Override
    public Result colorVertices(Graph graph, @Nullable ChiRange range) {
        try (Solver solver = solver(false)) {
            return range == null ? solver.solve(graph) : solver.solve(graph, range);
        }
    }

    @Override
    public Result colorEdges(Graph graph) {
        try (Solver solver = solver(true)) {
            return solver.solve(graph);
        }
    }

    private Solver solver(boolean edges) {
        return new Solver(
                options.withEdges(edges).withTimeLimit(Duration.ofNanos(Math.max(0, budget.remainingNanos()))));
    }

    @Override
    public <T> T within(Function<Budget, T> work) {
        try {
            return work.apply(budget);
        } finally {
            budget.releaseAll();
        }
    }
}
