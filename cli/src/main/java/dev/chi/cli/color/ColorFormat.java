package dev.chi.cli.color;

import dev.chi.Feasibility;
import dev.chi.cli.lists.Names;
import dev.chi.cli.print.VertexPrinter;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Quoting;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.record.Cells;
import dev.chi.internal.record.Page;
import dev.chi.internal.record.RecordFormat;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** The values of {@code --format}, and how each prints a record. */
enum ColorFormat {
    TABLE,
    CSV,
    JSONL,
    VERTEX_CSV;

    /** Beyond this, the colors that no vertex has are not listed one by one. */
    private static final int MAX_EMPTY_CLASSES = 100;

    /** With {@code sizes}, it tells how large the classes are. */
    Printer<Colored> printer(boolean sizes) {
        return switch (this) {
            case CSV -> Printer.of(ColorJob.schema(sizes), RecordFormat.CSV);
            case JSONL -> Printer.of(ColorJob.schema(sizes), RecordFormat.JSONL);
            case TABLE -> (record, page) -> page.put(record.failed() ? "" : summary(record, sizes) + classes(record));
            case VERTEX_CSV -> new VertexRows(sizes);
        };
    }

    /** A row for each vertex. What the rows cannot say goes to standard error. */
    private record VertexRows(boolean sizes) implements Printer<Colored> {
        @Override
        public String header() {
            return new VertexPrinter(false).header();
        }

        @Override
        public void print(Colored record, Page page) {
            page.put(record.failed() ? "" : vertexRows(record));
        }

        @Override
        public @Nullable String remark(Colored record) {
            return record.ending() != Ending.DECIDED || sizes
                    ? summary(record, sizes).stripTrailing()
                    : null;
        }
    }

    /** The verdict for a person: a line, and the reason if there is no coloring. */
    private static String summary(Colored record, boolean sizes) {
        StringBuilder text = new StringBuilder(Quoting.plain(record.source()) + " #" + record.index() + ": ");
        text.append(record.status()).append(" with ");
        if (record.unproven()) {
            text.append("the fewest colors, of which there are "
                    + record.answer().lower() + " to " + record.answer().colors());
        } else {
            text.append(Quantities.counted(record.answer().colors(), "color"));
        }
        if (sizes && record.answer().coloring().isPresent() && record.answer().colors() > 0) {
            IntSummaryStatistics range = Arrays.stream(record.sizes()).summaryStatistics();
            text.append(", in classes of " + range.getMin()
                    + (range.getMax() > range.getMin() ? " to " + range.getMax() : ""));
        }
        text.append(" (n " + record.subject().order() + ", m "
                + record.subject().size() + ", " + Quantities.time(record.nanos()) + ")\n");
        if (record.answer().feasibility() == Feasibility.UNKNOWN) {
            text.append("  The search was stopped before it could tell.\n");
        }
        record.answer().clash().map(clash -> new Reason(record, clash)).ifPresent(reason -> {
            text.append("  Reason: ").append(Quoting.plain(reason.sentence())).append('\n');
            reason.details().forEach(line -> text.append("    " + Quoting.plain(line) + "\n"));
        });
        return text.toString();
    }

    private static String classes(Colored record) {
        int[] coloring = record.answer().coloring().orElse(null);
        if (coloring == null) {
            return "";
        }
        Names colors = record.colors();
        StringBuilder[] members = new StringBuilder[colors.count()];
        for (int v = 0; v < coloring.length; v++) {
            int color = coloring[v] - 1;
            members[color] = members[color] == null ? new StringBuilder(" ") : members[color].append(", ");
            members[color].append(record.vertices().of(v));
        }
        int[] sizes = record.sizes();
        String prefix = colors.allNumbers() ? "  color " : "  ";
        StringBuilder text = new StringBuilder();
        for (int color = 0; color < sizes.length; color++) {
            if (sizes[color] > 0 || sizes.length <= MAX_EMPTY_CLASSES) {
                String line = colors.of(color) + " (" + sizes[color] + "):" + (sizes[color] > 0 ? members[color] : "");
                text.append(prefix).append(Quoting.plain(line)).append('\n');
            }
        }
        return text.toString();
    }

    private static String vertexRows(Colored record) {
        String rest = "," + Cells.csv(record.source()) + "," + record.index() + "," + record.status() + "\n";
        int[] coloring = record.answer().coloring().orElse(new int[0]);
        Names colors = record.colors();
        StringBuilder rows = new StringBuilder();
        for (int v = 0; v < coloring.length; v++) {
            rows.append(Cells.csv(record.vertices().of(v))).append(',');
            rows.append(Cells.csv(colors.of(coloring[v] - 1))).append(rest);
        }
        return rows.toString();
    }
}
