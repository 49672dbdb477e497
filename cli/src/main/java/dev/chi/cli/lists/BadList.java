package dev.chi.cli.lists;

/** A list of colors does not fit its graph or the colors. */
public final class BadList extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadList(String source, long line, String cause) {
        super(source + ":" + line + ": " + cause);
    }
}
