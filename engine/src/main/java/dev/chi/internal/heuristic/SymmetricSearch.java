package dev.chi.internal.heuristic;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Local search among the colorings that a group of automorphisms maps to themselves. Finding none proves nothing.
 *
 * <p>The group moves every vertex, and is made to move every color: a color is a block and an element of the group. If an
 * orbit's first vertex has the element h, its image under g has gh, in the same block. So only first vertices are colored,
 * and a group of four leaves a quarter of the graph. The moves are those of {@link WeightedSearch}, on whole orbits.
 */
public final class SymmetricSearch {
    private static final int UNCOLORED = -1;
    private static final int TENURE = 3;
    private static final int MAX_WEIGHT = 1 << 16;

    private final int[][] neighbors;
    private final int colorCount;
    private final SplittableRandom random;

    /** For each vertex, its orbit, and the element that maps the orbit's first vertex to it. */
    private final int[] orbitOf;

    private final int[] elementOf;
    private final int[] firstOf;

    /** At {@code [g][c]}: the color of the image under g of a vertex of color c, and the inverse of that. */
    private final int[][] image;

    private final int[][] source;

    private final int[] colors;
    private final int[] weights;
    private final int[] costs;
    private final long[] tabuUntil;
    private final int[] uncolored;
    private int uncoloredCount;
    private int fewestUncolored;
    private long clock;

    /** The group {@link #movesEveryVertex}, lists the identity first, and has an order that divides the colors. */
    public SymmetricSearch(Neighbors graph, List<int[]> group, int colorCount, SplittableRandom random) {
        int orbits = graph.order() / group.size();
        this.neighbors = graph.lists;
        this.colorCount = colorCount;
        this.random = random;
        orbitOf = new int[graph.order()];
        elementOf = new int[graph.order()];
        firstOf = new int[orbits];
        image = new int[group.size()][colorCount];
        source = new int[group.size()][colorCount];
        colors = new int[orbits];
        weights = new int[orbits];
        costs = new int[orbits * colorCount];
        tabuUntil = new long[orbits * colorCount];
        uncolored = new int[orbits];
        findOrbits(group);
        actOnColors(group);
        fewestUncolored = orbits;
        restart();
    }

    /** Whether no element but the first, the identity, fixes a vertex. */
    public static boolean movesEveryVertex(List<int[]> group) {
        for (int[] element : group.subList(1, group.size())) {
            for (int v = 0; v < element.length; v++) {
                if (element[v] == v) {
                    return false;
                }
            }
        }
        return true;
    }

    public static long bytesFor(int order, int colorCount) {
        return (order + 2L * colorCount) * (6L * colorCount + 16);
    }

    private void findOrbits(List<int[]> group) {
        Arrays.fill(orbitOf, -1);
        for (int v = 0, orbit = 0; v < orbitOf.length; v++) {
            if (orbitOf[v] < 0) {
                for (int g = 0; g < group.size(); g++) {
                    orbitOf[group.get(g)[v]] = orbit;
                    elementOf[group.get(g)[v]] = g;
                }
                firstOf[orbit++] = v;
            }
        }
    }

    /** An element is known by where it sends vertex 0, which is the first of its orbit. */
    private void actOnColors(List<int[]> group) {
        for (int g = 0; g < group.size(); g++) {
            for (int color = 0; color < colorCount; color++) {
                int h = color % group.size();
                image[g][color] = color - h + elementOf[group.get(g)[group.get(h)[0]]];
                source[g][image[g][color]] = color;
            }
        }
    }

    private void restart() {
        Arrays.fill(colors, UNCOLORED);
        Arrays.fill(weights, 1);
        Arrays.fill(costs, 0);
        Arrays.setAll(uncolored, orbit -> orbit);
        uncoloredCount = uncolored.length;
    }

    public int colorCount() {
        return colorCount;
    }

    /** How close it has come, in orbits. */
    public int fewestUncolored() {
        return fewestUncolored;
    }

    /** The color of each vertex, once {@link #run} has returned true. */
    public int[] colors() {
        int[] all = new int[orbitOf.length];
        Arrays.setAll(all, v -> image[elementOf[v]][colors[orbitOf[v]]]);
        return all;
    }

    /** Makes at most {@code moves} moves, and says whether every vertex is colored. */
    public boolean run(int moves) {
        for (int i = 0; i < moves && uncoloredCount > 0; i++) {
            move();
            fewestUncolored = Math.min(fewestUncolored, uncoloredCount);
        }
        return uncoloredCount == 0;
    }

    private void move() {
        clock++;
        int bestDelta = Integer.MAX_VALUE;
        int bestSlot = -1;
        int bestColor = -1;
        int ties = 0;
        for (int slot = 0; slot < uncoloredCount; slot++) {
            int row = uncolored[slot] * colorCount;
            int weight = weights[uncolored[slot]];
            for (int color = 0; color < colorCount; color++) {
                int delta = costs[row + color] - weight;
                if (delta <= bestDelta && tabuUntil[row + color] < clock) {
                    ties = delta < bestDelta ? 1 : ties + 1;
                    if (ties == 1 || random.nextInt(ties) == 0) {
                        bestDelta = delta;
                        bestSlot = slot;
                        bestColor = color;
                    }
                }
            }
        }
        if (bestSlot >= 0) {
            place(bestSlot, bestColor);
        }
    }

    /** An edge within an orbit is never in conflict, since its ends have different elements. */
    private void place(int slot, int color) {
        int orbit = uncolored[slot];
        uncolored[slot] = uncolored[--uncoloredCount];
        colors[orbit] = color;
        charge(orbit, weights[orbit]);
        boolean tooHeavy = false;
        for (int neighbor : neighbors[firstOf[orbit]]) {
            int other = orbitOf[neighbor];
            if (colors[other] == source[elementOf[neighbor]][color]) {
                charge(other, -weights[other]);
                tabuUntil[other * colorCount + colors[other]] = clock + 1 + random.nextInt(TENURE);
                colors[other] = UNCOLORED;
                uncolored[uncoloredCount++] = other;
                tooHeavy |= ++weights[other] > MAX_WEIGHT;
            }
        }
        if (tooHeavy) {
            restart();
        }
    }

    private void charge(int orbit, int weight) {
        int color = colors[orbit];
        for (int neighbor : neighbors[firstOf[orbit]]) {
            if (orbitOf[neighbor] != orbit) {
                costs[orbitOf[neighbor] * colorCount + source[elementOf[neighbor]][color]] += weight;
            }
        }
    }
}
