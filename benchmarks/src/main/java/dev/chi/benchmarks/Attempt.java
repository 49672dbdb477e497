package dev.chi.benchmarks;

import dev.chi.format.GraphWriter;
import dev.chi.format.OutputFormat;
import dev.chi.graph.Graph;
import dev.chi.internal.portfolio.Auto;
import dev.chi.internal.portfolio.Portfolio;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One solve of a hard graph, whose coloring has been checked against the edges.
 *
 * @param by the methods that established the lower and the upper bound
 */
record Attempt(int lower, int upper, double seconds, String by) {
    /** A process of the command, start-up included, on a file that lacks the graph's name. */
    static Attempt timed(Graph graph, Bench bench, double limit) throws IOException, InterruptedException {
        Path file = Files.createTempFile("chi-benchmark", ".col");
        try {
            write(graph, file, OutputFormat.DIMACS);
            String solve =
                    "solve --format jsonl --coloring --stats --threads " + bench.threads + " --time-limit " + limit;
            TimedProcess run = TimedProcess.of(Certifying.mayStayOpen(bench.chi(solve, file)));
            String record = run.output();
            int[] colors = Arrays.stream(field(record, "coloring").split(",", -1))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            String by = field(record, "lower_by") + ", " + field(record, "upper_by");
            return new Attempt(Integer.parseInt(field(record, "lower")), count(graph, colors), run.seconds(), by);
        } finally {
            Files.delete(file);
        }
    }

    /** A deterministic solve by the methods that take part, whose seconds are those of counted work. */
    static Attempt counted(Graph graph, int threads, double limit, Predicate<String> takesPart) {
        Effort effort = new Effort();
        AtomicLong memory = new AtomicLong(Runtime.getRuntime().maxMemory());
        // With a time limit, however distant, no piece is given up early.
        Budget budget = new Budget(Budget.UNLIMITED / 2, memory, () -> effort.ticks() > limit * Effort.SECOND);
        SharedBounds bounds = new SharedBounds(graph.order());
        try (Workers workers = new Workers(threads)) {
            SolveContext search = new SolveContext(bounds, budget, workers, new Counters(), 1, false, null, true);
            workers.runHere(() -> new Auto(new Portfolio(null, takesPart)).solve(graph, search));
        }
        String by = bounds.lowerBound().source() + ", " + bounds.coloring().source();
        return new Attempt(
                bounds.lower(), count(graph, bounds.coloring().toArray()), (double) effort.ticks() / Effort.SECOND, by);
    }

    static void write(Graph graph, Path file, OutputFormat format) throws IOException {
        try (BufferedOutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
                GraphWriter writer = GraphWriter.open(out, format)) {
            writer.write(graph, null);
        }
    }

    /** A number, a word or a list of numbers in a line of JSON, without its quotes or brackets. */
    private static String field(String record, String name) throws IOException {
        Matcher value =
                Pattern.compile("\"" + name + "\":(?:\\[([^]]*)|\"?([^\",}]*))").matcher(record);
        if (!value.find()) {
            throw new IOException("the record has no " + name);
        }
        return value.group(1) != null ? value.group(1) : value.group(2);
    }

    private static int count(Graph graph, int[] colors) {
        for (int u = 0; u < graph.order(); u++) {
            for (int v : graph.neighbors(u)) {
                if (colors[u] == colors[v]) {
                    throw new IllegalStateException("the adjacent vertices " + u + " and " + v + " share a color");
                }
            }
        }
        return (int) Arrays.stream(colors).distinct().count();
    }
}
