package dev.chi.internal.io.header;

import dev.chi.format.Entry;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.names.NamedGraph;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The numbers of vertices and edges that skipped lines state, as in {@code VERTICES = 6}, {@code n=6} or {@code 10 edges}.
 * Each is -1 if it is not stated.
 */
public record StatedSize(long line, long vertices, long edges) {
    public static final StatedSize NONE = new StatedSize(0, -1, -1);

    private static final String VERTICES = "vertices|nodes|points";
    private static final String EDGES = "edges|arcs|links";
    private static final Pattern WORD_FIRST = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])(?:(?:number of|num|n)[ _]?)?(?:(" + VERTICES + "|order|dimension|[nv](?= ?[=:])|^n)|"
                    + EDGES + "|[me](?= ?[=:])|^m)[ :=]{1,5}(\\d{1,18})(?!\\w|\\.\\d|(?:,? \\d++){2})");
    private static final Pattern NUMBER_FIRST =
            Pattern.compile("(?i)(?<![\\w.,])(\\d{1,18}) (?:(" + VERTICES + ")|" + EDGES + ")\\b");
    private static final Pattern NUMBERS = Pattern.compile("(\\d{1,18})(?:(?: \\1)? (\\d{1,18}))?");

    /** What a row of only numbers would state: "N", "N M" or "N N M". */
    public static StatedSize ofNumbers(Row row) {
        Matcher numbers = NUMBERS.matcher(String.join(" ", row.filled()));
        return numbers.matches()
                ? new StatedSize(
                        row.line(),
                        Long.parseLong(numbers.group(1)),
                        numbers.group(2) == null ? -1 : Long.parseLong(numbers.group(2)))
                : NONE;
    }

    /** What a title states, in words or as bare numbers. */
    public static StatedSize ofTitle(Row title) {
        return ofNumbers(title).and(of(title.line(), String.join(" ", title.filled())));
    }

    /** What a line states in words. */
    public static StatedSize of(long line, String title) {
        // In "6 vertices 10 edges" and "vertices 6 edges 10", the first match tells which way the words go.
        Matcher wordFirst = WORD_FIRST.matcher(title);
        Matcher numberFirst = NUMBER_FIRST.matcher(title);
        boolean byNumber = numberFirst.find() && (!wordFirst.find() || numberFirst.start() < wordFirst.start());
        StatedSize size = NONE;
        for (Matcher found = (byNumber ? numberFirst : wordFirst).reset(); found.find(); ) {
            long number = Long.parseLong(found.group(byNumber ? 1 : 2));
            boolean vertices = found.group(byNumber ? 2 : 1) != null;
            size = size.and(new StatedSize(line, vertices ? number : -1, vertices ? -1 : number));
        }
        return size;
    }

    /** Whether a row states a size and nothing else. */
    static boolean isAllOf(Row row) {
        return isAllOf(String.join(" ", row.filled()));
    }

    public static boolean isAllOf(String text) {
        return Stream.of(WORD_FIRST, NUMBER_FIRST)
                .anyMatch(pattern -> pattern.matcher(text).find()
                        && pattern.matcher(text).replaceAll("").matches("[ ,;.]*+"));
    }

    public boolean isStated() {
        return vertices >= 0 || edges >= 0;
    }

    /** This, with what only the other states. */
    public StatedSize and(StatedSize other) {
        return isStated()
                ? new StatedSize(line, vertices < 0 ? other.vertices : vertices, edges < 0 ? other.edges : edges)
                : other;
    }

    /**
     * Builds the graph, with the numbered vertices that have no edge, if it has this size.
     *
     * @param appearance the vertices that come first unless all names are numbers
     */
    public Entry.Parsed build(NamedGraph graph, long firstLine, int[] appearance, LineInput input) {
        long listed = graph.listed();
        if (edges > listed && edges != 2 * listed) {
            input.reportCount(line, "the file states " + edges + " edges", edges, listed);
        }
        if (vertices >= 0) {
            graph.completeTo(vertices, line);
        }
        Entry.Parsed parsed = graph.build(firstLine, appearance);
        if (edges >= 0 && edges < listed && edges != parsed.graph().size() && 2 * edges != listed) {
            input.reportCount(line, "the file states " + edges + " edges", edges, listed);
        }
        return parsed;
    }
}
