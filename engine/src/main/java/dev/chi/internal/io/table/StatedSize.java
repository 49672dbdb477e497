package dev.chi.internal.io.table;

import dev.chi.format.Entry;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Doubt.Answer;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.names.NamedGraph;
import dev.chi.internal.io.words.CellValue;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The numbers of vertices and edges that skipped lines state, as in {@code VERTICES = 6}, {@code n=6} or {@code 10 edges}.
 * Each is -1 if it is not stated.
 */
record StatedSize(long line, long vertices, long edges) {
    static final StatedSize NONE = new StatedSize(0, -1, -1);

    private static final String VERTICES = "vertices|nodes|points";
    private static final String EDGES = "edges|arcs|links";
    private static final Pattern WORD_FIRST = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])(?:(?:number of|num|n)[ _]?)?(?:(" + VERTICES + "|order|dimension|[nv](?= ?[=:])|^n)|"
                    + EDGES + "|[me](?= ?[=:])|^m)[ :=]{1,5}(\\d{1,18})(?!\\w|\\.\\d|(?:,? \\d++){2})");
    private static final Pattern NUMBER_FIRST =
            Pattern.compile("(?i)(?<![\\w.,])(\\d{1,18}) (?:(" + VERTICES + ")|" + EDGES + ")\\b");
    private static final Pattern NUMBERS = Pattern.compile("(\\d{1,18})(?:(?: \\1)? (\\d{1,18}))?");

    /** What a row of only numbers would state: "N", "N M" or "N N M". */
    static StatedSize ofNumbers(Row row) {
        Matcher numbers = NUMBERS.matcher(String.join(" ", row.filled()));
        return numbers.matches()
                ? new StatedSize(
                        row.line(),
                        Long.parseLong(numbers.group(1)),
                        numbers.group(2) == null ? -1 : Long.parseLong(numbers.group(2)))
                : NONE;
    }

    /** This, with a line of one number: the vertices, or after them the edges. */
    StatedSize followedBy(Row row) {
        long number = CellValue.wholeNumber(row.filled().get(0).replace(":", ""));
        return vertices < 0 ? new StatedSize(row.line(), number, edges) : new StatedSize(line, vertices, number);
    }

    /**
     * Whether a first row of numbers is the size of the graph below it. If it could as well be an edge, or if its count
     * of edges is wrong, that is a doubt.
     *
     * @param said whether the options say that the row is no edge
     */
    static boolean heads(Grid grid, int row, boolean said) {
        StatedSize size = ofNumbers(grid.row(row));
        int rows = grid.rows() - row - 1;
        if (size.edges < 0 || rows == 0 || grid.has(row, Grid.Trait.LABELLED)) {
            return false;
        }
        long largest = 0;
        for (int other = row + 1; other < grid.rows() && largest <= size.vertices; other++) {
            for (int column = 0; column < 2; column++) {
                largest = Math.max(largest, CellValue.wholeNumber(grid.text(grid.at(other, column))));
            }
        }
        if (largest > size.vertices || size.vertices < 2) {
            return false;
        }
        boolean counts = size.edges == rows || 2 * size.edges == rows;
        boolean square = size.edges == size.vertices && rows == size.vertices;
        boolean narrower = grid.width(row) != grid.width(row + 1) && grid.width(row) != grid.width(grid.rows() - 1);
        if (said || square || (counts && (narrower || size.edges > size.vertices || largest == 0))) {
            return true;
        }
        if (counts && rows > 1) {
            throw Frame.headerDoubt(grid.row(row), "the numbers of vertices and edges");
        }
        if (size.edges > size.vertices + 1 && size.edges > rows && largest > 1) {
            throw new Doubt(
                    size.line,
                    grid.row(row).quoted() + " may be the size of a file that is truncated, or an edge",
                    new Answer("it is the size", given -> given.withHeader(true).withAcceptTruncated(true)),
                    new Answer("it is an edge", given -> given.withHeader(false)));
        }
        return false;
    }

    /** What a line states in words. */
    static StatedSize of(long line, String title) {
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

    /** Whether a line states a size and nothing else. */
    static boolean isAllOf(String text) {
        return Stream.of(WORD_FIRST, NUMBER_FIRST)
                .anyMatch(pattern -> pattern.matcher(text).find()
                        && pattern.matcher(text).replaceAll("").matches("(\\$=\\d g|[ ,;.])*+"));
    }

    /** A comment cannot add vertices, but it shows that a file has been cut short. */
    static void checkComments(Table table, long listed) {
        for (String comment : table.filtered.isEmpty() ? table.grid.comments() : List.<String>of()) {
            long stated = of(0, comment).edges;
            if (stated > listed && stated != 2 * listed) {
                table.input.reportCount(table.line(), "a comment states " + stated + " edges", stated, listed);
            }
        }
    }

    boolean isStated() {
        return vertices >= 0 || edges >= 0;
    }

    /** This, with what only the other states. */
    StatedSize and(StatedSize other) {
        return isStated()
                ? new StatedSize(line, vertices < 0 ? other.vertices : vertices, edges < 0 ? other.edges : edges)
                : other;
    }

    /**
     * Builds the graph, with the numbered vertices that have no edge, if it has this size.
     *
     * @param appearance the vertices that come first unless all names are numbers
     */
    Entry.Parsed build(NamedGraph graph, long firstLine, int[] appearance, LineInput input) {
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
