package dev.chi.internal.corneilgraham;

/** Why a kernel stopped walking. The next call goes on from there. */
public enum Step {
    /** No vertex is left outside the clique, so the coalescences made are a coloring within the limit. */
    COLORED,
    /** No coloring within the limit is left in the subtree. */
    EXHAUSTED,
    /** The nodes of this call are used up. */
    PAUSED,
    /** What remains at this node fits the one-word kernel, and the caller must search it. */
    FITS_ONE_WORD
}
