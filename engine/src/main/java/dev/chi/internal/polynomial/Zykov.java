package dev.chi.internal.polynomial;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Halt;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Theorem II.1, M(G) = M(G') + M(G''), applied so that equal reduced graphs meet and are reduced only once.
 *
 * <p>Every reduced graph is a clique, made of the vertices seen so far, plus the untouched rest. Reducing on the next
 * vertex and each member that it is not adjacent to gives one graph for each coalescence, and one in which it joins the
 * clique. A member is known by its neighbors in the rest, so a sorted list of those identifies the graph, and a map from
 * such lists to polynomials is the memo.
 *
 * <p>A vertex that joins a clique of j members has x - j colors to choose from, and that factor is counted at once. A
 * member with no neighbor left constrains nothing any more, and is dropped.
 */
public final class Zykov {
    /** A polynomial in both bases, each from degree 0 up. */
    public record Expansion(List<BigInteger> powers, List<BigInteger> fallingFactorials) {}

    /** What a collector needs beyond the live data, as a factor. */
    private static final int HEADROOM = 2;

    private final Budget budget;
    /** The one value of x that matters, which makes every polynomial a constant; or 0 for all. */
    private final int point;

    private long reserved;

    private Zykov(Budget budget, int point) {
        this.budget = budget;
        this.point = point;
    }

    /** The chromatic polynomial, or nothing if the time or memory runs out. */
    public static Optional<Expansion> expand(Graph graph, Budget budget) {
        Zykov zykov = new Zykov(budget, 0);
        try {
            return Optional.of(zykov.expand(graph));
        } catch (Halt limit) {
            return Optional.empty();
        } finally {
            budget.release(zykov.reserved);
        }
    }

    /** The colorings of a graph from enough colors, or null if the time or memory runs out. */
    static @Nullable BigInteger at(int colors, Graph graph, Budget budget) {
        Zykov zykov = new Zykov(budget, colors);
        try {
            return zykov.reduce(graph.induced(NarrowOrder.of(graph, zykov::poll)))
                    .coefficients()
                    .get(0);
        } catch (Halt limit) {
            return null;
        } finally {
            budget.release(zykov.reserved);
        }
    }

    /**
     * The memory that is set aside for the answer before any work. A coefficient of a power is at most 2^m and at most n!,
     * and two lists of them are held. That of the kth falling factorial is at most 2^n k^(n - k).
     */
    public static long resultBytes(Graph graph) {
        double n = graph.order();
        double bitsOfFactorial = n * Math.log(n + 1) / Math.log(2);
        double bits = 2 * Math.min((double) graph.size(), bitsOfFactorial) + bitsOfFactorial / 2 + n;
        return (long) Math.min(Long.MAX_VALUE / 8.0, HEADROOM * n * (3 * 72 + bits / 8));
    }

    private Expansion expand(Graph graph) {
        reserve(resultBytes(graph) / HEADROOM);
        SimplicialVertices simplicial = SimplicialVertices.removeFrom(graph, this::poll);
        Graph rest = simplicial.rest();
        Polynomial polynomial = reduce(rest.induced(NarrowOrder.of(rest, this::poll)));
        for (int degree : simplicial.degrees()) {
            poll();
            polynomial = polynomial.timesLinear(degree);
        }
        return new Expansion(polynomial.coefficients(), polynomial.fallingFactorials(this::poll));
    }

    private Polynomial reduce(Graph graph) {
        Map<Clique, Polynomial> graphs = Map.of(new Clique(List.of()), Polynomial.ONE);
        long held = 0;
        for (int vertex = 0; vertex < graph.order(); vertex++) {
            long before = reserved;
            graphs = reduceOn(laterNeighbors(graph, vertex), graphs);
            long added = reserved - before;
            budget.release(held);
            reserved -= held;
            held = added;
        }
        return graphs.values().iterator().next();
    }

    /** In a member's set of neighbors, bit 0 is the vertex being reduced on, bit 1 the next, and so on. */
    private Map<Clique, Polynomial> reduceOn(BigInteger neighbors, Map<Clique, Polynomial> graphs) {
        Map<Clique, Polynomial> reduced = new HashMap<>();
        graphs.forEach((clique, count) -> {
            List<BigInteger> members = clique.members();
            List<BigInteger> shifted = new ArrayList<>(members.size() + 1);
            members.forEach(member -> shifted.add(member.shiftRight(1)));
            for (int i = 0; i < members.size(); i++) {
                if (!members.get(i).testBit(0)) {
                    List<BigInteger> coalesced = new ArrayList<>(shifted);
                    coalesced.set(i, shifted.get(i).or(neighbors));
                    add(reduced, coalesced, count);
                }
            }
            shifted.add(neighbors);
            if (point == 0) {
                add(reduced, shifted, count.timesLinear(members.size()));
            } else if (point > members.size()) {
                add(reduced, shifted, count.times(point - members.size()));
            }
        });
        return reduced;
    }

    private void add(Map<Clique, Polynomial> graphs, List<BigInteger> members, Polynomial count) {
        poll();
        members.removeIf(member -> member.signum() == 0);
        Collections.sort(members);
        int before = graphs.size();
        graphs.merge(new Clique(members), count, Polynomial::plus);
        if (graphs.size() > before) {
            long bytes = 128 + count.bytes();
            for (BigInteger member : members) {
                bytes += 72 + member.bitLength() / 8;
            }
            reserve(bytes);
        }
    }

    private static BigInteger laterNeighbors(Graph graph, int vertex) {
        return Arrays.stream(graph.neighbors(vertex))
                .filter(neighbor -> neighbor > vertex)
                .mapToObj(neighbor -> BigInteger.ONE.shiftLeft(neighbor - vertex - 1))
                .reduce(BigInteger.ZERO, BigInteger::or);
    }

    private void reserve(long bytes) {
        if (!budget.reserve(HEADROOM * bytes)) {
            throw new Halt();
        }
        reserved += HEADROOM * bytes;
    }

    private void poll() {
        if (budget.spent()) {
            throw new Halt();
        }
    }

    /** The hash of a list is too weak for lists of small bit sets. */
    private record Clique(List<BigInteger> members) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Clique that && members.equals(that.members);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (BigInteger member : members) {
                hash = Integer.rotateLeft((hash + member.hashCode()) * 0x9E37_79B1, 15);
            }
            return hash;
        }
    }
}
