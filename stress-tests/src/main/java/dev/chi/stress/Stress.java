package dev.chi.stress;

import dev.chi.stress.simulation.Simulate;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command behind {@code stress-tests/run}. It exits with 1 if a test fails. */
@Command(name = "stress-tests/run", synopsisSubcommandLabel = "COMMAND")
public final class Stress {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Stress() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Stress())
                .addSubcommand(new Races(System.out))
                .addSubcommand(new Simulate(System.out))
                .execute(args));
    }
}
