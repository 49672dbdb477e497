package dev.chi.cli.options;

import dev.chi.cli.console.Streams;
import dev.chi.format.Source;
import dev.chi.internal.durable.Output;
import dev.chi.internal.durable.OutputPaths;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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

    /** Writes the whole output at once. */
    public void write(String text, Streams streams) throws IOException {
        Output out = open(streams);
        try (Output opened = file() == null ? null : out) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        }
    }
}
