package dev.chi.internal.corneilgraham;

import dev.chi.internal.proof.text.ProofText;

/** Writes the choices that a kernel makes, in the order of its walk. They are all that a checker needs to replay it. */
public record BranchLog(ProofText text) {
    /** The node has a child for each option of the vertex. */
    public void branch(int vertex) {
        text.number(vertex + 1L);
    }

    /** The node has one child, since this member loses nothing by taking the vertex. */
    public void only(int vertex, int member) {
        text.word("only").number(vertex + 1L).number(member + 1L);
    }
}
