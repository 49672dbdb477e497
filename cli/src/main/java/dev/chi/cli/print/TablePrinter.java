package dev.chi.cli.print;

import dev.chi.Stats;
import dev.chi.batch.Outcome;
import dev.chi.batch.Summary;
import dev.chi.cli.options.SolverOptions;
import dev.chi.cli.text.Columns;
import dev.chi.cli.text.EdgeEnds;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Quoting;
import dev.chi.cli.text.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Prints solve records for people. Rows go out as they come, so the columns have fixed widths. */
public final class TablePrinter implements Printer {
    private final String engine;
    private final boolean edges;
    private final Extras extras;
    private final int sourceWidth;

    public TablePrinter(List<String> sources, SolverOptions solver, Extras extras) {
        this.engine = Spelling.of(solver.engine);
        this.edges = solver.edges;
        this.extras = extras;
        int widest = "source".length();
        for (String source : sources) {
            widest = Math.max(widest, source.length());
        }
        this.sourceWidth = widest;
    }

    @Override
    public String header() {
        StringBuilder row = start("source", "index", "n", "m", "status");
        bounds(row, "chi", "lower", "upper", "engine", "time");
        if (extras.stats) {
            cost(row, "nodes", "max_depth", "tasks", "storage_words");
        }
        return row.append('\n').toString();
    }

    @Override
    public void print(Outcome outcome, Page page) {
        String source = Quoting.plain(outcome.source());
        if (outcome.error().isPresent()) {
            StringBuilder row = start(source, outcome.index(), "-", "-", "error");
            page.put(row + "  " + Quoting.plain(outcome.error().get()) + "\n");
            return;
        }
        boolean optimal = outcome.lower() == outcome.upper();
        StringBuilder row =
                start(source, outcome.index(), outcome.order(), outcome.size(), optimal ? "optimal" : "bounded");
        String time = Quantities.time(outcome.nanos());
        bounds(row, optimal ? outcome.upper() : "-", outcome.lower(), outcome.upper(), engine, time);
        if (extras.stats) {
            Stats stats = outcome.stats();
            cost(row, stats.nodes(), stats.maxDepth(), stats.tasks(), stats.storageWords());
            row.append("\n  lower bound by ").append(outcome.lowerBy());
            outcome.clique()
                    .filter(clique -> clique.length > 0)
                    .ifPresent(clique ->
                            row.append(" (").append(names(outcome, clique)).append(')'));
            row.append(", upper bound by ").append(outcome.upperBy());
        }
        if (extras.showsColoring(outcome, edges)) {
            EdgeEnds ends = edges ? new EdgeEnds(outcome.graph().orElseThrow()) : null;
            int color = 1;
            for (int[] members : colorClasses(outcome)) {
                row.append("\n  color ")
                        .append(color++)
                        .append(": ")
                        .append(ends == null ? names(outcome, members) : edgeNames(outcome, ends, members));
            }
        }
        page.put(row.append('\n').toString());
    }

    @Override
    public String footer(Summary summary) {
        return "\n" + SummaryText.of(summary);
    }

    private StringBuilder start(String source, Object index, Object order, Object size, String status) {
        StringBuilder row = new StringBuilder(128).append(Columns.left(source, sourceWidth));
        row.append(Columns.right(index, 9)).append(Columns.right(order, 7)).append(Columns.right(size, 9));
        return row.append("  ").append(Columns.left(status, 7));
    }

    private void bounds(StringBuilder row, Object chi, Object lower, Object upper, String engineCell, String time) {
        row.append(Columns.right(chi, 5)).append(Columns.right(lower, 7)).append(Columns.right(upper, 7));
        row.append("  ").append(Columns.left(engineCell, Math.max(6, engine.length())));
        row.append(Columns.right(time, 10));
    }

    private static void cost(StringBuilder row, Object nodes, Object depth, Object tasks, Object storage) {
        row.append(Columns.right(nodes, 13)).append(Columns.right(depth, 11));
        row.append(Columns.right(tasks, 8)).append(Columns.right(storage, 15));
    }

    private static int[][] colorClasses(Outcome outcome) {
        int[] coloring = outcome.coloring();
        int[] sizes = new int[outcome.upper()];
        for (int color : coloring) {
            sizes[color - 1]++;
        }
        int[][] classes = new int[sizes.length][];
        Arrays.setAll(classes, color -> new int[sizes[color]]);
        for (int v = coloring.length - 1; v >= 0; v--) {
            classes[coloring[v] - 1][--sizes[coloring[v] - 1]] = v;
        }
        return classes;
    }

    static String names(Outcome outcome, int[] vertices) {
        List<String> labels = outcome.labels().orElse(null);
        StringJoiner names = new StringJoiner(", ");
        for (int v : vertices) {
            names.add(name(labels, v));
        }
        return names.toString();
    }

    private static String edgeNames(Outcome outcome, EdgeEnds ends, int[] edges) {
        List<String> labels = outcome.labels().orElse(null);
        StringJoiner names = new StringJoiner(", ");
        for (int edge : edges) {
            names.add(name(labels, ends.low(edge)) + (labels == null ? "-" : " -- ") + name(labels, ends.high(edge)));
        }
        return names.toString();
    }

    private static String name(@Nullable List<String> labels, int vertex) {
        String name = labels == null ? Integer.toString(vertex + 1) : Quoting.plain(labels.get(vertex));
        return name.contains(",") ? '"' + name + '"' : name;
    }
}
