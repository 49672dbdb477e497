package dev.chi.cli.text;

/** Puts text from the input safely onto a terminal. */
public final class Quoting {
    private Quoting() {}

    /** Replaces control characters, which would break a line or steer the terminal, with spaces. */
    public static String plain(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }
}
