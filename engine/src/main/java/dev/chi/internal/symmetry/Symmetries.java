package dev.chi.internal.symmetry;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Cost;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Samples small groups of automorphisms. A symmetric graph often has a best coloring whose classes such a group permutes,
 * and those colorings are far fewer to search.
 *
 * <p>Each vertex has a hash, refined by its neighbors' hashes until no more vertices are told apart. Marking vertices
 * and refining, until all differ, gives one reference labelling. Marking other vertices of the same hashes gives another,
 * and the map between the two is kept if it preserves every edge. Missing an automorphism does no harm.
 */
public final class Symmetries {
    private static final int MAX_MARKS = 16;

    private final Graph graph;
    private final SplittableRandom random;
    private final long[] root;
    /** The hashes of the vertices that the reference labelling marked, each at the time. */
    private final List<Long> marks = new ArrayList<>();

    private final long[] reference;
    private final boolean possible;
    private final Set<Long> seen = new HashSet<>();

    public Symmetries(Graph graph, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
        this.root = refined(new long[graph.order()]);
        long[] hashes = root;
        while (marks.size() < MAX_MARKS && distinct(hashes) < hashes.length) {
            marks.add(sharedHash(hashes));
            hashes = marked(hashes, marks.get(marks.size() - 1));
        }
        this.reference = hashes;
        this.possible = !marks.isEmpty() && distinct(reference) == reference.length;
    }

    /** False if there is no point in asking for groups. */
    public boolean possible() {
        return possible;
    }

    /** One try at a group of 2 to {@code maxOrder} permutations, the identity first, that no earlier try gave. */
    public @Nullable List<int[]> newGroup(int maxOrder) {
        List<int[]> generators = new ArrayList<>();
        for (int wanted = 1 + random.nextInt(2); wanted > 0; wanted--) {
            int[] automorphism = sample();
            if (automorphism != null) {
                generators.add(power(automorphism, 1 + random.nextInt(2) * random.nextInt(12)));
            }
        }
        List<int[]> group = new ArrayList<>(List.of(identity()));
        Set<IntBuffer> members = new HashSet<>(Set.of(IntBuffer.wrap(identity())));
        for (int i = 0; i < group.size() && group.size() <= maxOrder; i++) {
            Cost.SCAN.spend(4L * graph.order());
            for (int[] generator : generators) {
                int[] product = compose(group.get(i), generator);
                if (members.add(IntBuffer.wrap(product))) {
                    group.add(product);
                }
            }
        }
        // A plain sum of the members' hashes is linear, and so the same for several groups of a regular numbering.
        long hash = members.stream().mapToLong(member -> mix(member.hashCode())).sum();
        return group.size() > 1 && group.size() <= maxOrder && seen.add(hash) ? group : null;
    }

    private int @Nullable [] sample() {
        long[] hashes = root;
        for (long mark : marks) {
            hashes = marked(hashes, mark);
        }
        Cost.REFINEMENT.spend(4L * graph.order());
        Cost.EDGE.spend(2 * graph.size());
        int[] from = byHash(reference);
        int[] to = byHash(hashes);
        int[] image = new int[from.length];
        for (int i = 0; i < from.length; i++) {
            image[from[i]] = to[i];
        }
        for (int v = 0; v < image.length; v++) {
            for (int other : graph.neighbors(v)) {
                if (!graph.adjacent(image[v], image[other])) {
                    return null;
                }
            }
        }
        return image;
    }

    /** Sets a random vertex of this hash apart, if there is one. */
    private long[] marked(long[] hashes, long hash) {
        int[] cell =
                IntStream.range(0, hashes.length).filter(v -> hashes[v] == hash).toArray();
        if (cell.length == 0) {
            return hashes;
        }
        long[] next = hashes.clone();
        next[cell[random.nextInt(cell.length)]]++;
        return refined(next);
    }

    private long[] refined(long[] start) {
        long[] hashes = start;
        for (int before = 0, now = distinct(hashes); now > before; before = now, now = distinct(hashes)) {
            long[] mixed = Arrays.stream(hashes).map(Symmetries::mix).toArray();
            Cost.REFINEMENT.spend(mixed.length);
            Cost.SCAN.spend(2 * graph.size());
            hashes = new long[mixed.length];
            for (int v = 0; v < hashes.length; v++) {
                hashes[v] = mix(mixed[v]);
                for (int rank = 0, degree = graph.degree(v); rank < degree; rank++) {
                    hashes[v] += mixed[graph.neighbor(v, rank)];
                }
            }
        }
        return hashes;
    }

    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }

    private static int distinct(long[] hashes) {
        return (int) Arrays.stream(hashes).distinct().count();
    }

    private static long sharedHash(long[] hashes) {
        Set<Long> met = new HashSet<>();
        int v = 0;
        while (met.add(hashes[v])) {
            v++;
        }
        return hashes[v];
    }

    private int[] byHash(long[] hashes) {
        return Arrays.stream(identity())
                .boxed()
                .sorted((u, v) -> Long.compare(hashes[u], hashes[v]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int[] identity() {
        return IntStream.range(0, graph.order()).toArray();
    }

    private static int[] power(int[] permutation, int exponent) {
        return exponent == 1 ? permutation : compose(power(permutation, exponent - 1), permutation);
    }

    static int[] compose(int[] first, int[] second) {
        return Arrays.stream(first).map(v -> second[v]).toArray();
    }
}
