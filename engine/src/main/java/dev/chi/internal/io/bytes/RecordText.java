package dev.chi.internal.io.bytes;

import dev.chi.format.GraphWriter;
import dev.chi.format.OutputFormat;
import dev.chi.graph.Graph;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the text of a record whose own bytes cannot stand alone in an output. */
public final class RecordText {
    private RecordText() {}

    public static String of(Graph graph, @Nullable List<String> labels, OutputFormat format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GraphWriter writer = GraphWriter.open(bytes, format)) {
            writer.write(graph, labels);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (IllegalArgumentException e) {
            throw BadInput.fatal(String.valueOf(e.getMessage()));
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
