package dev.chi.internal.symmetry;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses sets that hold each element exactly once, depth first, branching on the element that is in the fewest. */
final class ExactCover {
    private final int elements;
    private final int words;
    private final long[] sets;
    private final int[] survivors;
    private final Deque<Node> path = new ArrayDeque<>();
    private boolean found;

    private static final class Node {
        /** The sets that miss the covered elements. */
        final int[] live;

        final int covered;
        final int[] branches;

        /** The branches that are not yet tried come first, and the current one next. */
        int left;

        Node(int[] live, int covered, int[] branches) {
            this.live = live;
            this.covered = covered;
            this.branches = branches;
            this.left = branches.length;
        }
    }

    /** The sets lie end to end, and none is empty. */
    ExactCover(int elements, long[] sets) {
        this.elements = elements;
        this.words = BitGraph.wordsFor(elements);
        this.sets = sets;
        this.survivors = IntStream.range(0, sets.length / words).toArray();
        open(survivors.length, 0);
    }

    /** The memory for this many sets, if each level keeps at most half of those above it. */
    static long bytesFor(int elements, int sets) {
        return sets * (8L * BitGraph.wordsFor(elements) + 16);
    }

    /** Goes on until {@code pause}, and says whether it has found a cover or shown that there is none. */
    boolean run(BooleanSupplier pause) {
        while (!found && !path.isEmpty()) {
            Node node = path.element();
            if (node.left == 0) {
                path.pop();
            } else {
                descend(node, node.branches[--node.left] * words);
                if (pause.getAsBoolean()) {
                    break;
                }
            }
        }
        return found || path.isEmpty();
    }

    /** The indices of a cover, if one has been found. */
    int @Nullable [] chosen() {
        return found ? path.stream().mapToInt(node -> node.branches[node.left]).toArray() : null;
    }

    private void descend(Node node, int taken) {
        Cost.COVER.spend(node.live.length / 2 + elements / 8);
        int size = 0;
        for (int set : node.live) {
            survivors[size] = set;
            size += Bits.countCommon(sets, set * words, sets, taken, words) == 0 ? 1 : 0;
        }
        open(size, node.covered + Bits.count(sets, taken, words));
    }

    /** Makes a node of the first survivors, unless some element is neither covered nor in one of them. */
    private void open(int size, int covered) {
        found = covered == elements;
        long[] reached = new long[words];
        for (int i = 0; i < size; i++) {
            for (int w = 0; w < words; w++) {
                reached[w] |= sets[survivors[i] * words + w];
            }
        }
        if (!found && covered + Bits.count(reached, 0, words) == elements) {
            int[] live = Arrays.copyOf(survivors, size);
            int rarest = rarest(live);
            int[] branches = Arrays.stream(live)
                    .filter(set -> Bits.has(sets, set * words, rarest))
                    .toArray();
            path.push(new Node(live, covered, branches));
        }
    }

    private int rarest(int[] live) {
        Cost.COVER.spend(4L * live.length + elements);
        int[] counts = new int[elements];
        for (int set : live) {
            for (int element : Bits.members(sets, set * words, words)) {
                counts[element]++;
            }
        }
        int rarest = -1;
        for (int element = 0; element < elements; element++) {
            if (counts[element] > 0 && (rarest < 0 || counts[element] < counts[rarest])) {
                rarest = element;
            }
        }
        return rarest;
    }
}
