package dev.chi.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chi.internal.pipeline.Attachment;
import dev.chi.internal.pipeline.OpenGraph;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.record.Page;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The line that a printer gives for a graph, if any, as a row of text. A survivor's line is its graph, and then its place. */
record LineLayout<R extends Reply>(Printer<R> printer) implements Layout<R> {
    @Override
    public StructType columns() {
        return StructType.fromDDL("value STRING");
    }

    @Override
    public boolean showsPlaces() {
        return false;
    }

    @Override
    public @Nullable Row row(R reply, int input, Origin origin, boolean survives) {
        if (survives) {
            String place = URLEncoder.encode(reply.source(), UTF_8) + " " + input + " " + reply.index();
            return RowFactory.create(Layout.text(reply) + " " + place, true);
        }
        Page line = new Page();
        printer.print(reply, line);
        try (Attachment bulk = printer.bulk(reply)) {
            if (bulk != null) {
                bulk.writeTo(line);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.length() == 0 ? null : RowFactory.create(line.toString().stripTrailing(), false);
    }

    @Override
    public @Nullable String remark(R reply) {
        String error = reply.error();
        if (error != null && reply.block() instanceof OpenGraph && error.startsWith(reply.source())) {
            // A survivor has no line to be named by.
            return reply.source() + " #" + reply.index()
                    + error.substring(reply.source().length());
        }
        return error != null ? error : printer.remark(reply);
    }

    @Override
    public Survivor survivor(Row row) {
        String[] words = row.getString(0).split(" ", -1);
        return new Survivor(
                URLDecoder.decode(words[1], UTF_8), Integer.parseInt(words[2]), Long.parseLong(words[3]), words[0]);
    }
}
