package dev.chi.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's help as a man page. Picocli's own generator writes AsciiDoc, which would bring Ruby into the build. */
final class ManPage {
    private static final String CLOSING = """
            .SH EXIT STATUS
            .IP 0
            Every graph was solved.
            .IP 1
            Some input was unreadable, or the output could not be written.
            .IP 2
            Wrong usage, or a refusal to overwrite or resume.
            .IP 3
            A limit left a graph unproven.
            .IP 4
            Engines disagreed, or a check failed.
            .SH ENVIRONMENT
            .IP JAVA_HOME
            The Java to run, version 17 or later. By default it is the one on the PATH.
            .IP JAVA_OPTS
            Flags for the JVM, such as \\-Xmx64g.
            .IP CHI_CACHE
            Where the launcher keeps what speeds up the start: by default $XDG_CACHE_HOME/chi or ~/.cache/chi.
            If it is empty, nothing is kept.
            .SH SEE ALSO
            The manual is in share/doc/chi/docs of the installation.
            """;

    private final StringBuilder roff = new StringBuilder();

    private ManPage() {}

    static String of(CommandLine command, String version) {
        CommandSpec spec = command.getCommandSpec();
        String name = spec.qualifiedName("-");
        String[] description = spec.usageMessage().description();
        ManPage page = new ManPage();
        page.request("TH \"" + name + "\" 1 \"\" \"chi " + version + "\"")
                .request("nh")
                .request("ad l");
        page.request("SH NAME").text(name + " - " + description[0]);
        page.request("SH SYNOPSIS").text(new Help(spec, Help.defaultColorScheme(Help.Ansi.OFF)).synopsis(0));
        page.request("SH DESCRIPTION").text(description);
        page.commands(command);
        page.arguments(spec);
        page.request("SH EXAMPLES").request("nf");
        for (String line : spec.usageMessage().footer()) {
            page.text(line.replaceAll("^%nExamples?:", ""));
        }
        page.request("fi");
        return page.roff + (command.getParent() == null ? CLOSING : ".SH SEE ALSO\n.BR chi (1)\n");
    }

    private void commands(CommandLine parent) {
        if (!parent.getSubcommands().isEmpty()) {
            request("SH COMMANDS");
        }
        for (CommandLine command : parent.getSubcommands().values()) {
            request("TP").request("BR chi\\-" + command.getCommandName() + " (1)");
            text(command.getCommandSpec().usageMessage().description()[0]);
        }
    }

    private void arguments(CommandSpec spec) {
        request("SH OPTIONS");
        List<ArgSpec> arguments = new ArrayList<>(spec.positionalParameters());
        arguments.addAll(spec.options());
        for (ArgSpec argument : arguments) {
            String heading = argument.paramLabel();
            if (argument instanceof OptionSpec option) {
                heading = String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + heading : "");
            }
            if (!argument.hidden()) {
                request("TP").request("B " + escape(heading)).text(argument.description());
            }
        }
    }

    private ManPage request(String request) {
        roff.append('.').append(request).append('\n');
        return this;
    }

    /** The zero-width character keeps a line that starts with a dot from being a request. */
    private void text(String... paragraphs) {
        for (String paragraph : paragraphs) {
            paragraph
                    .replace("%n", "\n")
                    .replace("%%", "%")
                    .lines()
                    .forEach(line -> roff.append("\\&").append(escape(line)).append('\n'));
        }
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints()
                .forEach(c -> escaped.append(
                        switch (c) {
                            case '\\' -> "\\e";
                            case '-' -> "\\-";
                            case '\'' -> "\\(aq";
                            case '"' -> "\\(dq";
                            default -> c < 128 ? Character.toString(c) : String.format("\\[u%04X]", c);
                        }));
        return escaped.toString();
    }
}
