package dev.chi.cli.verify;

import dev.chi.checker.Heading;
import dev.chi.checker.Rejection;
import dev.chi.graph.Graph;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What the records of solve and of color are judged by: the saved certificates, and the search.
 *
 * @param strict whether the search is barred from the claims whose evidence can be saved
 */
record Evidence(@Nullable CertificateCheck certificates, Search search, boolean strict) {
    static final String BY_CERTIFICATE = "by a certificate";
    static final String BY_SEARCH = "by a proof that was found again";

    /** The bound that the record's certificate proves for the graph, or -1 if it has none. */
    int proven(Statement record, @Nullable Long certified, Graph graph, boolean edges)
            throws IOException, Rejection, FalseClaim {
        long start = System.nanoTime();
        CertificateCheck.Saved saved = certificates == null ? null : certificates.take(record);
        if (certificates != null && saved != null) {
            certificates.check(saved, graph);
        }
        search.discount(System.nanoTime() - start);
        if (saved == null) {
            return -1;
        }
        Heading proven = saved.claim();
        if (proven.edges() != edges) {
            throw new FalseClaim("its certificate is about coloring " + (proven.edges() ? "edges" : "vertices"));
        } else if (certified != null && certified > proven.bound()) {
            throw new FalseClaim("certified is " + certified + ", but the certificate proves only " + proven.bound());
        }
        return proven.bound();
    }

    /**
     * Judges the claim that the graph needs {@code bound} colors, which is from 0 to its number of vertices or edges.
     *
     * @param proven as {@link #proven} returned it
     * @param detail follows the bound where it is named as unchecked
     */
    Finding lowerBound(Graph graph, boolean edges, int bound, int proven, boolean byClique, String detail)
            throws IOException, FalseClaim {
        String noun = "lower bound";
        if (proven >= bound) {
            return Finding.confirmed(noun, BY_CERTIFICATE);
        } else if (byClique || Witnesses.plainlyNeeds(bound, graph, edges)) {
            return Finding.confirmed(
                    noun, edges ? "by a degree or an overfull component" : "by a clique or an odd cycle");
        } else if (strict) {
            return Finding.unchecked(noun, " " + bound + detail, lack(proven));
        }
        return switch (search.searchToRefute(graph, edges, bound - 1)) {
            case TOO_FEW -> Finding.confirmed(noun, BY_SEARCH);
            case OPEN -> Finding.unchecked(noun, " " + bound + detail, Search.GAVE_UP);
            case ENOUGH ->
                throw new FalseClaim(
                        "it claims that " + bound + " colors are needed, but a coloring with fewer exists");
        };
    }

    /** Why the saved certificates do not prove a claim. */
    String lack(int proven) {
        return certificates == null
                ? "no proof was given (save one with --certificate FILE)"
                : proven < 0 ? "it has no certificate" : "its certificate proves less";
    }
}
