package dev.chi.internal.io.bytes;

import dev.chi.format.ReadOptions;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes on the first warning of each kind for one source. Any thread may warn. */
public final class Warnings {
    public enum Kind {
        LOOPS,
        WEIGHTS,
        DIRECTIONS,
        EDGE_COUNT,
        SKIPPED,
        ENCODING,
        READING,
        NOTE
    }

    private final String source;
    private final @Nullable Consumer<String> listener;
    private final Set<Kind> given = ConcurrentHashMap.newKeySet();

    public Warnings(String source, @Nullable Consumer<String> listener) {
        this.source = source;
        this.listener = listener;
    }

    public void warn(Kind kind, long line, String text) {
        if (listener != null && given.add(kind)) {
            listener.accept(BadInput.locate(source, line, text));
        }
    }

    /** Says how the source is read, which is no warning. Only the first such note is passed on. */
    public void readAs(ReadOptions options, String text) {
        if (given.add(Kind.NOTE)) {
            note(options, source, "read as " + text);
        }
    }

    public static void note(ReadOptions options, String source, String text) {
        Consumer<String> notes = options.notes();
        if (notes != null) {
            notes.accept(BadInput.locate(source, 0, text));
        }
    }

    /** A number for a message, with a noun that takes an s in the plural, or with none. */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d", number)
                + (noun.isEmpty() ? "" : " " + noun + (number == 1 ? "" : "s"));
    }

    public void loop(long line) {
        warn(Kind.LOOPS, line, "loops (edges from a vertex to itself) are ignored");
    }

    public void weight(long line) {
        warn(Kind.WEIGHTS, line, "weights are ignored");
    }

    public void title(long line, String quotedTitle) {
        warn(Kind.SKIPPED, line, "skipped the title " + quotedTitle);
    }

    public void direction(long line) {
        warn(Kind.DIRECTIONS, line, "directions are ignored: an arc either way is an edge");
    }
}
