package dev.chi.cli.stress;

import dev.chi.Certificate;
import dev.chi.checker.Adjacency;
import dev.chi.checker.CertificateFile;
import dev.chi.checker.Heading;
import dev.chi.checker.Rejection;
import dev.chi.cli.text.EdgeEnds;
import dev.chi.graph.Graph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * A graph whose chromatic number is known to be from {@code low} to {@code high}. Its checks use no solver code, and
 * throw a {@link Fault}.
 *
 * @param core the order of a random graph that is about as hard
 * @param origin its family, or its file and number
 */
record Specimen(Graph graph, int low, int high, int core, String origin) {
    private static final long CHECKER_BYTES = 1L << 30;

    Specimen(Graph graph, int chi, String origin) {
        this(graph, chi, chi, graph.order(), origin);
    }

    static Specimen unknown(Graph graph, String origin) {
        return new Specimen(graph, 1, graph.order(), graph.order(), origin);
    }

    /** Symmetry makes a search repeat itself, so that some graphs of 25 vertices take the tree many seconds. */
    Specimen symmetric() {
        return new Specimen(graph, low, high, core + core / 2, origin);
    }

    /** A search that was given a {@code floor} bounds the larger of that and the chromatic number. */
    void checkBounds(int lower, int upper, int floor) {
        if (lower > Math.max(floor, Math.min(high, upper)) || upper < low) {
            throw new Fault("bounds " + lower + " to " + upper + ", but the chromatic number is " + low
                    + (low == high ? "" : " to " + high));
        }
    }

    void checkColoring(int[] colors, int count) {
        boolean proper = colors.length == graph.order()
                && Arrays.stream(colors).distinct().count() == count;
        for (int v = 0; proper && v < colors.length; v++) {
            for (int rank = 0; rank < graph.degree(v); rank++) {
                proper &= colors[graph.neighbor(v, rank)] != colors[v];
            }
        }
        if (!proper) {
            throw new Fault("the coloring is not a proper one with " + count + " colors");
        }
    }

    void checkClique(int[] clique) {
        for (int i = 0; i < clique.length; i++) {
            for (int j = 0; j < i; j++) {
                if (!graph.adjacent(clique[i], clique[j])) {
                    throw new Fault("a clique lacks the edge " + clique[j] + "-" + clique[i]);
                }
            }
        }
    }

    /** Closes the certificate, and returns the bound that it proves. */
    int checkCertificate(Certificate certificate) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (certificate) {
            certificate.writeTo(text, "-", 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return checkCertificate(text.toByteArray());
    }

    int checkCertificate(byte[] text) {
        try {
            CertificateFile file =
                    new CertificateFile("the certificate", new ByteArrayInputStream(text), CHECKER_BYTES);
            Heading claim = file.next();
            if (claim == null) {
                throw new Fault("the certificate is empty");
            }
            int[] ends = new EdgeEnds(graph).all();
            file.check(new Adjacency(graph.order(), ends, ends.length));
            return claim.bound();
        } catch (Rejection e) {
            throw new Fault("the checker rejects " + e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
