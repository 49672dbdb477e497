package dev.chi.internal.corneilgraham;

/**
 * A {@link WideKernel} that one thread reuses for graph after graph of the same number of words, to ask whether a few
 * colors suffice. Nothing here allocates after construction.
 */
public final class WideFrame {
    /** The option counters of the kernel have four bits at least, and each further one slows it. */
    public static final int MAX_LIMIT = 15;

    private final WideKernel kernel;
    private int limit;

    /** The caller fills {@code rows}, which has {@code words} words for each of {@code 64 * words} vertices. */
    public WideFrame(long[] rows, int words) {
        kernel = new WideKernel(rows, 64 * words, MAX_LIMIT);
    }

    /** Starts the tree of the subgraph on {@code vertices}, from a clique in it that is within the limit. */
    public void start(long[] vertices, int[] clique, int members, int colors) {
        limit = colors;
        kernel.start(vertices, clique, members, colors);
    }

    /** Walks on for at most {@code steps} coalescences. */
    public Step run(int steps) {
        return kernel.run(limit, steps, 0);
    }

    /** The color of a vertex of the subgraph, once that is colored. */
    public int colorOf(int vertex) {
        return kernel.colorOf(vertex);
    }

    /** The nodes visited since the last call. */
    public long takeNodes() {
        return kernel.takeNodes();
    }

    /** The most frames in use at once since the start. */
    public int maxDepth() {
        return kernel.maxDepth();
    }
}
