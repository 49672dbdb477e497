package dev.chi.internal.io.bytes;

import dev.chi.format.Entry;
import java.util.Map;

/** A fault in the input. The message is the cause and the remedy; the reader adds the file and the line. */
public final class BadInput extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final long CURRENT_LINE = -1;
    private static final int QUOTED_LENGTH = 40;

    private final String reason;
    private final long line;
    private final boolean fatal;

    /** A fault on the line being read. */
    public BadInput(String reason) {
        this(reason, CURRENT_LINE, false);
    }

    /** A fault on the given line, or in the file as a whole for line 0. */
    public BadInput(long line, String reason) {
        this(reason, line, false);
    }

    private BadInput(String reason, long line, boolean fatal) {
        super(reason);
        this.reason = reason;
        this.line = line;
        this.fatal = fatal;
    }

    /** A fault on the line being read, after which no later record is looked for. */
    public static BadInput fatal(String reason) {
        return new BadInput(reason, CURRENT_LINE, true);
    }

    public static BadInput fatal(long line, String reason) {
        return new BadInput(reason, line, true);
    }

    public static BadInput outOfMemory() {
        return new BadInput("the graph does not fit the Java heap, whose limit is "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MiB; raise it with -Xmx");
    }

    /** The library of a format is loaded when that is first met, and a program that uses Chi may have left it out. */
    public static BadInput missingLibrary(NoClassDefFoundError error) {
        String type = String.valueOf(error.getMessage()).replace('/', '.');
        String library = Map.of(
                        "commons.compress", "org.apache.commons:commons-compress",
                        "commons.csv", "org.apache.commons:commons-csv",
                        "commons.io", "commons-io:commons-io",
                        "universalchardet", "com.github.albfernandez:juniversalchardet",
                        "jackson", "com.fasterxml.jackson.core:jackson-core")
                .entrySet()
                .stream()
                .filter(known -> type.contains(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("the library of " + type);
        return fatal(0, "reading this file takes " + library + " on the class path");
    }

    /** A piece of input for a message: in quotes, short, and without characters that would steer a terminal. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < Math.min(text.length(), QUOTED_LENGTH); i++) {
            char c = text.charAt(i);
            quoted.append(c == '\t' || c == '\n' ? ' ' : Character.isISOControl(c) ? '?' : c);
        }
        return quoted.append(text.length() > QUOTED_LENGTH ? "...\"" : "\"").toString();
    }

    static String locate(String source, long line, String text) {
        return line > 0 ? source + ":" + line + ": " + text : source + ": " + text;
    }

    public boolean isFatal() {
        return fatal;
    }

    public Entry.Malformed toEntry(String source, long currentLine) {
        long at = line == CURRENT_LINE ? currentLine : line;
        return new Entry.Malformed(at, locate(source, at, reason));
    }
}
