package dev.chi.internal.symmetry;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Cost;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;

/**
 * Local search among the colorings that a group of automorphisms maps to themselves, under one random {@link ColorAction}. Finding
 * none proves nothing.
 *
 * <p>If a vertex has the color c, its image under g has the image of c. So only each orbit's first vertex makes a <i>choice</i> of
 * color. A choice is barred if an element fixes the vertex and moves the color, or fixes the color and maps the vertex to a
 * neighbor. Two choices are <i>rivals</i> if they give some edge one color. A move makes the choice whose rivals weigh the least
 * and drops those, and an orbit gains weight while it has no color.
 */
public final class SymmetricSearch {
    private static final int FIRST_WEIGHT = 100;
    private static final int TENURE = 5;
    private static final long BARRED = 1L << 60;

    private final Graph graph;
    private final List<int[]> group;
    private final int colorCount;
    private final SplittableRandom random;
    private final int[][] images;

    /** For each vertex, its orbit, and an element that maps the orbit's first vertex to it. */
    private final int[] orbitOf;

    private final int[] elementOf;

    /** These four are by choice, which is {@code orbit * colorCount + color}. The cost is the weight of the rivals made. */
    private final int[][] rivals;

    private final long[] costs;
    private final long[] tabuUntil;
    private final boolean[] made;

    private final long[] weights;
    private final IntArrayList uncolored = new IntArrayList();
    private long clock;

    public SymmetricSearch(Graph graph, ColorAction action, int colorCount, SplittableRandom random) {
        this.graph = graph;
        this.group = action.group;
        this.colorCount = colorCount;
        this.random = random;
        this.images = action.sample(colorCount, random);
        this.orbitOf = new int[graph.order()];
        this.elementOf = new int[graph.order()];
        int[] firsts = findOrbits();
        rivals = new int[firsts.length * colorCount][];
        costs = new long[rivals.length];
        tabuUntil = new long[rivals.length];
        made = new boolean[rivals.length];
        weights = new long[firsts.length];
        Cost.EDGE.spend((long) rivals.length * group.size());
        Arrays.setAll(costs, choice -> allows(firsts[choice / colorCount], choice % colorCount) ? 0 : BARRED);
        Arrays.setAll(weights, orbit -> 1 + FIRST_WEIGHT * graph.degree(firsts[orbit]) / (1 + graph.maxDegree()));
        IntStream.range(0, firsts.length).forEach(uncolored::addInt);
        if (!hopeless()) {
            Arrays.setAll(rivals, choice -> rivalsOf(firsts[choice / colorCount], choice % colorCount));
        }
    }

    /** An upper estimate for any group. */
    public static long bytesFor(int order, long size, int colorCount) {
        return (8 * size + 48L * order) * colorCount;
    }

    /** Returns the first vertex of each. */
    private int[] findOrbits() {
        IntArrayList firsts = new IntArrayList();
        Arrays.fill(orbitOf, -1);
        for (int v = 0; v < orbitOf.length; v++) {
            if (orbitOf[v] < 0) {
                for (int g = 0; g < group.size(); g++) {
                    orbitOf[group.get(g)[v]] = firsts.size();
                    elementOf[group.get(g)[v]] = g;
                }
                firsts.addInt(v);
            }
        }
        return firsts.toIntArray();
    }

    private boolean allows(int vertex, int color) {
        for (int g = 1; g < group.size(); g++) {
            int image = group.get(g)[vertex];
            if (images[g][color] == color ? graph.adjacent(vertex, image) : image == vertex) {
                return false;
            }
        }
        return true;
    }

    private int[] rivalsOf(int vertex, int color) {
        int[] sources =
                Arrays.stream(images).mapToInt(image -> indexOf(color, image)).toArray();
        Cost.EDGE.spend(graph.degree(vertex) + (long) group.size() * colorCount / 16);
        BitSet found = new BitSet();
        for (int other : graph.neighbors(vertex)) {
            found.set(orbitOf[other] * colorCount + sources[elementOf[other]], orbitOf[other] != orbitOf[vertex]);
        }
        return found.stream().toArray();
    }

    private static int indexOf(int color, int[] image) {
        int source = 0;
        while (image[source] != color) {
            source++;
        }
        return source;
    }

    public int colorCount() {
        return colorCount;
    }

    /** Whether some orbit has no choice at all. It must not run then. */
    public boolean hopeless() {
        return IntStream.range(0, weights.length)
                .anyMatch(orbit -> Arrays.stream(costs, orbit * colorCount, (orbit + 1) * colorCount)
                        .allMatch(cost -> cost >= BARRED));
    }

    /** Makes at most {@code moves} moves, and says whether every vertex is colored. */
    public boolean run(int moves) {
        for (int i = 0; i < moves && !uncolored.isEmpty(); i++) {
            clock++;
            weights[uncolored.getInt(random.nextInt(uncolored.size()))]++;
            int choice = bestChoice();
            if (choice >= 0) {
                make(choice);
            }
        }
        return uncolored.isEmpty();
    }

    private int bestChoice() {
        Cost.COLOR_CHOICE.spend(uncolored.size() * (colorCount + 8L) + 32);
        long least = BARRED / 2;
        int best = -1;
        int ties = 0;
        for (int i = 0; i < uncolored.size(); i++) {
            int orbit = uncolored.getInt(i);
            for (int choice = orbit * colorCount; choice < (orbit + 1) * colorCount; choice++) {
                long change = costs[choice] - weights[orbit];
                if (change <= least && (tabuUntil[choice] < clock || costs[choice] == 0)) {
                    ties = change < least ? 1 : ties + 1;
                    least = change;
                    best = ties == 1 || random.nextInt(ties) == 0 ? choice : best;
                }
            }
        }
        return best;
    }

    private void make(int choice) {
        uncolored.fastUnorderedRemoveInt(choice / colorCount);
        charge(choice, true);
        for (int rival : rivals[choice]) {
            if (made[rival]) {
                charge(rival, false);
                uncolored.addInt(rival / colorCount);
                tabuUntil[rival] = clock + 1 + random.nextInt(TENURE);
            }
        }
    }

    private void charge(int choice, boolean making) {
        Cost.NEIGHBOR.spend(2L * rivals[choice].length);
        made[choice] = making;
        long change = making ? weights[choice / colorCount] : -weights[choice / colorCount];
        for (int rival : rivals[choice]) {
            costs[rival] += change;
        }
    }

    /** The color of each vertex, once {@link #run} has returned true. */
    public int[] colors() {
        int[] ofOrbits =
                IntStream.range(0, made.length).filter(choice -> made[choice]).toArray();
        return IntStream.range(0, orbitOf.length)
                .map(v -> images[elementOf[v]][ofOrbits[orbitOf[v]] % colorCount])
                .toArray();
    }
}
