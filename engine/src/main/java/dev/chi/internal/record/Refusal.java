package dev.chi.internal.record;

/** Chi will not do what it was asked. The message says why and what to do, and the command's exit code is that of wrong usage. */
public final class Refusal extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }
}
