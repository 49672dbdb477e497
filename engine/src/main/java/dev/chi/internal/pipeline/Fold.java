package dev.chi.internal.pipeline;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What a job adds up over all records. Workers write it in pieces of the job's own layout, which may be joined end to end and
 * added in any order. Resumed runs and merges read them, so the layout is part of the resume state. For one thread.
 */
public interface Fold extends Closeable {
    /** Adds all pieces up to the end of the stream. */
    void add(DataInputStream pieces) throws IOException;

    /** Writes the sum as pieces, and is then empty. */
    void drainTo(DataOutputStream pieces) throws IOException;

    /** Adds the pieces in a file. */
    default void add(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            add(in);
        }
    }

    @Override
    default void close() throws IOException {}
}
