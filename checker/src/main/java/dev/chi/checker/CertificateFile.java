package dev.chi.checker;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads the certificates of a file in one pass: {@link #next} says what one claims, and {@link #check} whether it proves
 * that. After a rejection, or without a check, {@link #next} goes on to the following one.
 */
public final class CertificateFile {
    private static final String FORMAT = "chi-certificate";
    private static final String VERSION = "1";

    private final Tokens in;
    private final long memory;
    private @Nullable ClauseExport export;
    private @Nullable Heading unchecked;
    private boolean midway;
    private long begun;

    /**
     * @param name stands for the file in messages
     * @param memory the bytes that one check may hold, beyond its graph
     */
    public CertificateFile(String name, InputStream stream, long memory) throws IOException {
        this.in = new Tokens(name, stream, memory);
        this.memory = memory;
    }

    /** Writes each clausal refutation that is checked from now on into this directory, as CNF, DRAT and LRAT. */
    public void exportTo(Path directory) {
        export = new ClauseExport(directory);
    }

    /** The claim of the next certificate, or null at the end of the file. */
    public @Nullable Heading next() throws IOException, Rejection {
        while (midway && !in.ended() && !in.sees(FORMAT)) {
            in.advance();
        }
        unchecked = null;
        midway = true;
        if (in.ended()) {
            return null;
        }
        in.expect(FORMAT);
        begun++;
        if (!in.take(VERSION)) {
            throw in.expected("format version " + VERSION);
        }
        String source = decode(in.text());
        long index = in.wide(1, Long.MAX_VALUE);
        int order = in.number(0, Integer.MAX_VALUE);
        long size = in.wide(0, Long.MAX_VALUE);
        boolean edges = in.take("edges");
        if (!edges) {
            in.expect("vertices");
        }
        unchecked = new Heading(source, index, order, size, edges, in.number(0, Integer.MAX_VALUE));
        return unchecked;
    }

    private String decode(String source) throws Rejection {
        try {
            return URLDecoder.decode(source.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw in.fault("the name of the source has a bad % escape");
        }
    }

    /** Returns only if the certificate that {@link #next} has just begun proves its claim for this graph. */
    public void check(Adjacency graph) throws IOException, Rejection {
        Heading claim = unchecked;
        if (claim == null) {
            throw new IllegalStateException("no certificate has been begun");
        }
        unchecked = null;
        if (claim.order() != graph.order() || claim.size() != graph.size()) {
            throw in.fault("the certificate is for a graph with n = " + claim.order() + " and m = " + claim.size()
                    + ", but this one has n = " + graph.order() + " and m = " + graph.size());
        }
        in.room = memory;
        int proven;
        try (ClauseExport files = export == null ? null : export.about(claim, begun)) {
            proven = claim.edges() ? EdgeRules.check(graph, in, files) : VertexRules.check(graph, in, files);
        } catch (StackOverflowError | OutOfMemoryError | ArithmeticException e) {
            throw in.oversize();
        }
        in.expect("end");
        midway = false;
        if (proven < claim.bound()) {
            throw in.fault("the certificate claims " + claim.bound() + " colors, but proves only " + proven);
        }
    }
}
