package dev.chi.cli.print;

import dev.chi.internal.job.Finding;
import dev.chi.internal.job.SolveFields;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.record.RecordFormat;

/** The values of {@code solve --format}. */
public enum SolveFormat {
    TABLE,
    CSV,
    JSONL,
    VERTEX_CSV;

    /** A table leaves room for the widest name of a source. */
    public Printer<Finding> printer(SolveFields fields, int widestSource) {
        return switch (this) {
            case TABLE -> new TablePrinter(fields, widestSource);
            case CSV -> Printer.of(fields.schema(RecordFormat.CSV), RecordFormat.CSV);
            case JSONL -> Printer.of(fields.schema(RecordFormat.JSONL), RecordFormat.JSONL);
            case VERTEX_CSV -> new VertexPrinter(fields.edges());
        };
    }
}
