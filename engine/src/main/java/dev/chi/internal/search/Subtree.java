package dev.chi.internal.search;

/** A part of a search tree together with the frames to walk it. One thread at a time owns it. */
public interface Subtree {
    /**
     * Walks on from where the last call stopped. Every few microseconds it asks {@code tree} whether to {@linkplain
     * SplitTree#shouldPause pause} and whether to {@linkplain SplitTree#wantsSplit give work away}.
     *
     * @return true only if everything that it did not give away is exhausted
     */
    boolean walk(SplitTree tree);
}
