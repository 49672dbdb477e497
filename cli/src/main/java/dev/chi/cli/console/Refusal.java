package dev.chi.cli.console;

/** A command will not do what it was asked. The message says why and what to do; the exit code is that of wrong usage. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }
}
