package dev.chi.internal.heuristic;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A {@link HeatBath} among the colorings that a group of automorphisms maps to themselves. Finding none proves nothing.
 *
 * <p>The group moves every vertex, and is made to move every color: a color is a block and an element of the group. If an
 * orbit's first vertex has the element h, its image under g has gh, in the same block. So only first vertices are colored,
 * and a group of four leaves a quarter of the graph. An edge within an orbit is never in conflict, since its ends have
 * different elements.
 */
public final class SymmetricSearch {
    /** For each vertex, its orbit, and the element that maps the orbit's first vertex to it. */
    private final int[] orbitOf;

    private final int[] elementOf;

    /** At {@code [g][c]}: the color of the image under g of a vertex of color c, and the inverse of that. */
    private final int[][] image;

    private final int[][] source;
    private final HeatBath bath;

    /** The group {@link #movesEveryVertex}, lists the identity first, and has an order that divides the colors. */
    public SymmetricSearch(Neighbors graph, List<int[]> group, int colorCount, SplittableRandom random) {
        orbitOf = new int[graph.order()];
        elementOf = new int[graph.order()];
        image = new int[group.size()][colorCount];
        source = new int[group.size()][colorCount];
        int[] firsts = findOrbits(group);
        actOnColors(group, colorCount);
        int[] uncolored = new int[firsts.length];
        Arrays.fill(uncolored, colorCount);
        bath = new HeatBath(quotient(graph, firsts), colorCount, uncolored, HeatBath.Pace.COOL, random);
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

    /** An upper estimate for any group. */
    public static long bytesFor(int order, long size, int colorCount) {
        return HeatBath.bytesFor(order, colorCount) + 8 * size + 32L * order + 8L * colorCount * colorCount;
    }

    /** Returns the first vertex of each. */
    private int[] findOrbits(List<int[]> group) {
        int[] firsts = new int[orbitOf.length / group.size()];
        Arrays.fill(orbitOf, -1);
        for (int v = 0, orbit = 0; v < orbitOf.length; v++) {
            if (orbitOf[v] < 0) {
                for (int g = 0; g < group.size(); g++) {
                    orbitOf[group.get(g)[v]] = orbit;
                    elementOf[group.get(g)[v]] = g;
                }
                firsts[orbit++] = v;
            }
        }
        return firsts;
    }

    /** An element is known by where it sends vertex 0, which is the first of its orbit. */
    private void actOnColors(List<int[]> group, int colorCount) {
        for (int g = 0; g < group.size(); g++) {
            for (int color = 0; color < colorCount; color++) {
                int h = color % group.size();
                image[g][color] = color - h + elementOf[group.get(g)[group.get(h)[0]]];
                source[g][image[g][color]] = color;
            }
        }
    }

    private Neighbors quotient(Neighbors graph, int[] firsts) {
        int[][] lists = new int[firsts.length][];
        int[][][] twists = new int[firsts.length][][];
        for (int first : firsts) {
            int orbit = orbitOf[first];
            int[] outside = Arrays.stream(graph.lists[first])
                    .filter(v -> orbitOf[v] != orbit)
                    .toArray();
            lists[orbit] = Arrays.stream(outside).map(v -> orbitOf[v]).toArray();
            twists[orbit] =
                    Arrays.stream(outside).mapToObj(v -> source[elementOf[v]]).toArray(int[][]::new);
        }
        return Neighbors.twisted(lists, twists);
    }

    public int colorCount() {
        return bath.colorCount();
    }

    public int groupOrder() {
        return image.length;
    }

    /** How close it has come, in orbits. */
    public int fewestUncolored() {
        return bath.fewestUncolored();
    }

    /** The color of each vertex, once {@link #run} has returned true. */
    public int[] colors() {
        int[] ofFirsts = bath.colors();
        int[] colors = new int[orbitOf.length];
        Arrays.setAll(colors, v -> image[elementOf[v]][ofFirsts[orbitOf[v]]]);
        return colors;
    }

    /** Makes at most {@code moves} moves, and says whether every vertex is colored. */
    public boolean run(int moves) {
        return bath.run(moves);
    }
}
