package dev.chi.checker;

/** Why a certificate is not accepted. */
public final class Rejection extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean oversize;

    Rejection(String message, boolean oversize) {
        super(message, null, false, false);
        this.oversize = oversize;
    }

    /** Whether the check ran out of memory or was stopped, and so says nothing about the certificate. */
    public boolean oversize() {
        return oversize;
    }
}
