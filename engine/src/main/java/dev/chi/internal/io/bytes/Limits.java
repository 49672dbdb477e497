package dev.chi.internal.io.bytes;

/**
 * The largest input that is read. Each limit is checked before memory is set aside for what exceeds it.
 *
 * @param lineBytes the longest line, and so the longest graph6 or sparse6 record
 * @param refusesParallelEdges whether {@link ParallelEdges} make a record an error, and are not merged
 */
public record Limits(int vertices, long edges, int lineBytes, boolean refusesParallelEdges) {
    public static final Limits STANDARD = new Limits(100_000_000, 1_000_000_000, 64 << 20);

    /** A compressed record longer than {@link #freeExpansion} may be at most this many times its compressed size. */
    static final int EXPANSION = 250;

    private static final int DEPTH = 100;

    public Limits(int vertices, long edges, int lineBytes) {
        this(vertices, edges, lineBytes, false);
    }

    public Limits refusingParallelEdges() {
        return new Limits(vertices, edges, lineBytes, true);
    }

    /** Bounds how deep brackets, subgraphs and elements nest. */
    public static void checkDepth(int depth) {
        if (depth > DEPTH) {
            throw BadInput.fatal("the nesting is over the limit of " + DEPTH + " levels");
        }
    }

    public void checkVertices(long count) {
        if (count > vertices) {
            throw BadInput.fatal(shown(count) + " vertices are over the limit of " + vertices);
        }
    }

    public void checkEdges(long count) {
        if (count > edges) {
            throw BadInput.fatal(shown(count) + " edges are over the limit of " + edges);
        }
    }

    /** How large a record of several lines may grow, however well it was compressed. */
    int freeExpansion() {
        return lineBytes / 4;
    }

    /** How large this many compressed bytes may grow, if they are one record. */
    public long unpacked(long compressedBytes) {
        return Math.max(freeExpansion(), EXPANSION * compressedBytes);
    }

    public String lineSize() {
        return size(lineBytes);
    }

    public static String size(int bytes) {
        return bytes >= 1 << 20 ? (bytes >> 20) + " MiB" : bytes + " bytes";
    }

    private static String shown(long count) {
        return count == Long.MAX_VALUE ? "10^18 or more" : Long.toString(count);
    }
}
