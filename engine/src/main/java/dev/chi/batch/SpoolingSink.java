package dev.chi.batch;

/**
 * A sink whose parts can wait on disk. With one, a batch works on past a hard graph, and past a {@link Generator}'s part whose
 * output is still due. With any other sink, it pauses once the waiting output fills the batch's share of memory.
 *
 * @param <P> a part of the output
 */
public interface SpoolingSink<P> extends Sink<P> {
    /** Roughly the memory that a finished part holds, in bytes. */
    long size(P part);

    /** A finished part as bytes. The part is not used again. Called by workers at the same time. */
    byte[] pack(P part);

    /** The part that was packed into these bytes, perhaps by an earlier run. */
    P unpack(byte[] bytes);
}
