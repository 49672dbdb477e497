package dev.chi.cli.text;

/** Escapes text for HTML and XML. */
public final class Markup {
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int REPLACEMENT = 0xFFFD;

    private Markup() {}

    /** Fit for an element's content and for an attribute in double quotes. */
    public static String escape(String text) {
        return visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\t", "&#9;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;");
    }

    /** Replaces the characters that XML cannot hold with signs for them. */
    public static String visible(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c < ' ' && c != '\t' && c != '\n' && c != '\r') {
                shown.appendCodePoint(CONTROL_PICTURES + c);
            } else {
                boolean illegal = c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE;
                shown.appendCodePoint(illegal ? REPLACEMENT : c);
            }
        });
        return shown.toString();
    }
}
