package dev.chi.spark;

import dev.chi.internal.job.Finding;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.record.Field;
import dev.chi.internal.record.Schema;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The record that the chi command gives for a graph, as a row, with the graph's text after the message. */
final class RecordLayout<R extends Reply> implements Layout<R> {
    private final Columns<R> columns;
    private final int index;
    private final int message;

    RecordLayout(Schema<R> schema, StorageFormat format) {
        List<Field<R>> fields = new ArrayList<>(schema.fields());
        // Neither graph6 nor sparse6 names its vertices, but a derived graph does.
        boolean named = schema.keys().contains("of");
        fields.removeIf(field -> field.key().equals("graph6") || (field.key().equals("labels") && !named));
        List<String> keys = fields.stream().map(Field::key).toList();
        index = keys.indexOf("index");
        message = keys.indexOf("message");
        fields.add(message + 1, Field.text("graph6", Layout::text));
        columns = new Columns<>(fields, format);
    }

    @Override
    public StructType columns() {
        return columns.type();
    }

    @Override
    public boolean showsPlaces() {
        return true;
    }

    @Override
    public @Nullable Row row(R reply, int input, Origin origin, boolean survives) {
        if (reply instanceof Finding finding && finding.excluded()) {
            return null;
        }
        @Nullable Object[] cells = columns.cells(reply);
        cells[index] = origin.records() + reply.index();
        if (cells[message] instanceof String text) {
            cells[message] = origin.relocate(text, reply.source());
        }
        cells[cells.length - 1] = survives;
        return RowFactory.create(cells);
    }

    /** Its row tells. */
    @Override
    public @Nullable String remark(R reply) {
        return null;
    }

    @Override
    public Survivor survivor(Row row) {
        return new Survivor(row.getAs("source"), 0, row.getLong(index), row.getAs("graph6"));
    }
}
