package dev.chi.internal.search;

/** Unwinds a search that must stop: its time or memory is used up, or its answer is no longer needed. */
public final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Halt() {
        super("the search was stopped", null, false, false);
    }
}
