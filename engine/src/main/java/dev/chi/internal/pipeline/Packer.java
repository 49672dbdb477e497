package dev.chi.internal.pipeline;

/** Turns the parts of an {@link Outlet} into bytes and back. Any thread may call any method. */
public interface Packer<P> {
    /** Roughly the memory that a finished part holds. */
    long size(P part);

    /** Whether the heap can afford the part as bytes. */
    default boolean fits(P part) {
        return true;
    }

    /** The part is not used again. */
    byte[] pack(P part);

    P unpack(byte[] bytes);
}
