package dev.chi.internal.corneilgraham;

/** Hears of the choices that a kernel makes, in the order of its walk. They are all that a checker needs to replay it. */
interface BranchLog {
    /** The node has a child for each option of the vertex. */
    void branch(int vertex);

    /** The node has one child, since this member loses nothing by taking the vertex. */
    void only(int vertex, int member);
}
