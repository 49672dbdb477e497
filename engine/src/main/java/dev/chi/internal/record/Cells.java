package dev.chi.internal.record;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.StringJoiner;

/** Puts text from the input safely into CSV and JSON. */
public final class Cells {
    private Cells() {}

    /** An RFC 4180 cell that a spreadsheet shows as text. */
    public static String csv(String text) {
        String cell = isFormula(text) ? "'" + text : text;
        for (int i = 0; i < cell.length(); i++) {
            if (",;\"\t\r\n".indexOf(cell.charAt(i)) >= 0) {
                return '"' + cell.replace("\"", "\"\"") + '"';
            }
        }
        return cell;
    }

    /** The text that {@link #csv} made into a cell with these contents. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
    }

    /** A message about standard input starts with "-:", with which no formula can start. */
    private static boolean isFormula(String text) {
        String start = text.stripLeading();
        return start.length() > 1 && "=+-@".indexOf(start.charAt(0)) >= 0 && !text.startsWith("-:");
    }

    public static String json(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\') {
                return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
            }
        }
        return '"' + text + '"';
    }

    public static String json(List<?> texts) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (Object text : texts) {
            array.add(json(text.toString()));
        }
        return array.toString();
    }
}
