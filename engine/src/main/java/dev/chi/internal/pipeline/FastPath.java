package dev.chi.internal.pipeline;

import java.io.DataOutputStream;
import java.io.IOException;

/** A job's way through small graph6 and sparse6 records, many to one delivery. One thread at a time has it. */
public interface FastPath {
    /**
     * Answers some records from the slice's cursor on, for some tens of milliseconds at most, and moves the cursor past them.
     *
     * @param bytes the buffer of the slice's block
     * @return false if the record at the cursor needs {@link Job#answer}
     */
    boolean advance(Slice slice, byte[] bytes);

    /** Writes pieces for the job's {@link Fold}, of all that it has added up since the last call. */
    default void fold(DataOutputStream pieces) throws IOException {}

    /** Frees what it keeps between slices, once the run's work has ended. */
    default void close() {}
}
