package dev.chi.internal.heuristic;

import dev.chi.internal.search.Cost;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Tabu search over complete colorings with a fixed number of colors, minimizing the edges inside color classes: the
 * TabuCol of Hertz and de Werra, with a tenure that grows with the number of conflicting vertices.
 *
 * <p>The neighbor counts lie color by color, so that in a dense graph a move adds one adjacency row to one array and
 * subtracts it from another, in loops that the JIT vectorizes. Reading one vertex's counts is then the slow direction,
 * and a lower bound on each vertex's best count skips most of those reads.
 */
final class TabuSearch {
    private static final int NONE = -1;

    private final Neighbors graph;
    private final SplittableRandom random;
    /** At {@code [c][v]}: how many neighbors of v have color c. */
    private final char[][] counts;

    private final int[] tabuUntil;
    private final int[] colors;
    private final int[] bestColors;
    private final int[] firstOfColor;
    private final int[] nextOfColor;
    private final int[] conflicting;
    private final int[] slots;
    /** For a conflicting vertex: no other color has fewer of its neighbors than this. */
    private final int[] floors;

    private int colorCount;
    private int conflictingCount;
    private int conflicts;
    private int bestConflicts;
    private int clock;

    /** Room for up to {@code maxColors} colors on a graph of fewer than 65,536 vertices. */
    TabuSearch(Neighbors graph, int maxColors, SplittableRandom random) {
        int order = graph.order();
        this.random = random;
        this.graph = graph;
        this.counts = new char[maxColors][order];
        this.tabuUntil = new int[order * maxColors];
        this.colors = new int[order];
        this.bestColors = new int[order];
        this.firstOfColor = new int[maxColors];
        this.nextOfColor = new int[order];
        this.conflicting = new int[order];
        this.slots = new int[order];
        this.floors = new int[order];
    }

    static long bytesFor(int order, int maxColors) {
        return order * (6L * maxColors + 24);
    }

    /** Starts again from {@code start}. Vertices with a color outside {@code 0 .. colorCount - 1} get a random one. */
    void load(int[] start, int colorCount) {
        this.colorCount = colorCount;
        for (int color = 0; color < colorCount; color++) {
            Arrays.fill(counts[color], (char) 0);
        }
        Arrays.fill(tabuUntil, 0);
        Arrays.fill(firstOfColor, NONE);
        Arrays.fill(slots, NONE);
        for (int v = 0; v < colors.length; v++) {
            join(v, start[v] >= 0 && start[v] < colorCount ? start[v] : random.nextInt(colorCount));
        }
        clock = 0;
        conflictingCount = 0;
        int ends = 0;
        for (int v = 0; v < colors.length; v++) {
            ends += counts[colors[v]][v];
            classify(v);
        }
        conflicts = ends / 2;
        keepAsBest();
    }

    /** Makes at most {@code moves} moves, and says whether the coloring is proper. */
    boolean run(int moves) {
        for (int i = 0; i < moves && conflicts > 0; i++) {
            moveOnce();
            if (conflicts <= bestConflicts) {
                keepAsBest();
            }
        }
        return conflicts == 0;
    }

    /** The latest coloring with the fewest conflicts since {@link #load}. */
    int[] best() {
        return bestColors.clone();
    }

    int bestConflicts() {
        return bestConflicts;
    }

    private void keepAsBest() {
        bestConflicts = conflicts;
        System.arraycopy(colors, 0, bestColors, 0, colors.length);
    }

    private void moveOnce() {
        clock++;
        int bestDelta = Integer.MAX_VALUE;
        int bestVertex = NONE;
        int bestColor = NONE;
        int ties = 0;
        int weighed = 0;
        for (int i = 0; i < conflictingCount; i++) {
            int vertex = conflicting[i];
            int own = colors[vertex];
            int current = counts[own][vertex];
            if (floors[vertex] - current > bestDelta) {
                continue;
            }
            weighed++;
            int floor = Integer.MAX_VALUE;
            counts[own][vertex] = Character.MAX_VALUE;
            for (int color = 0; color < colorCount; color++) {
                int count = counts[color][vertex];
                floor = Math.min(floor, count);
                int delta = count - current;
                if (delta <= bestDelta
                        && color != own
                        && (tabuUntil[vertex * colorCount + color] < clock || conflicts + delta < bestConflicts)) {
                    ties = delta < bestDelta ? 1 : ties + 1;
                    if (ties == 1 || ((random.nextInt() & 0xFFFFFFFFL) * ties) >>> 32 == 0) {
                        bestDelta = delta;
                        bestVertex = vertex;
                        bestColor = color;
                    }
                }
            }
            counts[own][vertex] = (char) current;
            floors[vertex] = floor;
        }
        Cost.COLOR_CHOICE.spend(weighed * (colorCount + 16L) + 4L * conflictingCount + 6L * colors.length / colorCount);
        if (bestVertex != NONE) {
            conflicts += bestDelta;
            recolor(bestVertex, bestColor);
        }
    }

    private void recolor(int vertex, int color) {
        int old = colors[vertex];
        leave(vertex);
        join(vertex, color);
        for (int v = firstOfColor[old]; v != NONE; v = nextOfColor[v]) {
            classify(v);
        }
        for (int v = firstOfColor[color]; v != NONE; v = nextOfColor[v]) {
            classify(v);
        }
        char[] lowered = counts[old];
        for (int i = 0; i < conflictingCount; i++) {
            int v = conflicting[i];
            if (colors[v] != old) {
                floors[v] = Math.min(floors[v], lowered[v]);
            }
        }
        tabuUntil[vertex * colorCount + old] = clock + random.nextInt(10) + conflictingCount * 3 / 5;
    }

    private void join(int vertex, int color) {
        Cost.NEIGHBOR.spend(2L * graph.steps(vertex));
        colors[vertex] = color;
        nextOfColor[vertex] = firstOfColor[color];
        firstOfColor[color] = vertex;
        graph.addToNeighbors(vertex, counts[color], 1);
    }

    private void leave(int vertex) {
        int color = colors[vertex];
        if (firstOfColor[color] == vertex) {
            firstOfColor[color] = nextOfColor[vertex];
        } else {
            int before = firstOfColor[color];
            while (nextOfColor[before] != vertex) {
                before = nextOfColor[before];
            }
            nextOfColor[before] = nextOfColor[vertex];
        }
        graph.addToNeighbors(vertex, counts[color], -1);
    }

    /** Puts the vertex on the list of conflicting vertices, or takes it off. */
    private void classify(int vertex) {
        boolean inConflict = counts[colors[vertex]][vertex] > 0;
        int slot = slots[vertex];
        if (inConflict && slot == NONE) {
            slots[vertex] = conflictingCount;
            conflicting[conflictingCount++] = vertex;
            floors[vertex] = 0;
        } else if (!inConflict && slot != NONE) {
            int last = conflicting[--conflictingCount];
            conflicting[slot] = last;
            slots[last] = slot;
            slots[vertex] = NONE;
        }
    }
}
