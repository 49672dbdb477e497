package dev.chi;

/** A result failed the check against its graph, and was withheld. This is a fault in Chi, never in the input. */
public final class CheckFailedException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    CheckFailedException(String message) {
        super(message);
    }
}
