package dev.chi.internal.symmetry;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Lists the independent sets that meet each of some cliques, a little at a time. If the cliques have k vertices each and
 * hold every vertex between them, only these sets can be classes of a coloring with k colors.
 *
 * <p>Each node branches on the clique that has not been met and has the fewest candidates left.
 */
public final class Transversals {
    /** The forecast is trusted after this many sets. */
    private static final int SAMPLE = 20_000;

    private static final int NODES_PER_POLL = 2048;

    private final int words;
    private final long[] rows;
    private final long[] cliques;
    private final long[] chosen;
    private final Level[] levels;
    private final int maxSets;
    private long[] sets;
    private int count;
    private int depth;

    private static final class Level {
        final long[] candidates;

        /** Where the cliques lie that have not been met. */
        final int[] open;

        int openCount;

        /** The clique whose candidates are the branches, how many those are, and how many have been taken. */
        int clique;

        int branches;
        int taken;
        int entered;

        Level(int words, int cliques) {
            candidates = new long[words];
            open = new int[cliques];
        }
    }

    /** There is at least one clique. The listing gives up once it expects more than {@code maxSets}. */
    public Transversals(BitGraph graph, List<int[]> full, int maxSets) {
        this.words = graph.words();
        this.rows = graph.rows();
        this.maxSets = maxSets;
        this.cliques = new long[full.size() * words];
        this.chosen = new long[words];
        this.sets = new long[1024 * words];
        this.levels = new Level[full.size() + 1];
        Arrays.setAll(levels, i -> new Level(words, full.size()));
        Level root = levels[0];
        System.arraycopy(Bits.all(graph.order()), 0, root.candidates, 0, words);
        for (int[] clique : full) {
            int at = root.openCount * words;
            Arrays.stream(clique).forEach(member -> Bits.set(cliques, at, member));
            root.open[root.openCount++] = at;
        }
        root.branches = full.get(0).length;
    }

    /** What it holds, and may need for its next sets. */
    public long bytes() {
        return 8L * ((complete() ? 1L : 3L) * sets.length + cliques.length)
                + levels.length * (8L * words + 4L * levels.length);
    }

    /** The sets end to end, in the words of a row. Read only. */
    long[] sets() {
        return sets;
    }

    int count() {
        return count;
    }

    public boolean complete() {
        return depth < 0;
    }

    /** Whether there are too many sets to list, going by the part of the tree that is done. */
    public boolean hopeless() {
        if (complete() || count < SAMPLE) {
            return false;
        }
        double done = 0;
        double share = 1;
        for (int i = 0; i < depth; i++) {
            share /= levels[i].branches;
            done += share * (levels[i].taken - 1);
        }
        // Branches differ in size, so the forecast gets the benefit of the doubt.
        return count > maxSets || count > 3.0 * maxSets * (done + share);
    }

    /** Goes on until {@code pause}, or until it has grown by as much as {@link #bytes} allowed for. */
    public void run(BooleanSupplier pause) {
        int room = sets.length;
        while (depth >= 0 && sets.length == room && !pause.getAsBoolean()) {
            Cost.TRANSVERSAL.spend((long) NODES_PER_POLL * levels.length * words / 4);
            for (int nodes = 0; nodes < NODES_PER_POLL && depth >= 0 && sets.length == room; nodes++) {
                step(levels[depth]);
            }
        }
    }

    private void step(Level level) {
        if (level.taken == level.branches) {
            if (--depth >= 0) {
                Bits.clear(chosen, 0, levels[depth].entered);
            }
            return;
        }
        int vertex = firstCandidate(level);
        level.taken++;
        Bits.clear(level.candidates, 0, vertex);
        Level child = levels[depth + 1];
        if (!expand(level, vertex, child)) {
            return;
        }
        Bits.set(chosen, 0, vertex);
        level.entered = vertex;
        depth++;
        if (child.openCount == 0) {
            child.branches = 0;
            keep();
        }
    }

    private int firstCandidate(Level level) {
        int w = 0;
        while ((level.candidates[w] & cliques[level.clique + w]) == 0) {
            w++;
        }
        return (w << 6) + Long.numberOfTrailingZeros(level.candidates[w] & cliques[level.clique + w]);
    }

    /** Says whether every clique can still be met once the vertex is taken. */
    private boolean expand(Level parent, int vertex, Level node) {
        for (int w = 0; w < words; w++) {
            node.candidates[w] = parent.candidates[w] & ~rows[vertex * words + w];
        }
        int open = 0;
        for (int i = 0; i < parent.openCount; i++) {
            node.open[open] = parent.open[i];
            open += (int) (~cliques[parent.open[i] + (vertex >>> 6)] >>> vertex & 1);
        }
        long fewest = Long.MAX_VALUE;
        for (int i = 0; i < open; i++) {
            int left = Bits.countCommon(cliques, node.open[i], node.candidates, 0, words);
            if (left == 0) {
                return false;
            }
            fewest = Math.min(fewest, (long) left << 32 | node.open[i]);
        }
        node.openCount = open;
        node.clique = (int) fewest;
        node.branches = (int) (fewest >>> 32);
        node.taken = 0;
        return true;
    }

    private void keep() {
        System.arraycopy(chosen, 0, sets, count++ * words, words);
        if (count * words == sets.length) {
            sets = Arrays.copyOf(sets, 2 * sets.length);
        }
    }
}
