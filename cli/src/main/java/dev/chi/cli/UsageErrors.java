package dev.chi.cli;

import dev.chi.cli.console.ExitCode;
import dev.chi.internal.condition.Spelling;
import java.io.File;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reports wrong usage in a few lines. Picocli's own suggestions match only the first letters, and miss "--fromat". */
final class UsageErrors implements IParameterExceptionHandler {
    private final Supplier<CommandLine> whole;

    /** @param whole gives the command line with all its commands */
    UsageErrors(Supplier<CommandLine> whole) {
        this.whole = whole;
    }

    @Override
    public int handleParseException(ParameterException failure, String[] args) {
        CommandSpec command = failure.getCommandLine().getCommandSpec();
        PrintWriter err = failure.getCommandLine().getErr();
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0).split("=", -1)[0];
            String kind =
                    word.startsWith("-") ? "option" : command.subcommands().isEmpty() ? "argument" : "command";
            err.println("chi: unknown " + kind + " '" + word + "'");
            owners(word).or(() -> guess(word, command)).ifPresent(err::println);
        } else if (args.length == 0) {
            failure.getCommandLine().usage(err);
        } else {
            err.println("chi: " + failure.getMessage());
        }
        if (args.length > 0) {
            err.println("Try '" + command.qualifiedName() + " --help'.");
        }
        err.flush();
        return ExitCode.USAGE;
    }

    /** An option that other commands have is no slip of the hand. */
    private Optional<String> owners(String word) {
        List<String> owners = whole.get().getSubcommands().values().stream()
                .filter(other -> other.getCommandSpec().optionsMap().containsKey(word))
                .map(CommandLine::getCommandName)
                .toList();
        return owners.isEmpty()
                ? Optional.empty()
                : Optional.of("It is an option of " + String.join(", ", owners) + ".");
    }

    private static Optional<String> guess(String word, CommandSpec command) {
        boolean option = word.startsWith("-");
        boolean file = !option && !command.subcommands().isEmpty() && new File(word).exists();
        return nearest(word, (option ? command.optionsMap() : command.subcommands()).keySet())
                .or(() -> file ? Optional.of("chi solve " + word) : Optional.empty())
                .map(name -> "Did you mean '" + name + "'?");
    }

    private static Optional<String> nearest(String word, Collection<String> names) {
        return names.stream()
                .filter(name -> name.length() > 2)
                .filter(name ->
                        name.startsWith(word) || Spelling.distance(word, name) <= Math.max(2, word.length() / 3))
                .min(Comparator.comparingInt(name -> name.startsWith(word) ? 0 : Spelling.distance(word, name)));
    }
}
