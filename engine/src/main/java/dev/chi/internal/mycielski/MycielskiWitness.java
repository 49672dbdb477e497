package dev.chi.internal.mycielski;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A subgraph that proves a lower bound: the image of an iterated generalized Mycielskian of one edge.
 *
 * <p>The generalized Mycielskian of H stacks copies of H's vertices on top of H, joins (u, i) to (v, i + 1) for every
 * edge uv, and joins an apex to the whole top level. With no copies that is a cone, so cliques are of this kind; with
 * one it is Mycielski's construction. By Stiebitz's theorem, t such steps from one edge give chromatic number t + 2,
 * whatever the number of copies in each. A homomorphism from W to H extends level by level to their Mycielskians, so
 * each witness is the homomorphic image of such a graph, and needs as many colors.
 *
 * <p>The theorem fails over an arbitrary base graph. Witnesses therefore come only from {@link #ofClique} and {@link
 * #extend}, and both check every edge that they use: a fault in a search cannot become a bound.
 */
public final class MycielskiWitness implements Proof {
    private final BitGraph graph;
    private final int bound;
    /** Each edge in both directions, as {@code from << 16 | to}, ascending. */
    private final int[] arcs;

    /** The witness that one step extended to this one, with that step's levels and apex; none for a clique. */
    private final @Nullable MycielskiWitness base;

    private final List<int[]> levels;
    private final int apex;

    private MycielskiWitness(
            BitGraph graph, int bound, int[] arcs, @Nullable MycielskiWitness base, List<int[]> levels, int apex) {
        this.base = base;
        this.levels = levels;
        this.apex = apex;
        this.graph = graph;
        this.bound = bound;
        Arrays.sort(arcs);
        int distinct = 0;
        for (int arc : arcs) {
            if (!graph.adjacent(from(arc), to(arc))) {
                throw new IllegalArgumentException("the witness needs the missing edge " + from(arc) + "-" + to(arc));
            }
            if (distinct == 0 || arcs[distinct - 1] != arc) {
                arcs[distinct++] = arc;
            }
        }
        this.arcs = Arrays.copyOf(arcs, distinct);
    }

    /** The witness that a clique of at least two vertices is. */
    static MycielskiWitness ofClique(BitGraph graph, int... clique) {
        if (clique.length < 2) {
            throw new IllegalArgumentException("a witness starts from an edge");
        }
        int[] arcs = new int[clique.length * (clique.length - 1)];
        int count = 0;
        for (int i = 0; i < clique.length; i++) {
            for (int j = 0; j < i; j++) {
                count = addEdge(arcs, count, clique[i], clique[j]);
            }
        }
        return new MycielskiWitness(graph, clique.length, arcs, null, List.of(), -1);
    }

    /** Some edge among these vertices, if there is one. */
    static @Nullable MycielskiWitness ofAnyEdge(BitGraph graph, long[] part) {
        for (int u : Bits.members(part, 0, part.length)) {
            int[] others = graph.neighborsIn(part, u);
            if (others.length > 0) {
                return ofClique(graph, u, others[0]);
            }
        }
        return null;
    }

    /** One step up: {@code levels.get(i)[v]} stands for the copy of v on level i + 1. */
    MycielskiWitness extend(List<int[]> levels, int apex) {
        int[] grown = Arrays.copyOf(arcs, arcs.length * (2 * levels.size() + 3));
        int count = arcs.length;
        for (int arc : arcs) {
            int[] ends = {from(arc), to(arc)};
            for (int[] level : levels) {
                count = addEdge(grown, count, ends[0], level[to(arc)]);
                ends[0] = level[from(arc)];
            }
            count = addEdge(grown, count, ends[0], apex);
        }
        return new MycielskiWitness(graph, bound + 1, grown, this, levels, apex);
    }

    /** The graph needs at least this many colors. */
    public int bound() {
        return bound;
    }

    @Override
    public int[] vertices() {
        return Arrays.stream(arcs).map(MycielskiWitness::from).distinct().toArray();
    }

    @Override
    public String reason() {
        MycielskiWitness clique = this;
        while (clique.base != null) {
            clique = clique.base;
        }
        int steps = bound - clique.bound;
        return "they hold a clique of " + clique.bound + " that " + (steps == 1 ? "one step" : steps + " steps")
                + " of Mycielski's construction " + (steps == 1 ? "extends" : "extend") + ", and a step adds a color";
    }

    @Override
    public boolean ready() {
        return true;
    }

    @Override
    public void write(ProofText out, IntUnaryOperator names, SolveContext search) {
        if (base == null) {
            out.line("mycielski").vertices(vertices(), names);
            return;
        }
        base.write(out, names, search);
        out.line("apex").number(names.applyAsInt(apex) + 1L);
        List<Integer> ascending = Arrays.stream(base.vertices())
                .boxed()
                .sorted(Comparator.comparingInt(names::applyAsInt))
                .toList();
        for (int[] level : levels) {
            out.line("level");
            for (int vertex : ascending) {
                out.number(names.applyAsInt(level[vertex]) + 1L);
            }
        }
    }

    /** The vertices of the graph that are adjacent to the copies, on a level, of all of {@code vertex}'s neighbors in the witness. */
    long[] standIns(int vertex, int[] level) {
        int words = graph.words();
        long[] common = Bits.all(graph.order());
        int at = Arrays.binarySearch(arcs, vertex << 16);
        for (at = at < 0 ? -at - 1 : at; at < arcs.length && from(arcs[at]) == vertex; at++) {
            Cost.MYCIELSKI.spend(words + 4);
            for (int w = 0; w < words; w++) {
                common[w] &= graph.rows()[level[to(arcs[at])] * words + w];
            }
        }
        return common;
    }

    private static int addEdge(int[] arcs, int count, int u, int v) {
        arcs[count] = (u << 16) | v;
        arcs[count + 1] = (v << 16) | u;
        return count + 2;
    }

    private static int from(int arc) {
        return arc >>> 16;
    }

    private static int to(int arc) {
        return arc & 0xFFFF;
    }
}
