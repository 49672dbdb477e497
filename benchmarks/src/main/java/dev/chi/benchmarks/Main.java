package dev.chi.benchmarks;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code benchmarks/run}. */
@Command(
        name = "benchmarks/run",
        description = "Measure Chi. Run nothing else meanwhile.",
        subcommands = {
            SideBySide.class,
            Tabulating.class,
            Decoding.class,
            Scaling.class,
            Generating.class,
            SerialShare.class,
            Certifying.class,
            HardGraphs.class,
            HardSet.class
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        CommandLine line = new CommandLine(new Main()).setExecutionExceptionHandler((failure, command, parsed) -> {
            command.getErr().println("benchmarks: " + failure.getMessage());
            return 1;
        });
        System.exit(line.execute(arguments));
    }

    @Command(
            description =
                    "JMH: decode, bounds, node, split, and JGraphT as the Java baseline. JMH's options follow \"--\".")
    void kernels(@Parameters(paramLabel = "JMH_ARGUMENT", defaultValue = ".*") String[] arguments) throws IOException {
        org.openjdk.jmh.Main.main(arguments);
    }
}
