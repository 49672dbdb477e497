package dev.chi.internal.biclique;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.LowerBound;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Refutes three colors by the parity of 4-cycles, as on a quadrangulation of the projective plane.
 *
 * <p>Along each edge, three colors go up or down by one, modulo 3. Around a 4-cycle they go up exactly twice. That is a linear
 * equation modulo 2, with an unknown for each edge that says whether they go up from its lower vertex. Gaussian elimination
 * finds any cycles whose equations add up to 0 = 1.
 */
public final class SquareParity implements BicliqueSearch {
    /** The unknown whose value is 1. Each edge has a higher one. */
    private static final int CONSTANT = 0;

    private final Graph graph;
    private final Map<Long, Integer> unknowns = new HashMap<>();

    /** By their highest unknown. */
    private final Map<Integer, Equation> equations = new HashMap<>();

    private final List<int[]> waiting = new ArrayList<>();
    private int next;
    private long bytes;
    private @Nullable LowerBound bound;

    /** The sum of a cycle's equation and of those {@code added}, whose highest unknowns are higher than its own. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Equation(int[] cycle, BitSet terms, BitSet added) {}

    public SquareParity(Graph graph) {
        this.graph = graph;
    }

    @Override
    public boolean step() {
        if (!waiting.isEmpty()) {
            eliminate(waiting.remove(waiting.size() - 1));
        } else if (next < graph.order()) {
            listCycles(next++);
        }
        return bound == null && (next < graph.order() || !waiting.isEmpty());
    }

    /** Those in which the vertex is the lowest. Of those through one opposite vertex, a few add up to all the others. */
    private void listCycles(int first) {
        BicliqueSearch.commonNeighbors(graph, first).forEach((opposite, between) -> {
            int[] sides = between.stream().filter(v -> v > first).toArray();
            for (int i = 1; i < sides.length && opposite > first; i++) {
                waiting.add(new int[] {first, sides[0], opposite, sides[i]});
            }
        });
    }

    private void eliminate(int[] cycle) {
        Equation sum = new Equation(cycle, new BitSet(), new BitSet());
        for (int i = 0; i < cycle.length; i++) {
            int from = cycle[i];
            int to = cycle[(i + 1) % cycle.length];
            long edge = (long) Math.min(from, to) * graph.order() + Math.max(from, to);
            sum.terms.flip(unknowns.computeIfAbsent(edge, key -> unknowns.size() + 1));
            sum.terms.set(CONSTANT, sum.terms.get(CONSTANT) ^ from > to);
        }
        Cost.EDGE.spend(8L * cycle.length);
        for (Equation known; (known = equations.get(sum.terms.length() - 1)) != null; ) {
            Cost.SCAN.spend(16 + known.terms.length() / Long.SIZE / 2);
            sum.added.set(known.terms.length() - 1);
            sum.terms.xor(known.terms);
        }
        if (sum.terms.length() - 1 == CONSTANT) {
            bound = LowerBound.of(4, "square-parity", ListProof.ofSquares(cyclesIn(sum)));
        } else if (!sum.terms.isEmpty()) {
            equations.put(sum.terms.length() - 1, sum);
            bytes += (sum.terms.size() + sum.added.size()) / Byte.SIZE;
        }
    }

    private List<int[]> cyclesIn(Equation sum) {
        List<int[]> cycles = new ArrayList<>(List.of(sum.cycle));
        for (int highest = sum.added.nextSetBit(0); highest >= 0; highest = sum.added.nextSetBit(highest + 1)) {
            Equation part = Objects.requireNonNull(equations.get(highest));
            cycles.add(part.cycle);
            sum.added.xor(part.added);
        }
        return cycles;
    }

    @Override
    public @Nullable LowerBound bound() {
        return bound;
    }

    @Override
    public long bytes() {
        return bytes + 300L * unknowns.size() + 40L * waiting.size();
    }
}
