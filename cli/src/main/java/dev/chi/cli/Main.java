package dev.chi.cli;

import dev.chi.cli.color.ColorCommand;
import dev.chi.cli.compare.CompareCommand;
import dev.chi.cli.console.Failures;
import dev.chi.cli.console.Streams;
import dev.chi.cli.draw.DrawCommand;
import dev.chi.cli.generate.GenerateCommand;
import dev.chi.cli.merge.MergeCommand;
import dev.chi.cli.options.Converter;
import dev.chi.cli.polynomial.PolynomialCommand;
import dev.chi.cli.stress.StressCommand;
import dev.chi.cli.thesis.ThesisCommand;
import dev.chi.cli.verify.VerifyCommand;
import dev.chi.internal.record.Spelling;
import dev.chi.internal.record.Units;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The whole command line, as Picocli parses it. The JVM enters at {@link QuickStart}. */
@Command(
        name = "chi",
        description = "Exact chromatic numbers of graph collections and of single hard graphs.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "%nExamples:",
            "  chi solve exams.csv --coloring",
            "  geng 9 | chi count",
            "%nRun 'chi COMMAND --help' for the options of a command."
        })
public final class Main implements StressCommand.Root {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private final Streams streams;

    private Main(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Streams streams() {
        return streams;
    }

    @Override
    public int runAnother(Streams others, String... args) {
        return run(others, args);
    }

    private static Map<String, Class<?>> subcommands() {
        Map<String, Class<?>> all = new LinkedHashMap<>();
        all.put("solve", SolveCommand.class);
        all.put("count", CountCommand.class);
        all.put("filter", FilterCommand.class);
        all.put("color", ColorCommand.class);
        all.put("merge", MergeCommand.class);
        all.put("compare", CompareCommand.class);
        all.put("stress", StressCommand.class);
        all.put("verify", VerifyCommand.class);
        all.put("convert", ConvertCommand.class);
        all.put("draw", DrawCommand.class);
        all.put("generate", GenerateCommand.class);
        all.put("polynomial", PolynomialCommand.class);
        all.put("thesis", ThesisCommand.class);
        return all;
    }

    static int run(Streams streams, String... args) {
        // Picocli would otherwise load java.sql and all of java.time to register converters for them.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        if (args.length > 0 && args[0].equals("help")) {
            return args.length == 1 ? run(streams, "--help") : run(streams, args[1], "--help");
        }
        CommandLine line = commandLine(streams, args.length == 0 ? "" : args[0]);
        return Failures.flush(line.execute(args), streams);
    }

    static CommandLine commandLine(Streams streams, String named) {
        CommandLine line = new CommandLine(new Main(streams));
        // Reading a command's annotations takes milliseconds, so only the one that will run is registered.
        Map<String, Class<?>> all = subcommands();
        for (Map.Entry<String, Class<?>> command : all.entrySet()) {
            if (command.getKey().equals(named) || !all.containsKey(named)) {
                line.addSubcommand(command.getKey(), command.getValue());
            }
        }
        String version = Main.class.getPackage().getImplementationVersion();
        line.getCommandSpec().version("chi " + Objects.requireNonNullElse(version, "(development build)"));
        for (CommandLine command : line.getSubcommands().values()) {
            command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
            command.getCommandSpec().args().forEach(argument -> spellEnum(command, argument.auxiliaryTypes()[0]));
        }
        return line.registerConverter(Duration.class, new Converter<>(Units::duration))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setOut(new PrintWriter(new OutputStreamWriter(streams.out(), StandardCharsets.UTF_8)))
                .setErr(new PrintWriter(new OutputStreamWriter(streams.err(), StandardCharsets.UTF_8)))
                .setParameterExceptionHandler(new UsageErrors(() -> commandLine(streams, "")))
                .setExecutionStrategy(parsed -> execute(parsed, streams))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, streams));
    }

    /** Has an enum read in its {@link Spelling}, unless an option names a converter of its own. */
    @SuppressWarnings({"rawtypes", "unchecked"}) // The type is known only at run time.
    private static <T> void spellEnum(CommandLine command, Class<T> type) {
        if (type.isEnum()) {

            Enum[] constants = (Enum[]) type.getEnumConstants();
            command.registerConverter(type, new Converter<>(text -> type.cast(Spelling.parse(constants, text))));
        }
    }

    private static int execute(ParseResult parsed, Streams streams) {
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (OutOfMemoryError e) {
            return Failures.report(e, streams);
        }
    }
}
