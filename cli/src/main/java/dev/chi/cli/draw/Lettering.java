package dev.chi.cli.draw;

import static dev.chi.cli.draw.Figure.number;

import dev.chi.cli.text.Markup;
import java.util.ArrayList;
import java.util.List;

/** Sets text without knowing the viewer's font, so widths are generous guesses. */
final class Lettering {
    private static final int LINE_LENGTH = 16;
    private static final int MOST_LINES = 3;
    private static final int FIRST_WIDE_CHARACTER = 0x2E80;

    private Lettering() {}

    static double width(String text, double size) {
        return size
                * text.codePoints()
                        .mapToDouble(c -> c >= FIRST_WIDE_CHARACTER ? 1.1 : Character.isUpperCase(c) ? 0.76 : 0.61)
                        .sum();
    }

    /** A name in a few short lines, broken at spaces where it can be, and cut off if it is very long. */
    static List<String> wrap(String name) {
        List<String> lines = new ArrayList<>();
        String rest = name.strip().replaceAll("\\s+", " ");
        while (rest.codePointCount(0, rest.length()) > LINE_LENGTH) {
            int limit = rest.offsetByCodePoints(0, LINE_LENGTH);
            if (lines.size() == MOST_LINES - 1) {
                rest = rest.substring(0, rest.offsetByCodePoints(limit, -1)) + "…";
                break;
            }
            int space = rest.lastIndexOf(' ', limit);
            lines.add(rest.substring(0, space > 0 ? space : limit));
            rest = rest.substring(space > 0 ? space + 1 : limit);
        }
        lines.add(rest);
        return lines;
    }

    /** Text whose middle is at height {@code y}. */
    static String text(double x, double y, String attributes, String text) {
        return "<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" dy=\".35em\" " + attributes + ">"
                + Markup.escape(text) + "</text>";
    }
}
