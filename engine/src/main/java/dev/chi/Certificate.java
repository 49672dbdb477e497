package dev.chi;

import dev.chi.internal.proof.text.Headings;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.proof.text.Scratch;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * A proof of a lower bound, for {@code chi verify --certificate} or any other checker of the format in
 * docs/certificates.md. A long one lies in a temporary file until it is closed or no longer reachable. Threads may share
 * one.
 */
public final class Certificate implements AutoCloseable {
    private final String claim;
    private final int bound;
    private final ProofText text;
    private final Scratch scratch;

    Certificate(int order, long size, boolean edges, int bound, ProofText text, Scratch scratch) {
        this.claim = " " + order + " " + size + (edges ? " edges " : " vertices ") + bound + "\n";
        this.bound = bound;
        this.text = text;
        this.scratch = scratch;
        text.line("end").line().park();
        if (text.inMemory()) {
            scratch.close();
        }
    }

    /** The certificate that a clique is, in a graph of this order and size. Only a checker looks at the graph. */
    public static Certificate ofClique(int order, long size, int... clique) {
        Scratch scratch = new Scratch();
        ProofText text = new ProofText(scratch).line("clique").vertices(clique, v -> v);
        return new Certificate(order, size, false, clique.length, text, scratch);
    }

    /** The lower bound that it proves. It is below the result's only where a limit stopped the proof of that. */
    public int bound() {
        return bound;
    }

    /** Its length in bytes, less the first line. */
    public long size() {
        return text.size();
    }

    /**
     * Writes it as ASCII text. A file may hold any number of certificates, end to end.
     *
     * @param source the name of the graph's file
     * @param index the graph's place in that file, from 1
     */
    public void writeTo(OutputStream out, String source, long index) throws IOException {
        out.write((Headings.of(source, index) + claim).getBytes(StandardCharsets.US_ASCII));
        text.copyTo(out);
    }

    /** Removes the temporary file, if there is one. It can then no longer be written. */
    @Override
    public void close() {
        scratch.close();
    }
}
