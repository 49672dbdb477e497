package dev.chi.cli;

import dev.chi.cli.console.ExitCode;
import dev.chi.internal.condition.Spelling;
import java.io.File;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reports wrong usage in a few lines. Picocli's own suggestions match only the first letters, and miss "--fromat". */
final class UsageErrors implements IParameterExceptionHandler {
    @Override
    public int handleParseException(ParameterException failure, String[] args) {
        CommandSpec command = failure.getCommandLine().getCommandSpec();
        PrintWriter err = failure.getCommandLine().getErr();
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0).split("=", -1)[0];
            boolean option = word.startsWith("-");
            String kind = option ? "option" : command.subcommands().isEmpty() ? "argument" : "command";
            err.println("chi: unknown " + kind + " '" + word + "'");
            nearest(word, (option ? command.optionsMap() : command.subcommands()).keySet())
                    .or(() -> kind.equals("command") && new File(word).exists()
                            ? Optional.of("chi solve " + word)
                            : Optional.empty())
                    .ifPresent(name -> err.println("Did you mean '" + name + "'?"));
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

    private static Optional<String> nearest(String word, Collection<String> names) {
        return names.stream()
                .filter(name -> name.length() > 2)
                .filter(name ->
                        name.startsWith(word) || Spelling.distance(word, name) <= Math.max(2, word.length() / 3))
                .min(Comparator.comparingInt(name -> name.startsWith(word) ? 0 : Spelling.distance(word, name)));
    }
}
