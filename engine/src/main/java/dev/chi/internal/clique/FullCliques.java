package dev.chi.internal.clique;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds cliques of a given size that between them cover many edges, such as the rows and columns of a Latin square. Each
 * is grown greedily from an edge that the earlier ones miss, and the search gives up once most tries fail.
 */
public final class FullCliques {
    private static final int FREE_FAILURES = 32;
    private static final int FAILURES_PER_FIND = 4;
    /** In word operations: some tens of milliseconds. */
    private static final long MAX_WORK = 50_000_000;

    private final BitGraph graph;
    private final int words;
    private final long[] rows;
    private long work;

    private FullCliques(BitGraph graph) {
        this.graph = graph;
        this.words = graph.words();
        this.rows = graph.rows();
    }

    /** At most as many as the graph has vertices. Only edges outside the {@code known} clique start one. */
    public static List<int[]> of(BitGraph graph, int size, int[] known) {
        FullCliques search = new FullCliques(graph);
        List<int[]> found = search.find(size, known);
        Cost.SCAN.spend(search.work);
        return found;
    }

    private List<int[]> find(int size, int[] known) {
        List<int[]> found = new ArrayList<>();
        Map<Integer, List<int[]>> triedThrough = new HashMap<>();
        long[] starts = Bits.all(graph.order());
        for (int member : known) {
            Bits.clear(starts, 0, member);
        }
        int failures = 0;
        for (int u : Bits.members(starts, 0, words)) {
            long[] open = new long[words];
            Arrays.setAll(open, w -> rows[u * words + w] & starts[w]);
            triedThrough.getOrDefault(u, List.of()).forEach(clique -> remove(open, clique));
            for (int v = Bits.next(open, 0, words, u); v >= 0; v = Bits.next(open, 0, words, v)) {
                if (failures > FREE_FAILURES + FAILURES_PER_FIND * found.size()
                        || found.size() == graph.order()
                        || work > MAX_WORK) {
                    return found;
                }
                int[] clique = Bits.members(grow(u, v), 0, words);
                remove(open, clique);
                for (int member : clique) {
                    triedThrough
                            .computeIfAbsent(member, first -> new ArrayList<>())
                            .add(clique);
                }
                if (clique.length == size) {
                    found.add(clique);
                } else {
                    failures++;
                }
            }
        }
        return found;
    }

    private static void remove(long[] from, int[] members) {
        Arrays.stream(members).forEach(member -> Bits.clear(from, 0, member));
    }

    /** Drops the common neighbor that is adjacent to the fewest others, until they are a clique. */
    private long[] grow(int u, int v) {
        long[] clique = new long[words];
        Arrays.setAll(clique, w -> rows[u * words + w] & rows[v * words + w]);
        int[] members = Bits.members(clique, 0, words);
        int[] degrees = new int[members.length];
        Arrays.setAll(degrees, i -> Bits.countCommon(rows, members[i] * words, clique, 0, words));
        work += (long) members.length * (words + 2L * members.length);
        for (int count = members.length; count > 0; ) {
            int least = 0;
            for (int i = 1; i < count; i++) {
                least = degrees[i] < degrees[least] ? i : least;
            }
            if (degrees[least] == --count) {
                break;
            }
            int dropped = members[least];
            Bits.clear(clique, 0, dropped);
            members[least] = members[count];
            degrees[least] = degrees[count];
            for (int i = 0; i < count; i++) {
                degrees[i] -= graph.adjacent(dropped, members[i]) ? 1 : 0;
            }
        }
        Bits.set(clique, 0, u);
        Bits.set(clique, 0, v);
        return clique;
    }
}
