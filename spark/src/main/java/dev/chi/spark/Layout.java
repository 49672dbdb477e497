package dev.chi.spark;

import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.record.Page;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** How a job's replies become rows. Each row has one cell after its columns: whether its graph goes to the second pass. */
interface Layout<R extends Reply> {
    StructType columns();

    /** Whether rows show their place in the input, which must then be numbered beforehand. */
    boolean showsPlaces();

    /**
     * Null if the reply has no row, which a survivor always has. Several threads call this at once.
     *
     * @param input the number of its split among all
     */
    @Nullable
    Row row(R reply, int input, Origin origin, boolean survives);

    /** What standard error should say of a reply that is final. */
    @Nullable
    String remark(R reply);

    /** The graph of a survivor's row. */
    Survivor survivor(Row row);

    /** The record without its line end, or null if no record could be made out. */
    static @Nullable String text(Reply reply) {
        Page text = new Page();
        try {
            reply.writeText(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.length() == 0 ? null : text.toString().stripTrailing();
    }
}
