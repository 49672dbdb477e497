package dev.chi.cli.propose;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search came up with. None of it has been checked.
 *
 * @param coloring a color from 1 for each vertex or edge
 * @param clique vertices numbered from 1, if the search's lower bound came from one
 */
public record Proposal(
        List<Long> coloring,
        @Nullable List<Long> clique,
        @Nullable Proof proof) {
    /** The text of a certificate. Closing it frees its temporary file. */
    public interface Proof extends AutoCloseable {
        /** In bytes, roughly. */
        long size();

        void writeTo(OutputStream out) throws IOException;

        @Override
        void close();
    }
}
