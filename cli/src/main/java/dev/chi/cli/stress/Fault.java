package dev.chi.cli.stress;

/** Something that a solve claimed or did is wrong. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    Fault(String message) {
        super(message);
    }
}
