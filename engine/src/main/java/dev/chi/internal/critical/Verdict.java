package dev.chi.internal.critical;

/** The answer to a question that a limit may leave open. */
public enum Verdict {
    YES,
    NO,
    UNKNOWN;

    public static Verdict of(boolean yes) {
        return yes ? YES : NO;
    }
}
