package dev.chi.cli.console;

import dev.chi.internal.durable.Output;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;

/** A command's standard output and standard error. Any thread may write messages. */
public final class Streams {

    private static final String ERASE_LINE = "\r\033[K";

    private final Output out;
    private final PrintStream err;
    private final boolean terminal;
    private boolean statusShown;

    /** The top command, which holds the streams for its subcommands. */
    public interface Owner {
        Streams streams();
    }

    public Streams(OutputStream out, OutputStream err, boolean terminal) {
        this.out = Output.of(out, "standard output", Path.of("/dev/stdout"));
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.terminal = terminal;
    }

    public static Streams standard() {
        return new Streams(
                new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), errIsTerminal());
    }

    /** The streams of a running command, from its {@code @Spec} field. */
    public static Streams of(CommandSpec command) {
        return ((Owner) command.root().userObject()).streams();
    }

    /** For results. It is buffered and flushed when the command ends; let its exceptions pass. */
    public Output out() {
        return out;
    }

    /** Writes text to standard output, as UTF-8. */
    public void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    public PrintStream err() {
        return err;
    }

    /** Writes an error or a notice to standard error. */
    public synchronized void tell(String message) {
        clearStatus();
        err.print("chi: " + message + "\n");
    }

    public void warn(String message) {
        tell("warning: " + message);
    }

    /** {@link #warn} as a format of java.util.logging. */
    public String warningFormat() {
        return (terminal ? ERASE_LINE : "") + "chi: warning: %5$s%n";
    }

    /** Whether somebody is typing standard input at this terminal. Only Linux tells. */
    public boolean typedInput() {
        return terminal && isTerminal(0);
    }

    /** Whether standard error is a terminal that can redraw a line. */
    public boolean terminal() {
        return terminal;
    }

    /** Replaces the status line. Wrapping is off meanwhile, since a wrapped line could not be erased. */
    public synchronized void showStatus(String line) {
        err.print(ERASE_LINE + "\033[?7l" + line + "\033[?7h");
        statusShown = true;
    }

    public synchronized void clearStatus() {
        if (statusShown) {
            err.print(ERASE_LINE);
            statusShown = false;
        }
    }

    /** Java 17 cannot ask this of one stream, so the launcher does, and without it Linux's /proc tells. */
    private static boolean errIsTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        String told = System.getProperty("chi.terminal");
        return told != null ? Boolean.parseBoolean(told) : isTerminal(2);
    }

    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
