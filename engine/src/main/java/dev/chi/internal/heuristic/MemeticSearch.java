package dev.chi.internal.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Tabu search on a population of two, after the HEAD algorithm of Moalic and Gondran.
 *
 * <p>Each generation crosses the two colorings both ways, a child taking the largest remaining class from each parent
 * in turn, and improves both children by {@link TabuSearch}. Every ten generations the best coloring of the cycle
 * before last replaces a parent, which restores diversity. When the parents become the same partition, the search
 * starts over with longer tabu runs, which converge later and deeper.
 */
public final class MemeticSearch {
    private static final int FIRST_MOVES_PER_VERTEX = 2;
    private static final int CYCLE = 10;
    private static final int LONGEST_RUN = 1 << 24;

    private final int order;
    private final SplittableRandom random;
    private final TabuSearch tabu;
    private final int[][] parents = new int[2][];
    private final int[][] children = new int[2][];
    private int[] elite;
    private int[] formerElite;
    private int eliteConflicts;
    private int colorCount;
    private int runLength;
    private int movesLeft;
    private int child;
    private int generation;

    /** Looks for a coloring with {@code colorCount} colors, on a graph of fewer than 65,536 vertices. */
    public MemeticSearch(Neighbors neighbors, int colorCount, SplittableRandom random) {
        this.order = neighbors.order();
        this.random = random;
        this.tabu = new TabuSearch(neighbors, colorCount, random);
        this.colorCount = colorCount;
        this.runLength = FIRST_MOVES_PER_VERTEX * order;
        this.elite = blank();
        this.formerElite = blank();
        restart();
    }

    public static long bytesFor(int order, int colorCount) {
        return TabuSearch.bytesFor(order, colorCount) + 32L * order;
    }

    public int colorCount() {
        return colorCount;
    }

    /** How close the last generations have come. */
    public int fewestConflicts() {
        return Math.min(eliteConflicts, tabu.bestConflicts());
    }

    /** Goes on with fewer colors, from the {@code best} coloring known and what the search has evolved. */
    public void aimAt(int fewerColors, int[] best) {
        colorCount = fewerColors;
        children[0] = ColorClasses.largestFirst(best);
        children[1] = formerElite;
        formerElite = blank();
        eliteConflicts = Integer.MAX_VALUE;
        generation = 0;
        improve(0);
    }

    /** Makes at most {@code moves} moves, and returns a proper coloring if it has reached one. */
    public int @Nullable [] run(int moves) {
        if (tabu.run(Math.min(moves, movesLeft))) {
            return tabu.best();
        }
        movesLeft -= moves;
        if (movesLeft <= 0) {
            parents[child] = tabu.best();
            if (tabu.bestConflicts() < eliteConflicts) {
                eliteConflicts = tabu.bestConflicts();
                elite = parents[child];
            }
            if (child == 0) {
                improve(1);
            } else {
                breed();
            }
        }
        return null;
    }

    private void improve(int index) {
        child = index;
        movesLeft = runLength;
        tabu.load(children[index], colorCount);
    }

    private void breed() {
        if (++generation % CYCLE == 0) {
            parents[0] = formerElite;
            formerElite = elite;
            eliteConflicts = Integer.MAX_VALUE;
        }
        if (agreement(parents[0], parents[1]) > order - order / 50 - 1) {
            runLength = Math.min(LONGEST_RUN, runLength + runLength / 2);
            restart();
            return;
        }
        children[0] = cross(parents[0], parents[1]);
        children[1] = cross(parents[1], parents[0]);
        improve(0);
    }

    private void restart() {
        children[0] = blank();
        children[1] = blank();
        formerElite = blank();
        eliteConflicts = Integer.MAX_VALUE;
        generation = 0;
        improve(0);
    }

    /** Random colors. */
    private int[] blank() {
        int[] colors = new int[order];
        Arrays.setAll(colors, v -> random.nextInt(colorCount));
        return colors;
    }

    /** Greedy partition crossover; vertices that no inherited class holds are left at -1. */
    private int[] cross(int[] first, int[] second) {
        int[][] sources = {first, second};
        int[][][] classes = {ColorClasses.of(first), ColorClasses.of(second)};
        int[][] sizes = new int[2][];
        for (int side = 0; side < 2; side++) {
            sizes[side] = Arrays.stream(classes[side]).mapToInt(c -> c.length).toArray();
        }
        int[] result = new int[order];
        Arrays.fill(result, -1);
        for (int color = 0; color < colorCount; color++) {
            int side = color % 2;
            for (int v : classes[side][largest(sizes[side])]) {
                if (result[v] < 0) {
                    result[v] = color;
                    sizes[0][sources[0][v]]--;
                    sizes[1][sources[1][v]]--;
                }
            }
        }
        return result;
    }

    private int largest(int[] sizes) {
        int start = random.nextInt(sizes.length);
        int best = start;
        for (int i = 1; i < sizes.length; i++) {
            int color = (start + i) % sizes.length;
            best = sizes[color] > sizes[best] ? color : best;
        }
        return best;
    }

    /** The vertices that stay together when each class of {@code first} is matched with its closest in the other. */
    private int agreement(int[] first, int[] second) {
        int[] shared = new int[Arrays.stream(second).max().orElse(0) + 1];
        int total = 0;
        for (int[] members : ColorClasses.of(first)) {
            int most = 0;
            for (int v : members) {
                most = Math.max(most, ++shared[second[v]]);
            }
            for (int v : members) {
                shared[second[v]] = 0;
            }
            total += most;
        }
        return total;
    }
}
