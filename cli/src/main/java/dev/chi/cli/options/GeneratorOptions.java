package dev.chi.cli.options;

import dev.chi.batch.Generator;
import dev.chi.cli.console.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that prints the graphs, in place of input files. */
public final class GeneratorOptions {
    @Option(
            names = "--generator",
            paramLabel = "COMMAND",
            description = "In place of INPUT: a shell command to run once for each part, on all threads, with {r} for"
                    + " the part, from 0, and {n} for the number of parts.")
    @Nullable
    public String command;

    @Option(names = "--parts", paramLabel = "N", description = "The generator's number of parts; 128 by default.")
    @Nullable
    public Integer parts;

    /** The generator, if one is given. */
    public @Nullable Generator generator(InputOptions input) {
        if (command == null) {
            if (parts != null) {
                throw new Refusal("--parts needs --generator COMMAND");
            }
            return null;
        }
        if (!input.inputs.isEmpty()) {
            throw new Refusal("--generator takes the place of INPUT, but '" + input.inputs.get(0)
                    + "' is given too; put the whole command in quotes");
        }
        try {
            return parts == null ? Generator.of(command) : new Generator(command, parts);
        } catch (IllegalArgumentException e) {
            throw new Refusal(e.getMessage() + (parts == null && command.contains("{r}") ? " with --parts" : ""));
        }
    }
}
