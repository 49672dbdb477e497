package dev.chi.cli.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.StringJoiner;

/** Puts text from the input safely into CSV, JSON and a terminal. */
public final class Quoting {
    private Quoting() {}

    /** An RFC 4180 cell that a spreadsheet shows as text. */
    public static String csv(String text) {
        return quoted(inert(text));
    }

    /** A message about standard input starts with "-:", with which no formula can start. */
    public static String csvMessage(String message) {
        return message.startsWith("-:") ? quoted(message) : csv(message);
    }

    private static String quoted(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (",;\"\t\r\n".indexOf(cell.charAt(i)) >= 0) {
                return '"' + cell.replace("\"", "\"\"") + '"';
            }
        }
        return cell;
    }

    /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
    private static String inert(String text) {
        String start = text.stripLeading();
        return start.length() > 1 && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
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

    public static String json(List<String> texts) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (String text : texts) {
            array.add(json(text));
        }
        return array.toString();
    }

    /** Replaces control characters, which would break a line or steer the terminal, with spaces. */
    public static String plain(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }
}
