package dev.chi.cli.options;

import dev.chi.batch.Generator;
import dev.chi.format.Source;
import dev.chi.internal.io.bytes.BulkStream;
import dev.chi.internal.record.Refusal;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.input.AutoCloseInputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that prints the graphs, in place of input files. */
public final class GeneratorOptions {
    @Option(
            names = "--generator",
            paramLabel = "COMMAND",
            description = "In place of INPUT: a shell command to run once for each part, with {r} for"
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

    /**
     * The generator's parts, or else the inputs. A part's command starts when it is first read, and its stream can be
     * marked.
     */
    public List<Source> sources(InputOptions input) {
        Generator generator = generator(input);
        if (generator == null) {
            return input.sources();
        }
        List<Source> sources = new ArrayList<>();
        for (int part = 0; part < generator.parts(); part++) {
            sources.add(Source.of(generator.command(part), new BufferedInputStream(new LatePart(generator, part), 1)));
        }
        return sources;
    }

    private static final class LatePart extends BulkStream {
        private final Generator generator;
        private final int part;
        private @Nullable InputStream output;

        LatePart(Generator generator, int part) {
            this.generator = generator;
            this.part = part;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            if (output == null) {
                output = AutoCloseInputStream.builder()
                        .setInputStream(generator.open(part))
                        .get();
            }
            return output.read(bytes, from, length);
        }
    }
}
