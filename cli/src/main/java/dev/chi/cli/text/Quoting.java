package dev.chi.cli.text;

import dev.chi.internal.io.cells.Doubt;
import java.util.List;
import java.util.stream.Collectors;

/** Puts text from the input safely onto a terminal. */
public final class Quoting {
    private Quoting() {}

    /** The words as a shell would take them. */
    public static String command(List<String> words) {
        return words.stream().map(Doubt::word).collect(Collectors.joining(" "));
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
