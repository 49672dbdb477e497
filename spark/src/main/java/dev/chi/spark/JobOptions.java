package dev.chi.spark;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Preset;
import dev.chi.batch.Generator;
import dev.chi.internal.record.Units;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The arguments that solve and count share. */
final class JobOptions {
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

    @Option(names = "--format", paramLabel = "NAME", description = "parquet (default), csv or json.")
    StorageFormat format = StorageFormat.PARQUET;

    @Option(
            names = "--first-limit",
            paramLabel = "TIME",
            converter = Time.class,
            description = "Per graph in the first pass; default 1s.")
    Duration firstLimit = Duration.ofSeconds(1);

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Time.class,
            description = "Per graph in the second pass; default none.")
    @Nullable
    Duration timeLimit;

    @Option(
            names = "--memory-limit",
            paramLabel = "SIZE",
            converter = Size.class,
            description = "Search memory per task; default its share of the executor's heap.")
    @Nullable
    Long memoryLimit;

    @Option(
            names = "--split-size",
            paramLabel = "SIZE",
            converter = Size.class,
            description = "Input per task; default four tasks per core, from 1k to 128m.")
    @Nullable
    Long splitSize;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            converter = EngineName.class,
            description = "auto (default), corneil-graham or christofides.")
    Engine engine = Options.defaults().engine();

    @Option(names = "--preset", paramLabel = "NAME", description = "tuned (default) or thesis.")
    Preset preset = Options.defaults().preset();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the heuristics.")
    long seed = Options.defaults().seed();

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

    SolverSettings search() {
        return new SolverSettings(engine, preset, seed, timeLimit, memoryLimit);
    }

    static final class Time implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            try {
                return Units.duration(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    static final class Size implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            try {
                return Units.bytes(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    static final class EngineName implements ITypeConverter<Engine> {
        @Override
        public Engine convert(String text) {
            for (Engine engine : Engine.values()) {
                if (RecordLayout.spelling(engine).equals(text)) {
                    return engine;
                }
            }
            throw new TypeConversionException("expected auto, corneil-graham or christofides, not '" + text + "'");
        }
    }
}
