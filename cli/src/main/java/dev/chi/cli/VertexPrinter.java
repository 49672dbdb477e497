package dev.chi.cli;

import dev.chi.batch.Outcome;
import java.util.List;

/** Prints a CSV row for each vertex and its color, to open in a spreadsheet. */
final class VertexPrinter implements Printer {
    /** Without the byte order mark, Excel reads UTF-8 names in the local code page. */
    @Override
    public String header() {
        return "\uFEFFvertex,color,source,index,status\n";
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
        for (int v = 0; v < coloring.length; v++) {
            if (labels == null) {
                page.number(v + 1L);
            } else {
                page.put(Quoting.csv(labels.get(v)));
            }
            page.put(',').number(coloring[v]).put(rest);
        }
    }
}
