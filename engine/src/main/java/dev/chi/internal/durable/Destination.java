package dev.chi.internal.durable;

import java.io.Closeable;
import java.io.IOException;

/** Where a batch's output goes. For one thread. */
public interface Destination extends Closeable {
    /** Takes whole records. */
    void write(byte[] bytes, int length) throws IOException;

    /** Whether it wants to hear of the units that make up the output. */
    default boolean keepsOrder() {
        return false;
    }

    /** Takes the bytes of an {@link OrderLog} for the output just written. */
    default void writeOrder(byte[] units) throws IOException {}

    /** Passes on what was written. Called several times a second. */
    void flush() throws IOException;

    /** Called after the last write, unless the run failed. */
    void finish() throws IOException;
}
