package dev.chi.internal.job;

import dev.chi.internal.pipeline.Footer;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.query.Query;
import dev.chi.internal.record.Page;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Prints the records of a {@link QueryJob} that solves, but for the graphs that fail its condition. */
public final class Selection implements Printer<Finding> {
    private final Printer<Finding> printer;
    private final boolean hasCondition;

    public Selection(Printer<Finding> printer, Query query) {
        this.printer = printer;
        this.hasCondition = query.hasCondition();
    }

    @Override
    public String header() {
        return printer.header();
    }

    @Override
    public void print(Finding finding, Page page) {
        if (!finding.excluded()) {
            printer.print(finding, page);
        }
    }

    @Override
    public @Nullable String remark(Finding finding) {
        return finding.answered() || (finding.matches() && finding.lower() < finding.upper())
                ? null
                : finding.shortfall() + (finding.matches() ? "" : ", so the condition may not hold");
    }

    @Override
    public boolean showsPlaces() {
        return !hasCondition && printer.showsPlaces();
    }

    @Override
    public void footer(Footer footer) throws IOException {
        printer.footer(footer);
    }
}
