package dev.chi.cli.print;

import dev.chi.internal.job.Finding;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.record.Cells;
import dev.chi.internal.record.Page;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a CSV row for each vertex, or each edge, and its color, to open in a spreadsheet. */
public record VertexPrinter(boolean edges) implements Printer<Finding> {
    /** Without the byte order mark, Excel reads UTF-8 names in the local code page. */
    @Override
    public String header() {
        return "\uFEFFvertex," + (edges ? "neighbor," : "") + "color,source,index,status\n";
    }

    @Override
    public void print(Finding finding, Page page) {
        if (finding.failed()) {
            return;
        }
        byte[] rest =
                Page.utf8("," + Cells.csv(finding.source()) + "," + finding.index() + "," + finding.status() + "\n");
        List<String> labels = finding.names();
        int[] coloring = finding.coloring();
        int[] ends = edges ? finding.edgeEnds() : null;
        for (int row = 0; row < coloring.length; row++) {
            printName(labels, ends == null ? row : ends[2 * row] - 1, page);
            if (ends != null) {
                printName(labels, ends[2 * row + 1] - 1, page);
            }
            page.number(coloring[row]).put(rest);
        }
    }

    private static void printName(@Nullable List<String> labels, int vertex, Page page) {
        if (labels == null) {
            page.number(vertex + 1L);
        } else {
            page.put(Cells.csv(labels.get(vertex)));
        }
        page.put(',');
    }
}
