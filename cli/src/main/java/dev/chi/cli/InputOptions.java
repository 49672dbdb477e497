package dev.chi.cli;

import dev.chi.format.InputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs of a command, and how to read them. */
final class InputOptions {
    @Parameters(
            index = "0..*",
            arity = "0..*",
            paramLabel = "INPUT",
            description = "A file, a directory, or - for standard input, which is the default.")
    List<String> inputs = new ArrayList<>();

    @Option(names = "--input-format", paramLabel = "NAME", description = "The input format, in place of detection.")
    @Nullable
    InputFormat format;

    List<Source> sources() {
        return Source.expand(inputs.isEmpty() ? List.of("-") : inputs);
    }

    ReadOptions readOptions(Consumer<String> warnings) {
        ReadOptions options = ReadOptions.defaults().withWarnings(warnings);
        return format == null ? options : options.withFormat(format);
    }
}
