package dev.chi.internal.corneilgraham;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The tree of {@link WordKernel}, for any number of vertices and colors.
 *
 * <p>Copying every member's row would cost too much here. The frame of each depth holds one coalescence and the bits
 * that it took from one free set, and backtracking puts them back. Only vertices outside the clique lose bits, so the
 * options that a vertex had when it was branched on can still be read below it.
 *
 * <p>One thread at a time owns a kernel. Nothing here allocates after construction.
 */
final class WideKernel {
    static final int UNCOLORED = -1;
    static final int NONE = Integer.MAX_VALUE;

    private final int order;
    private final double wordShare;
    private final Width width;
    private final long[] rows;
    private final long[] all;
    private final long[] outside;
    private final long[] free;
    private final OptionCounts counts;
    private final WideChoice choice;
    private final int[] colors;

    private final long[] lostAt;
    private final int[] vertexAt;
    private final int[] membersAt;
    /** The next option of each frame's vertex, or {@link #NONE}. */
    private final int[] untriedAt;
    /** The part of the whole tree below each child of the frame. */
    private final double[] shareAt;

    private int limit;
    private int members;
    private int depth;
    private int rootDepth;
    /** The part of the whole tree below the current node, if all siblings are of one size. */
    private double share;
    /** Whether the current node is finished, so that the walk must backtrack. */
    private boolean finished;

    private long nodes;
    private long pushes;
    private int maxDepth;
    private @Nullable BranchLog log;

    /** No node with more than {@code wordShare} of the tree below it is {@link Step#FITS_ONE_WORD}. */
    WideKernel(BitGraph graph, int maxLimit, double wordShare) {
        this.wordShare = wordShare;
        order = graph.order();
        int words = graph.words();
        width = Width.of(words);
        rows = graph.rows();
        all = Bits.all(order);
        outside = new long[words];
        free = new long[maxLimit * words];
        counts = new OptionCounts(width, maxLimit);
        choice = new WideChoice(graph, width, outside, free, counts);
        colors = new int[order];
        lostAt = new long[order * words];
        vertexAt = new int[order];
        membersAt = new int[order];
        untriedAt = new int[order];
        shareAt = new double[order];
    }

    static long bytesFor(int order, int maxLimit) {
        return 8L * BitGraph.wordsFor(order) * (order + maxLimit + 32) + 36L * order;
    }

    /** The partial coloring at the root of a tree, which gives each member of the clique a color of its own. */
    static int[] root(int order, int[] clique) {
        int[] partial = new int[order];
        Arrays.fill(partial, UNCOLORED);
        for (int member = 0; member < clique.length; member++) {
            partial[clique[member]] = member;
        }
        return partial;
    }

    void logBranches(@Nullable BranchLog listener) {
        log = listener;
    }

    /** Starts the subtree below a proper partial coloring that uses the colors from 0 without a gap. */
    void start(int[] partial, int limit, double share) {
        this.limit = limit;
        this.share = share;
        Arrays.fill(free, -1L);
        System.arraycopy(all, 0, outside, 0, words());
        counts.setAll(limit);
        members = 0;
        depth = 0;
        finished = false;
        for (int v = 0; v < order && !finished; v++) {
            if (partial[v] >= limit) {
                finished = true;
            } else if (partial[v] != UNCOLORED) {
                push(v, partial[v], NONE);
            }
        }
        rootDepth = depth;
    }

    /**
     * Walks on for at most {@code budget} steps. The limit may fall between calls, and never rises.
     *
     * @param handOverAt how few vertices outside the clique make a node {@link Step#FITS_ONE_WORD}
     */
    Step run(int newLimit, int budget, int handOverAt) {
        if (newLimit < limit) {
            tighten(newLimit);
        }
        for (; budget > 0; budget--) {
            if (finished && !backtrack()) {
                return Step.EXHAUSTED;
            }
            if (depth == order || (order - depth <= handOverAt && share <= wordShare)) {
                finished = true;
                return depth == order ? Step.COLORED : Step.FITS_ONE_WORD;
            }
            if (!reduceForced()) {
                branch();
            }
        }
        return Step.PAUSED;
    }

    /** Prunes the node if a vertex has no option, or else coalesces one that has a single option. Says if it did. */
    private boolean reduceForced() {
        long dead = 0;
        int vertex = -1;
        for (int w = 0; w < words(); w++) {
            long forced = outside[w] & counts.belowTwo(w);
            dead |= forced & ~counts.odd(w);
            int bit = Long.numberOfTrailingZeros(forced);
            vertex = Math.max(vertex, (w << 6 | bit) | -(bit >> 6));
        }
        if (dead != 0) {
            finished = true;
            return true;
        }
        if (vertex >= 0) {
            push(vertex, onlyOption(vertex), NONE);
        }
        return vertex >= 0;
    }

    /** A sum over all members costs less than the mispredicted end of a search. */
    private int onlyOption(int vertex) {
        int option = 0;
        for (int member = 1; member < limit; member++) {
            option += member & -(int) (free[member * words() + (vertex >>> 6)] >>> vertex & 1);
        }
        return option;
    }

    /** Coalesces all forced vertices, and says whether the node must then branch: it is neither pruned nor colored. */
    boolean reduce() {
        while (!finished && depth < order) {
            if (!reduceForced()) {
                return true;
            }
        }
        return false;
    }

    boolean colored() {
        return depth == order;
    }

    boolean isOutside(int vertex) {
        return Bits.has(outside, 0, vertex);
    }

    /** The vertex for the current node to branch on. */
    int chooseVertex() {
        return choice.cheapestVertex(Math.min(members + 1, limit));
    }

    /** The vertex's first option from {@code member} on at the current node, or {@link #NONE}. */
    int optionFrom(int vertex, int member) {
        return optionFrom(vertex, member, members);
    }

    /** Enters one child of the current node, and passes over the others. */
    void enter(int vertex, int member) {
        push(vertex, member, NONE);
    }

    private void branch() {
        int vertex = chooseVertex();
        int first = optionFrom(vertex, 0, members);
        int options = 0;
        for (int member = first; member != NONE; member = optionFrom(vertex, member + 1, members)) {
            if (dominates(member, vertex)) {
                if (log != null) {
                    log.only(vertex, member);
                }
                push(vertex, member, NONE);
                return;
            }
            options++;
        }
        if (log != null) {
            log.branch(vertex);
        }
        share /= options;
        nodes++;
        push(vertex, first, optionFrom(vertex, first + 1, members));
        maxDepth = Math.max(maxDepth, depth - rootDepth);
    }

    /** A member adjacent to all of a vertex's outside neighbors loses nothing by taking it: no other child is needed. */
    boolean dominates(int member, int vertex) {
        long lost = 0;
        for (int w = 0; w < words(); w++) {
            lost |= free[member * words() + w] & rows[vertex * words() + w] & outside[w];
        }
        return lost == 0 && member < members;
    }

    private int words() {
        return width.words();
    }

    /** The vertex's first option from {@code member} on, with a clique of {@code size} members, or {@link #NONE}. */
    private int optionFrom(int vertex, int member, int size) {
        for (int end = Math.min(size + 1, limit); member < end; member++) {
            if (Bits.has(free, member * words(), vertex)) {
                return member;
            }
        }
        return NONE;
    }

    private void push(int vertex, int member, int untried) {
        pushes++;
        vertexAt[depth] = vertex;
        membersAt[depth] = members;
        untriedAt[depth] = untried;
        shareAt[depth] = share;
        colors[vertex] = member;
        members = Math.max(members, member + 1);
        Bits.clear(outside, 0, vertex);
        for (int w = 0; w < words(); w++) {
            long lost = free[member * words() + w] & rows[vertex * words() + w] & outside[w];
            lostAt[depth * words() + w] = lost;
            free[member * words() + w] ^= lost;
            counts.decrement(w, lost);
        }
        depth++;
    }

    private void pop() {
        depth--;
        int vertex = vertexAt[depth];
        int member = colors[vertex];
        for (int w = 0; w < words(); w++) {
            long lost = lostAt[depth * words() + w];
            free[member * words() + w] |= lost;
            counts.increment(w, lost);
        }
        Bits.set(outside, 0, vertex);
        members = membersAt[depth];
    }

    /** Moves to the next child of the deepest frame that has one, and says whether any had. */
    private boolean backtrack() {
        while (depth > rootDepth) {
            pop();
            int member = untriedAt[depth];
            if (member < limit) {
                int vertex = vertexAt[depth];
                share = shareAt[depth];
                nodes++;
                push(vertex, member, optionFrom(vertex, member + 1, members));
                finished = false;
                return true;
            }
        }
        return false;
    }

    /**
     * Leaves the nodes whose clique exceeds a lower limit. Joining the clique is a vertex's last option, so no frame
     * popped here has another within the limit. The places that go are then empty: each vertex loses that many options.
     */
    private void tighten(int newLimit) {
        while (members > newLimit && depth > rootDepth) {
            pop();
            finished = true;
        }
        finished |= members > newLimit;
        for (; limit > newLimit; limit--) {
            for (int w = 0; w < words(); w++) {
                counts.decrement(w, -1L);
            }
        }
    }

    /** The shallowest frame with an untried child, or -1. */
    int openFrame() {
        for (int level = rootDepth; level < depth; level++) {
            if (untriedAt[level] < limit) {
                return level;
            }
        }
        return -1;
    }

    /** Takes a child of an {@link #openFrame} out of this walk, writes its coloring, and returns its share. */
    double giveAway(int level, int[] partial) {
        writeColors(level, partial);
        int member = untriedAt[level];
        partial[vertexAt[level]] = member;
        untriedAt[level] = optionFrom(vertexAt[level], member + 1, membersAt[level]);
        return shareAt[level];
    }

    /** Writes the partial coloring of the current node. */
    void writeColors(int[] partial) {
        writeColors(depth, partial);
    }

    private void writeColors(int levels, int[] partial) {
        Arrays.fill(partial, UNCOLORED);
        for (int level = 0; level < levels; level++) {
            partial[vertexAt[level]] = colors[vertexAt[level]];
        }
    }

    /** Starts {@code kernel} on the current node, and returns the bits that stand for the vertices outside. */
    long handOver(WordKernel kernel, OneWordView view) {
        long bits = view.select(outside);
        for (long left = bits; left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            kernel.rows()[bit] = view.narrow(rows, view.vertices()[bit] * words());
        }
        for (int member = 0; member < members; member++) {
            kernel.setFree(member, view.narrow(free, member * words()));
        }
        kernel.start(bits, members, limit, share);
        return bits;
    }

    /** The part of the whole tree that this kernel has yet to walk, if all siblings are of one size. */
    double remainingShare() {
        double remaining = finished ? 0 : share;
        for (int level = rootDepth; level < depth; level++) {
            int member = untriedAt[level];
            for (; member < limit; member = optionFrom(vertexAt[level], member + 1, membersAt[level])) {
                remaining += shareAt[level];
            }
        }
        return remaining;
    }

    int maxDepth() {
        return maxDepth;
    }

    /** About how many words it has read since the last call. */
    long takeSteps() {
        long steps = choice.steps + pushes * (8L * words() + limit + 16);
        choice.steps = 0;
        pushes = 0;
        return steps;
    }

    /** The nodes visited since {@link #takeNodes}. */
    long nodes() {
        return nodes;
    }

    /** The nodes visited since the last call. The depth too is counted anew. */
    long takeNodes() {
        long taken = nodes;
        nodes = 0;
        maxDepth = 0;
        return taken;
    }
}
