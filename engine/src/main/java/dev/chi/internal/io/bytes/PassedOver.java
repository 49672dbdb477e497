package dev.chi.internal.io.bytes;

import java.io.IOException;

/** Thrown on opening a file that came with others and is no graph, such as a README. It is worth a note, and no error. */
public final class PassedOver extends IOException {
    private static final long serialVersionUID = 1;

    public PassedOver() {
        super("passed over, as its name says that it is no graph");
    }
}
