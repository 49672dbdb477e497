package dev.chi.internal.pipeline;

/** A run was asked to go on from a mark that was taken from other input. The message says how it differs. */
public final class ChangedInput extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public ChangedInput(String message) {
        super(message);
    }
}
