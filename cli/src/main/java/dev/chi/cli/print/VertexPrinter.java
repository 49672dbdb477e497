package dev.chi.cli.print;

import dev.chi.batch.Outcome;
import dev.chi.cli.text.EdgeEnds;
import dev.chi.cli.text.Quoting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a CSV row for each vertex, or each edge, and its color, to open in a spreadsheet. */
public record VertexPrinter(boolean edges) implements Printer {
    /** Without the byte order mark, Excel reads UTF-8 names in the local code page. */
    @Override
    public String header() {
        return "\uFEFFvertex," + (edges ? "neighbor," : "") + "color,source,index,status\n";
    }

    /** A record may have no rows. */
    @Override
    public boolean showsPlaces() {
        return false;
    }

    @Override
    public void print(Outcome outcome, Page page) {
        if (outcome.error().isPresent()) {
            return;
        }
        String status = outcome.answered() ? "optimal" : "bounded";
        byte[] rest = Page.utf8("," + Quoting.csv(outcome.source()) + "," + outcome.index() + "," + status + "\n");
        List<String> labels = outcome.labels().orElse(null);
        int[] coloring = outcome.coloring();
        EdgeEnds ends = edges ? new EdgeEnds(outcome.graph().orElseThrow()) : null;
        for (int row = 0; row < coloring.length; row++) {
            printName(labels, ends == null ? row : ends.low(row), page);
            if (ends != null) {
                printName(labels, ends.high(row), page);
            }
            page.number(coloring[row]).put(rest);
        }
    }

    private static void printName(@Nullable List<String> labels, int vertex, Page page) {
        if (labels == null) {
            page.number(vertex + 1L);
        } else {
            page.put(Quoting.csv(labels.get(vertex)));
        }
        page.put(',');
    }
}
