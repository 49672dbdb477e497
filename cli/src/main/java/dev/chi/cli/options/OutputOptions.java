package dev.chi.cli.options;

import dev.chi.cli.console.Streams;
import dev.chi.format.Source;
import dev.chi.internal.durable.Output;
import dev.chi.internal.durable.OutputPaths;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command writes its results. */
public class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to FILE in place of standard output.")
    private @Nullable Path output;

    @Option(names = "--force", description = "Replace the file if it has contents.")
    public boolean force;

    /** The output, unless it is standard output. */
    @Nullable
    public Path file() {
        return output == null || output.toString().equals("-") ? null : output;
    }

    /** What follows the last dot of the file's name, in lower case, or else nothing. */
    public String extension() {
        String name = output == null ? "" : String.valueOf(output.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Refuses a file that is an input or, without {@code --force}, has contents. */
    public void check(List<Source> sources) throws IOException {
        Path file = file();
        OutputPaths.check(sources, file);
        if (file != null && !force) {
            OutputPaths.checkEmpty(file);
        }
    }

    /** Whether a file opens with this ASCII text, by which a run knows the report or the log of an earlier one. */
    public static boolean opensWith(Path path, String opening) {
        try (InputStream in = Files.isRegularFile(path) ? Files.newInputStream(path) : InputStream.nullInputStream()) {
            return new String(in.readNBytes(opening.length()), StandardCharsets.US_ASCII).equals(opening);
        } catch (IOException e) {
            return false;
        }
    }

    /** For a command that is about to write a table, which a script cannot read and a resumed run cannot change. */
    public void warnIfNamedForData(Streams streams) {
        String extension = extension();
        if (extension.equals("csv") || extension.equals("jsonl") || extension.equals("json")) {
            streams.warn(output + " gets a table, whatever its name; you may want --format "
                    + (extension.equals("csv") ? "csv" : "jsonl"));
        }
    }

    /** Empties and locks the file, if there is one. The caller closes that. */
    public Output open(Streams streams) throws IOException {
        Path file = file();
        return file == null ? streams.out() : Output.open(file);
    }

    /** Opens the output for some text. Standard output is flushed, but stays open. */
    public void write(Streams streams, IOConsumer<Writer> content) throws IOException {
        Output out = open(streams);
        try (Output opened = file() == null ? null : out) {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.accept(text);
            text.flush();
        }
    }
}
