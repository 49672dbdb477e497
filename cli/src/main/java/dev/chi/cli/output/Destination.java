package dev.chi.cli.output;

import java.io.Closeable;
import java.io.IOException;

/** Where a batch's output goes. For one thread. */
public interface Destination extends Closeable {
    /** Takes whole records. */
    void write(byte[] bytes, int length) throws IOException;

    /** Passes on what was written. Called several times a second. */
    void flush() throws IOException;

    /** Called after the last write, unless the run failed. */
    void finish() throws IOException;
}
