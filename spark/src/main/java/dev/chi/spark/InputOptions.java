package dev.chi.spark;

import dev.chi.batch.Generator;
import dev.chi.internal.record.Units;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where the graphs come from, and how they are shared among tasks. */
final class InputOptions {
    @Parameters(
            arity = "0..*",
            paramLabel = "INPUT",
            description = "Hadoop files, directories or globs of graph6 or sparse6.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = "--generator",
            paramLabel = "COMMAND",
            description =
                    "In place of INPUT: a command such as 'geng -q 12 {r}/{n}', run on the executors for each part.")
    @Nullable
    String template;

    @Option(names = "--parts", paramLabel = "N", description = "The generator's parts, one to a task; default 128.")
    @Nullable
    Integer parts;

    @Option(
            names = "--split-size",
            paramLabel = "SIZE",
            converter = Size.class,
            description = "Input per task; default four tasks per core, from 1k to 128m.")
    @Nullable
    Long splitSize;

    /** Null if the input is files. Throws {@link IllegalArgumentException} unless there is just one kind of input. */
    @Nullable
    Generator generator() {
        if (template == null) {
            if (inputs.isEmpty() || parts != null) {
                throw new IllegalArgumentException(
                        parts != null ? "--parts needs --generator" : "name an INPUT, or a --generator");
            }
            return null;
        }
        if (!inputs.isEmpty() || splitSize != null) {
            throw new IllegalArgumentException(
                    "--generator takes the place of INPUT, and --parts that of --split-size");
        }
        return parts == null ? Generator.of(template) : new Generator(template, parts);
    }

    static final class Size implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) throws Exception {
            return Commands.converter(Units::bytes).convert(text);
        }
    }
}
