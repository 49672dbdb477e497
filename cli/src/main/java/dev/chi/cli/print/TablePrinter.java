package dev.chi.cli.print;

import dev.chi.Stats;
import dev.chi.cli.text.Columns;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Quoting;
import dev.chi.internal.job.Finding;
import dev.chi.internal.job.SolveFields;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.measure.Quantity;
import dev.chi.internal.pipeline.Footer;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.record.Page;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Prints solve records for people. Rows go out as they come, so the columns have fixed widths. */
public final class TablePrinter implements Printer<Finding> {
    private final SolveFields fields;
    private final List<Measure> keys;
    private final int sourceWidth;

    public TablePrinter(SolveFields fields, int widestSource) {
        this.fields = fields;
        this.keys = fields.keys().isEmpty() ? List.of() : Measures.named(fields.keys());
        this.sourceWidth = Math.max(widestSource, "source".length());
    }

    @Override
    public String header() {
        StringBuilder row = start("source", "index", "n", "m", "status");
        bounds(row, "chi", "lower", "upper", "engine", "time");
        if (fields.stats()) {
            cost(row, "nodes", "max_depth", "tasks", "storage_words");
        }
        for (Measure key : keys) {
            row.append(cell(key, key.key()));
        }
        return row.append('\n').toString();
    }

    @Override
    public void print(Finding finding, Page page) {
        String source = Quoting.plain(finding.source());
        if (finding.failed()) {
            StringBuilder row = start(source, finding.index(), "-", "-", "error");
            page.put(row + "  " + Quoting.plain(String.valueOf(finding.error())) + "\n");
            return;
        }
        boolean optimal = finding.chi().isPresent();
        boolean named = fields.stats() || fields.explained() || fields.showsColoring(finding);
        List<String> labels = named ? finding.names() : null;
        StringBuilder row = start(source, finding.index(), finding.order(), finding.size(), finding.status());
        String time = Quantities.time(finding.nanos());
        bounds(row, optimal ? finding.upper() : "-", finding.lower(), finding.upper(), fields.engine(), time);
        if (fields.stats()) {
            Stats stats = finding.stats();
            cost(row, stats.nodes(), stats.maxDepth(), stats.tasks(), stats.storageWords());
        }
        for (Measure key : keys) {
            row.append(cell(key, Objects.requireNonNullElse(finding.valueOf(key), "-")));
        }
        if (fields.stats()) {
            row.append("\n  lower bound by ").append(finding.lowerBy());
            finding.clique()
                    .filter(clique -> clique.length > 0)
                    .ifPresent(clique ->
                            row.append(" (").append(names(labels, clique)).append(')'));
            row.append(", upper bound by ").append(finding.upperBy());
        }
        if (fields.showsColoring(finding)) {
            int[] ends = fields.edges() ? finding.edgeEnds() : null;
            int color = 1;
            for (int[] members : colorClasses(finding)) {
                row.append("\n  color ")
                        .append(color++)
                        .append(": ")
                        .append(ends == null ? names(labels, members) : edgeNames(labels, ends, members));
            }
        }
        page.put(row.append('\n').toString());
        justify(finding, labels, page);
    }

    private static void justify(Finding finding, @Nullable List<String> labels, Page page) {
        if (finding.uncertified()) {
            page.put("  only a lower bound of " + finding.certified() + " is certified\n");
        }
        finding.explanation().ifPresent(why -> {
            int[] vertices = why.vertices().stream().mapToInt(v -> v).toArray();
            page.put("  why: " + why.reason() + "\n");
            page.put(vertices.length == 0 ? "" : "       " + names(labels, vertices) + "\n");
        });
    }

    @Override
    public void footer(Footer footer) throws IOException {
        footer.print("\n" + SummaryText.of(footer.account()));
    }

    private StringBuilder start(String source, Object index, Object order, Object size, String status) {
        StringBuilder row = new StringBuilder(128).append(Columns.left(source, sourceWidth));
        row.append(Columns.right(index, 9)).append(Columns.right(order, 7)).append(Columns.right(size, 9));
        return row.append("  ").append(Columns.left(status, 7));
    }

    private void bounds(StringBuilder row, Object chi, Object lower, Object upper, String engineCell, String time) {
        row.append(Columns.right(chi, 5)).append(Columns.right(lower, 7)).append(Columns.right(upper, 7));
        row.append("  ")
                .append(Columns.left(engineCell, Math.max(6, fields.engine().length())));
        row.append(Columns.right(time, 10));
    }

    private static String cell(Measure key, String text) {
        return key instanceof Quantity ? Columns.right(text, key.key().length() + 2) : "  " + text;
    }

    private static void cost(StringBuilder row, Object nodes, Object depth, Object tasks, Object storage) {
        row.append(Columns.right(nodes, 13)).append(Columns.right(depth, 11));
        row.append(Columns.right(tasks, 8)).append(Columns.right(storage, 15));
    }

    private static int[][] colorClasses(Finding finding) {
        int[] coloring = finding.coloring();
        int[] sizes = new int[finding.upper()];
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

    private static String names(@Nullable List<String> labels, int[] vertices) {
        StringJoiner names = new StringJoiner(", ");
        for (int v : vertices) {
            names.add(name(labels, v));
        }
        return names.toString();
    }

    private static String edgeNames(@Nullable List<String> labels, int[] ends, int[] edges) {
        StringJoiner names = new StringJoiner(", ");
        for (int edge : edges) {
            names.add(name(labels, ends[2 * edge] - 1)
                    + (labels == null ? "-" : " -- ")
                    + name(labels, ends[2 * edge + 1] - 1));
        }
        return names.toString();
    }

    private static String name(@Nullable List<String> labels, int vertex) {
        String name = labels == null ? Integer.toString(vertex + 1) : Quoting.plain(labels.get(vertex));
        return name.contains(",") ? '"' + name + '"' : name;
    }
}
