package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether k maximal independent sets cover the graph, when a {@link Weighting} leaves little slack. It is
 * Christofides' search, depth first, with Furtado's choice of the vertex in the fewest sets.
 *
 * <p>A set's loss is the weight limit minus the weight that it newly covers. The losses of a cover by at most k sets
 * add up to at most the slack, and only grow as more is covered, so a set whose loss exceeds the slack left is dropped.
 * A set that has been tried for a vertex is dropped from its sibling branches. Finally a set meets a clique at most
 * once: a clique with more uncovered vertices than colors left ends the branch, and one with as many must be met by
 * every further set.
 */
final class TightCover {
    private final int order;
    private final int words;
    private final int[] weights;
    private final int leastWeight;
    private final long[] sets;
    /** The loss of each set while nothing is covered. */
    private final long[] shortfalls;

    private final List<long[]> cliques;
    private final long[][] fullCliques;
    private final int[] counts;
    private final List<Level> levels = new ArrayList<>();
    private final @Nullable CoverLog log;
    /** Which of the full cliques have dropped a set at this node. */
    private final BitSet binding = new BitSet();

    private int depth;
    private int @Nullable [] coloring;

    /** One node: its live sets come first, and the last {@code branches} of them hold the chosen vertex. */
    private static final class Level {
        final long[] covered;
        int[] live = {};
        int size;
        int branches;
        long slack;
        int taken;
        int colorsLeft;

        Level(int words) {
            covered = new long[words];
        }
    }

    /**
     * @param listed every maximal independent set that weighs at least the limit minus the slack
     * @param cliques any cliques of the graph; large ones prune
     * @param log where its steps go, if a proof is wanted
     */
    TightCover(
            int order,
            int colorCount,
            Weighting weighting,
            List<long[]> listed,
            List<long[]> cliques,
            @Nullable CoverLog log) {
        this.log = log;
        this.order = order;
        this.words = BitGraph.wordsFor(order);
        this.weights = weighting.weights();
        this.leastWeight = Arrays.stream(weights).min().orElse(0);
        this.sets = new long[listed.size() * words];
        this.shortfalls = new long[listed.size()];
        this.cliques = cliques;
        this.fullCliques = new long[cliques.size()][];
        this.counts = new int[order];
        Level all = new Level(words);
        all.size = listed.size();
        all.live = new int[all.size];
        long[] everything = Bits.all(order);
        for (int set = 0; set < all.size; set++) {
            System.arraycopy(listed.get(set), 0, sets, set * words, words);
            shortfalls[set] = weighting.limit() - weightWithin(set, everything, Long.MAX_VALUE);
            all.live[set] = set;
        }
        Level root = level(0);
        root.slack = weighting.slack(colorCount);
        root.colorsLeft = colorCount;
        expand(all, root);
    }

    /** The memory for this many sets, with the lists of a search that keeps half of them on every level. */
    static long bytesFor(int order, int sets, int colorCount) {
        return sets * (16L * BitGraph.wordsFor(order) + 32 + 2L * colorCount);
    }

    /** Goes on until {@code pause}, and says whether the question is decided. */
    boolean run(BooleanSupplier pause) {
        long work = 0;
        while (depth >= 0 && coloring == null) {
            Level level = levels.get(depth);
            if (level.branches == 0) {
                if (log != null) {
                    log.done();
                }
                depth--;
                continue;
            }
            work += level.size + order;
            descend(level);
            if (work > 20_000) {
                Cost.COVER.spend(work);
                work = 0;
                if (pause.getAsBoolean()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Once decided: a coloring with at most k colors, or null if there is none. */
    int @Nullable [] coloring() {
        return coloring;
    }

    private Level level(int index) {
        if (index == levels.size()) {
            levels.add(new Level(words));
        }
        return levels.get(index);
    }

    private void descend(Level level) {
        level.branches--;
        level.taken = level.live[--level.size];
        if (log != null) {
            log.take(uncovered(sets, level.taken * words, level.covered));
        }
        Level child = level(++depth);
        child.colorsLeft = level.colorsLeft - 1;
        child.slack = level.slack - loss(level.taken, level.covered, Long.MAX_VALUE);
        for (int w = 0; w < words; w++) {
            child.covered[w] = level.covered[w] | sets[level.taken * words + w];
        }
        if (Bits.count(child.covered, 0, words) == order) {
            readColoring();
        } else {
            expand(level, child);
        }
    }

    private void expand(Level parent, Level node) {
        node.size = 0;
        node.branches = 0;
        int full = node.colorsLeft <= 0 ? -1 : findFullCliques(node.covered, node.colorsLeft);
        if (full < 0) {
            return;
        }
        Arrays.fill(counts, 0);
        boolean disjointOnly = node.slack < leastWeight;
        for (int i = 0; i < parent.size; i++) {
            int set = parent.live[i];
            boolean fits = disjointOnly
                    ? shortfalls[set] <= node.slack && Bits.countCommon(sets, set * words, node.covered, 0, words) == 0
                    : loss(set, node.covered, node.slack) <= node.slack;
            if (fits && meetsAll(set, node.covered, full)) {
                keep(node, set);
            }
        }
        if (log != null) {
            binding.stream().forEach(i -> logClique(fullCliques[i], node.covered));
            binding.clear();
        }
        int rarest = -1;
        for (int v = 0; v < order; v++) {
            if (!Bits.has(node.covered, 0, v) && (rarest < 0 || counts[v] < counts[rarest])) {
                rarest = v;
            }
        }
        if (counts[rarest] > 0) {
            moveToEnd(node, rarest);
        }
    }

    private void keep(Level node, int set) {
        if (node.size == node.live.length) {
            node.live = Arrays.copyOf(node.live, 2 * node.size + 16);
        }
        node.live[node.size++] = set;
        for (int w = 0; w < words; w++) {
            for (long word = sets[set * words + w]; word != 0; word &= word - 1) {
                counts[(w << 6) + Long.numberOfTrailingZeros(word)]++;
            }
        }
    }

    /** Makes the sets that hold the vertex the node's branches, the one with the least loss last. */
    private void moveToEnd(Level node, int vertex) {
        long[] ranked = new long[counts[vertex]];
        int others = 0;
        for (int i = 0; i < node.size; i++) {
            int set = node.live[i];
            if (Bits.has(sets, set * words, vertex)) {
                ranked[node.branches++] = (-loss(set, node.covered, Long.MAX_VALUE) << 24) | set;
            } else {
                node.live[others++] = set;
            }
        }
        Arrays.sort(ranked);
        for (long key : ranked) {
            node.live[others++] = (int) key & 0xFFFFFF;
        }
    }

    /** Collects the cliques with as many uncovered vertices as colors left; -1 if one has more. */
    private int findFullCliques(long[] covered, int colorsLeft) {
        int full = 0;
        for (long[] clique : cliques) {
            int left = 0;
            for (int w = 0; w < words; w++) {
                left += Long.bitCount(clique[w] & ~covered[w]);
            }
            if (left > colorsLeft) {
                logClique(clique, covered);
                return -1;
            }
            if (left == colorsLeft) {
                fullCliques[full++] = clique;
            }
        }
        return full;
    }

    /** Both rules for cliques follow from a price of one unit on each member. */
    private void logClique(long[] clique, long[] covered) {
        if (log != null) {
            log.prices(1, uncovered(clique, 0, covered), v -> 1);
        }
    }

    private int[] uncovered(long[] within, int at, long[] covered) {
        return Arrays.stream(Bits.members(within, at, words))
                .filter(v -> !Bits.has(covered, 0, v))
                .toArray();
    }

    private boolean meetsAll(int set, long[] covered, int full) {
        for (int i = 0; i < full; i++) {
            int common = 0;
            for (int w = 0; w < words; w++) {
                common += Long.bitCount(sets[set * words + w] & fullCliques[i][w] & ~covered[w]);
            }
            if (common == 0) {
                if (log != null) {
                    binding.set(i);
                }
                return false;
            }
        }
        return true;
    }

    /** The loss of the set; once that is known to exceed {@code enough}, any number that does. */
    private long loss(int set, long[] covered, long enough) {
        return shortfalls[set] + weightWithin(set, covered, enough - shortfalls[set]);
    }

    private long weightWithin(int set, long[] part, long enough) {
        long weight = 0;
        for (int w = 0; w < words; w++) {
            for (long word = sets[set * words + w] & part[w]; word != 0; word &= word - 1) {
                weight += weights[(w << 6) + Long.numberOfTrailingZeros(word)];
                if (weight > enough) {
                    return weight;
                }
            }
        }
        return weight;
    }

    private void readColoring() {
        int[] colors = new int[order];
        for (int color = 0; color < depth; color++) {
            for (int vertex : Bits.members(sets, levels.get(color).taken * words, words)) {
                colors[vertex] = color;
            }
        }
        coloring = colors;
    }
}
