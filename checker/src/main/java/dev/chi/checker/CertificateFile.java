package dev.chi.checker;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the certificates of a file in one pass: {@link #next} says what one claims, and {@link #check} whether it proves
 * that. After a rejection, or without a check, {@link #next} goes on to the following one.
 */
public final class CertificateFile {
    private static final String FORMAT = "chi-certificate";
    private static final String VERSION = "1";

    private final String name;
    private final Tokens in;
    private final long memory;
    private @Nullable ClauseExport export;
    private @Nullable Heading unchecked;
    private boolean midway;
    private long begun;

    /** A certificate that was set aside: its claim, its place among those of the file, and the line where its claim ends. */
    public record Deferred(Heading claim, long number, long line) {}

    /**
     * @param name stands for the file in messages
     * @param memory the bytes that one check may hold, beyond its graph
     */
    public CertificateFile(String name, InputStream stream, long memory) throws IOException {
        this.name = name;
        this.in = new Tokens(name, 1, stream, memory);
        this.memory = memory;
    }

    /** Writes each clausal refutation that is checked from now on into this directory, as CNF, DRAT and LRAT. */
    public void exportTo(Path directory) {
        export = new ClauseExport(directory);
    }

    /** Lets a later {@link #check(Adjacency)} end early, with a rejection that counts as oversize. */
    public void stopWhen(BooleanSupplier stopped) {
        in.stopped = stopped;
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
        Heading claim = takeUnchecked();
        int proven = prove(claim, begun, graph, in);
        midway = false;
        requireBound(claim, proven, in);
    }

    /** As {@link #check(Adjacency)}, from what {@link #defer} wrote. */
    public void check(Adjacency graph, Deferred deferred, InputStream proof) throws IOException, Rejection {
        Tokens text = new Tokens(name, deferred.line(), proof, memory);
        requireBound(deferred.claim(), prove(deferred.claim(), deferred.number(), graph, text), text);
    }

    /** Copies the proof of the certificate that {@link #next} has just begun, so that it can be checked later. */
    public Deferred defer(OutputStream proof) throws IOException {
        Deferred deferred = new Deferred(takeUnchecked(), begun, in.line());
        while (midway && !in.ended() && !in.sees(FORMAT)) {
            midway = !in.sees("end");
            in.copyTo(proof);
        }
        return deferred;
    }

    private Heading takeUnchecked() {
        Heading claim = unchecked;
        if (claim == null) {
            throw new IllegalStateException("no certificate has been begun");
        }
        unchecked = null;
        return claim;
    }

    private int prove(Heading claim, long number, Adjacency graph, Tokens text) throws IOException, Rejection {
        if (claim.order() != graph.order() || claim.size() != graph.size()) {
            throw text.fault("the certificate is for a graph with n = " + claim.order() + " and m = " + claim.size()
                    + ", but this one has n = " + graph.order() + " and m = " + graph.size());
        }
        text.room = memory;
        int proven;
        try (ClauseExport files = export == null ? null : export.about(claim, number)) {
            proven = claim.edges() ? EdgeRules.check(graph, text, files) : VertexRules.check(graph, text, files);
        } catch (StackOverflowError | OutOfMemoryError | ArithmeticException e) {
            throw text.oversize();
        }
        text.expect("end");
        return proven;
    }

    private static void requireBound(Heading claim, int proven, Tokens text) throws Rejection {
        if (proven < claim.bound()) {
            throw text.fault("the certificate claims " + claim.bound() + " colors, but proves only " + proven);
        }
    }
}
