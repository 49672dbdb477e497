package dev.chi.internal.pipeline;

import dev.chi.internal.record.Page;
import dev.chi.internal.record.RecordFormat;
import dev.chi.internal.record.RecordWriter;
import dev.chi.internal.record.Schema;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One layout of a job's output. */
public interface Printer<R> {
    default String header() {
        return "";
    }

    /** Called by many workers at once, each with its own page. */
    void print(R reply, Page page);

    /** Output that follows the page, and is too large to be held as text. Only a record of the job's full path may have it. */
    default @Nullable Attachment bulk(R reply) {
        return null;
    }

    /** What standard error should say of a record that is no error. */
    default @Nullable String remark(R reply) {
        return null;
    }

    /** Whether the output is a CSV or JSON record for every graph, or nothing, so that shards merge without help. */
    default boolean showsPlaces() {
        return false;
    }

    /** Sees each page that is not empty, in order, just before it is written. Returns why the run must end there, or null. */
    default @Nullable String objection(Page page) {
        return null;
    }

    /** Whether the records' attachments are only pieces, which the footer joins into one certificate. */
    default boolean joinsAttachments() {
        return false;
    }

    /** Writes what follows the last record. */
    default void footer(Footer footer) throws IOException {}

    /** The records of a schema. */
    static <R> Printer<R> of(Schema<R> schema, RecordFormat format) {
        RecordWriter<R> writer = new RecordWriter<>(schema, format);
        return new Printer<>() {
            @Override
            public String header() {
                return writer.header();
            }

            @Override
            public void print(R reply, Page page) {
                writer.write(reply, page);
            }

            @Override
            public boolean showsPlaces() {
                return true;
            }
        };
    }
}
