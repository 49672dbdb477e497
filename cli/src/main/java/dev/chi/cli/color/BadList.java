package dev.chi.cli.color;

/** A list of colors does not fit its graph or the colors. */
final class BadList extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadList(String source, long line, String cause) {
        super(source + ":" + line + ": " + cause);
    }
}
