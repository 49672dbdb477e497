package dev.chi.cli;

import dev.chi.cli.console.Streams;
import dev.chi.internal.record.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Writes an installation's man pages and shell completion from the definition of the command line. The build runs it. */
final class SharedFiles {
    private SharedFiles() {}

    /** Takes the {@code share} directory and the version. */
    public static void main(String[] args) throws IOException {
        Path share = Path.of(args[0]);
        Streams silent = new Streams(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        CommandLine chi = Main.commandLine(silent, "");
        write(share.resolve("man/man1/chi.1"), ManPage.of(chi, args[1]));
        for (Map.Entry<String, CommandLine> command : chi.getSubcommands().entrySet()) {
            write(share.resolve("man/man1/chi-" + command.getKey() + ".1"), ManPage.of(command.getValue(), args[1]));
            prepareCompletion(command.getValue().getCommandSpec());
        }
        write(share.resolve("bash-completion/completions/chi"), AutoComplete.bash("chi", chi));
    }

    /**
     * Picocli would offer the Java names of an enum's constants, and no files for an input. It also keeps an option's
     * choices in a variable named after its label, so options with the same label would share them.
     */
    private static void prepareCompletion(CommandSpec command) {
        for (OptionSpec option : List.copyOf(command.options())) {
            if (option.auxiliaryTypes()[0].isEnum()) {
                command.remove(option);
                command.addOption(option.toBuilder()
                        .paramLabel(option.longestName().substring(2))
                        .completionCandidates(choices(option))
                        .build());
            }
        }
        for (PositionalParamSpec parameter : List.copyOf(command.positionalParameters())) {
            PositionalParamSpec.Builder changed = parameter.toBuilder();
            if (parameter.auxiliaryTypes()[0].isEnum()) {
                changed.completionCandidates(choices(parameter));
            } else if (parameter.paramLabel().equals("INPUT")) {
                changed = PositionalParamSpec.builder().index(parameter.index()).type(Path[].class);
            }
            command.remove(parameter);
            command.addPositional(changed.build());
        }
    }

    private static List<String> choices(ArgSpec argument) {
        List<String> choices = new ArrayList<>();
        for (Object constant : argument.auxiliaryTypes()[0].getEnumConstants()) {
            choices.add(Spelling.of((Enum<?>) constant));
        }
        return choices;
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
