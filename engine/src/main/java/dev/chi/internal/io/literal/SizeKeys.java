package dev.chi.internal.io.literal;

import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.literal.Literal.Link;
import dev.chi.internal.io.words.CellValue;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The whole numbers beside the edges in an object, by what their keys say. Each is -1 if no key states it. */
final class SizeKeys {
    private static final String COUNT = "(n|nb|no|num|number|total)?(of)?(%s)(count|num|number|total)?";
    private static final Pattern VERTICES =
            Pattern.compile("n|n?v|order|" + COUNT.formatted("nodes?|vertex|vertices|verts"));
    private static final Pattern EDGES = Pattern.compile("m|n?e|" + COUNT.formatted("edges?|links?|arcs?"));
    private static final Pattern NO_SIZE =
            Pattern.compile("k|.*(id|seed|version|index|year|time|timestamp|colou?rs|chromatic.*|chi|degree|weight)");

    long vertices = -1;
    long edges = -1;

    /** A key with a whole number that may be the number of vertices for all that Chi knows. */
    @Nullable
    Link unknown;

    SizeKeys(Literal object) {
        for (Literal item : object.items()) {
            if (item instanceof Link link && CellValue.wholeNumber(link.right().text()) >= 0) {
                String key = link.left().text().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
                if (VERTICES.matcher(key).matches()) {
                    vertices = CellValue.wholeNumber(link.right().text());
                } else if (EDGES.matcher(key).matches()) {
                    edges = CellValue.wholeNumber(link.right().text());
                } else if (!NO_SIZE.matcher(key).matches()) {
                    unknown = link;
                }
            }
        }
    }

    /** The stated edges may count each from both ends, or the list may. */
    void checkEdges(long listed, LineInput input, long line) {
        if (edges >= 0 && edges != listed && edges != 2 * listed && 2 * edges != listed) {
            input.reportCount(line, "the file states " + edges + " edges", edges, listed);
        }
    }
}
