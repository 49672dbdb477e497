package dev.chi.batch;

/** A batch was asked to go on from a checkpoint that was taken from other input. */
public final class InputChangedException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    /** The message says how the input differs. */
    public InputChangedException(String message) {
        super(message);
    }
}
