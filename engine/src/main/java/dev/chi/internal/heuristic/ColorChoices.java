package dev.chi.internal.heuristic;

import dev.chi.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Coloring with the k colors of a clique, as an exact cover. A <i>choice</i> gives a vertex a color that none of its neighbors
 * in that clique has. A <i>demand</i> is a set of choices of which exactly one must be made: those of one vertex, or those
 * of one color within another clique of k vertices, since that uses every color once. Immutable.
 */
public final class ColorChoices {
    /** Limits the factors of a belief, so that their product stays within a double. */
    private static final int MAX_DEMANDS_OF_A_VERTEX = 8;

    final Graph graph;
    final int colors;
    /** At {@code vertex * colors + color}: the choice, or -1. */
    final int[] choiceAt;
    /** For each choice, its index in {@link #choiceAt}. */
    final int[] places;

    /** The choices of each demand. */
    final int[][] demands;
    /** The demands of each choice, which has one slot for each from {@code firstSlot[choice]} on. */
    final int[] demandInSlot;

    final int[] firstSlot;
    /** Beside each entry of {@link #demands}, the slot of that choice for that demand. */
    final int[][] slots;

    /** Every one of the {@code fullCliques} has as many members as {@code clique}. */
    public ColorChoices(Graph graph, int[] clique, List<int[]> fullCliques) {
        this.graph = graph;
        this.colors = clique.length;
        BitSet open = open(graph, clique);
        places = open.stream().toArray();
        choiceAt = new int[graph.order() * colors];
        Arrays.fill(choiceAt, -1);
        for (int choice = 0; choice < places.length; choice++) {
            choiceAt[places[choice]] = choice;
        }
        demands = demands(fullCliques);
        firstSlot = new int[places.length + 1];
        for (int[] demand : demands) {
            for (int choice : demand) {
                firstSlot[choice + 1]++;
            }
        }
        for (int choice = 0; choice < places.length; choice++) {
            firstSlot[choice + 1] += firstSlot[choice];
        }
        demandInSlot = new int[firstSlot[places.length]];
        slots = new int[demands.length][];
        int[] next = firstSlot.clone();
        for (int demand = 0; demand < demands.length; demand++) {
            slots[demand] = new int[demands[demand].length];
            for (int i = 0; i < slots[demand].length; i++) {
                slots[demand][i] = next[demands[demand][i]]++;
                demandInSlot[slots[demand][i]] = demand;
            }
        }
    }

    /** The bit {@code vertex * k + color} for each choice. A member of the clique has just its own color. */
    public static BitSet open(Graph graph, int[] clique) {
        int colors = clique.length;
        BitSet open = new BitSet();
        open.set(0, graph.order() * colors);
        for (int color = 0; color < colors; color++) {
            for (int neighbor : graph.neighbors(clique[color])) {
                open.clear(neighbor * colors + color);
            }
        }
        return open;
    }

    private int[][] demands(List<int[]> fullCliques) {
        List<int[]> all = new ArrayList<>();
        for (int v = 0; v < graph.order(); v++) {
            all.add(choices(IntStream.range(v * colors, (v + 1) * colors).toArray(), 1, 0));
        }
        List<BitSet> free = new ArrayList<>();
        for (int[] full : fullCliques) {
            // A member of the first clique is decided at once, and so may be in any number of demands.
            BitSet members = new BitSet();
            IntStream.of(full).filter(v -> all.get(v).length > 1).forEach(members::set);
            free.add(members);
        }
        int[] cliquesOf = new int[graph.order()];
        for (int i = 0; i < free.size(); i++) {
            BitSet members = free.get(i);
            if (!withinAnother(free, i) && members.stream().allMatch(v -> cliquesOf[v] + 1 < MAX_DEMANDS_OF_A_VERTEX)) {
                members.stream().forEach(v -> cliquesOf[v]++);
                for (int color = 0; color < colors; color++) {
                    all.add(choices(fullCliques.get(i), colors, color));
                }
            }
        }
        return all.toArray(int[][]::new);
    }

    /** Such a clique repeats the other's demands, and beliefs that count a demand twice mislead the search. */
    private static boolean withinAnother(List<BitSet> sets, int index) {
        BitSet set = sets.get(index);
        for (int other = 0; other < sets.size(); other++) {
            BitSet larger = sets.get(other);
            if (larger.intersects(set)
                    && set.stream().allMatch(larger::get)
                    && (other < index || !larger.equals(set))) {
                return true;
            }
        }
        return false;
    }

    private int[] choices(int[] indexes, int stride, int offset) {
        int[] found = new int[indexes.length];
        int count = 0;
        for (int index : indexes) {
            found[count] = choiceAt[index * stride + offset];
            count += found[count] >= 0 ? 1 : 0;
        }
        return Arrays.copyOf(found, count);
    }

    /** Whether most choices are in a demand other than that of their vertex. If not, beliefs have nothing to go by. */
    public boolean interlocked() {
        return 2
                        * IntStream.range(0, places.length)
                                .filter(choice -> firstSlot[choice + 1] - firstSlot[choice] > 1)
                                .count()
                > places.length;
    }

    /** An upper estimate, with the search's own arrays. */
    public static long bytesFor(int order, int colors, int choices) {
        return 80L * order * colors + 32L * MAX_DEMANDS_OF_A_VERTEX * choices;
    }
}
