package dev.chi.checker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Two bounds from complete bipartite subgraphs. Each proof is some lists of vertices, and then an empty one. */
final class BicliqueRules {
    private final Adjacency graph;
    private final Tokens in;
    private final BitSet listed = new BitSet();

    BicliqueRules(Adjacency graph, Tokens in) {
        this.graph = graph;
        this.in = in;
    }

    /**
     * Three colors go up by one, modulo 3, on exactly two steps of a 4-cycle, so on an even number of all steps. Two steps along
     * one edge have one such between them if their directions differ, and else none or two. So if all steps pair off, an even
     * number of them go to a lower vertex.
     */
    VertexRules.Part squares() throws IOException, Rejection {
        Set<Long> unpaired = new HashSet<>();
        boolean oddDescents = false;
        for (int[] cycle = next(); cycle.length > 0; cycle = next()) {
            in.require(cycle.length == 4, "a square has four vertices");
            in.charge(300);
            for (int i = 0; i < 4; i++) {
                int from = cycle[i];
                int to = cycle[(i + 1) % 4];
                graph.requireEdge(from, to, in);
                oddDescents ^= from > to;
                long edge = (long) Math.min(from, to) * graph.order() + Math.max(from, to);
                if (!unpaired.remove(edge)) {
                    unpaired.add(edge);
                }
            }
        }
        in.require(unpaired.isEmpty(), "an edge lies in an odd number of squares");
        in.require(oddDescents, "the squares have an even number of descents");
        return new VertexRules.Part(4, listed.stream().toArray());
    }

    /**
     * A first side has some colors, and none of its second side's. Where it meets another biclique's second side, it has a color
     * that the other's first side lacks. So the first sides have different sets of colors, none empty and none full.
     */
    VertexRules.Part bicliques() throws IOException, Rejection {
        List<BitSet> firsts = new ArrayList<>();
        List<BitSet> seconds = new ArrayList<>();
        for (int[] side = next(); side.length > 0; side = next()) {
            int[] opposite = next();
            in.require(opposite.length > 0, "a biclique has two sides");
            for (int u : side) {
                for (int v : opposite) {
                    graph.requireEdge(u, v, in);
                }
            }
            BitSet first = setOf(side);
            BitSet second = setOf(opposite);
            for (int i = 0; i < firsts.size(); i++) {
                in.require(
                        first.intersects(seconds.get(i)) || second.intersects(firsts.get(i)),
                        "two bicliques do not clash");
            }
            firsts.add(first);
            seconds.add(second);
        }
        int colors = 0;
        while (!firsts.isEmpty() && (1L << colors) - 2 < firsts.size()) {
            colors++;
        }
        return new VertexRules.Part(colors, listed.stream().toArray());
    }

    private int[] next() throws IOException, Rejection {
        int[] vertices = in.vertices(graph.order());
        for (int vertex : vertices) {
            listed.set(vertex);
        }
        return vertices;
    }

    private BitSet setOf(int[] vertices) throws Rejection {
        in.charge(64 + graph.order() / 8);
        BitSet set = new BitSet(graph.order());
        for (int vertex : vertices) {
            set.set(vertex);
        }
        return set;
    }
}
