package dev.chi.internal.biclique;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.clique.MaxClique;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.LowerBound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts the sets of colors that bicliques need, which bounds shift graphs and other line graphs of digraphs.
 *
 * <p>The two sides of a biclique share no color. So if one's first side meets another's second side, their first sides have
 * different sets of colors, and the two <i>clash</i>. No such set is empty or has every color. So k colors allow at most
 * 2<sup>k</sup> - 2 bicliques that clash pairwise, and a search for cliques looks for more.
 */
public final class ColorSets implements BicliqueSearch {
    /** With more bicliques, the graph is not made of a few, and their clashes would take long to list. */
    private static final int MAX_PER_VERTEX = 4;

    private static final int NODES_PER_STEP = 256;

    private final Graph graph;
    private final Set<BitSet> known = new HashSet<>();
    private final List<BitSet> firstSides = new ArrayList<>();
    private final List<BitSet> secondSides = new ArrayList<>();
    private final GraphBuilder clashes;
    /** The bicliques whose first side holds the vertex in turn. A hub may lie in most, so each takes a step. */
    private PrimitiveIterator.OfInt firsts = IntStream.empty().iterator();

    private int[] seconds = {};
    private long clashCount;
    private int next;
    private @Nullable MaxClique search;

    public ColorSets(Graph graph) {
        this.graph = graph;
        this.clashes = Graph.builder(MAX_PER_VERTEX * graph.order());
    }

    @Override
    public boolean step() {
        if (search != null) {
            return !search.run(NODES_PER_STEP);
        } else if (next < graph.order()) {
            for (BitSet side : BicliqueSearch.commonNeighbors(graph, next++).values()) {
                if (known.add(side)) {
                    firstSides.add(side);
                    secondSides.add(opposite(side));
                }
            }
        } else if (firsts.hasNext()) {
            addClashes(firsts.nextInt());
        } else if (next < 2 * graph.order()) {
            int vertex = next++ - graph.order();
            firsts = Arrays.stream(holding(firstSides, vertex)).iterator();
            seconds = holding(secondSides, vertex);
        } else {
            search = new MaxClique(BitGraph.of(clashes.build()));
        }
        return known.size() <= MAX_PER_VERTEX * graph.order();
    }

    private BitSet opposite(BitSet side) {
        int[] members = side.stream().toArray();
        Cost.EDGE.spend(2L * (members.length + graph.degree(members[0])));
        BitSet opposite = new BitSet();
        for (int v : graph.neighbors(members[0])) {
            opposite.set(v, Arrays.stream(members).allMatch(member -> graph.adjacent(member, v)));
        }
        return opposite;
    }

    private void addClashes(int first) {
        Cost.EDGE.spend(2L * seconds.length);
        clashCount += seconds.length;
        Arrays.stream(seconds).forEach(second -> clashes.addEdge(first, second));
    }

    private static int[] holding(List<BitSet> sides, int vertex) {
        Cost.SCAN.spend(2L * sides.size());
        return IntStream.range(0, sides.size())
                .filter(i -> sides.get(i).get(vertex))
                .toArray();
    }

    @Override
    public @Nullable LowerBound bound() {
        int[] clique = search == null ? new int[0] : search.best();
        if (clique.length < 2) {
            return null;
        }
        List<int[]> sides = new ArrayList<>();
        for (int biclique : clique) {
            sides.add(firstSides.get(biclique).stream().toArray());
            sides.add(secondSides.get(biclique).stream().toArray());
        }
        int colors = Integer.SIZE - Integer.numberOfLeadingZeros(clique.length + 1);
        return LowerBound.of(colors, "color-sets", ListProof.ofBicliques(sides));
    }

    @Override
    public long bytes() {
        return known.size() * (150L + graph.order() / 4)
                + 32 * (clashCount + seconds.length)
                + 3 * BitGraph.bytesFor(MAX_PER_VERTEX * graph.order());
    }
}
