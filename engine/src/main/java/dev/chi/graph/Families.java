package dev.chi.graph;

import java.util.SplittableRandom;

/**
 * Generators of well-known graphs. The same arguments always give the same graph.
 *
 * <p>Every method throws {@link IllegalArgumentException} for arguments that describe no graph, or one too large to
 * store.
 */
public final class Families {
    private static final long MAX_EDGES = 500_000_000;
    private static final int MAX_ORDER = 1 << 30;

    private Families() {}

    /** A graph drawn uniformly from those with exactly {@code edges} edges. */
    public static Graph random(int order, long edges, long seed) {
        requireRoom(order, edges);
        return RandomEdges.uniform(order, (int) edges, new SplittableRandom(seed));
    }

    /**
     * A Chung-Lu graph with exactly {@code edges} edges, whose degrees follow a power law of exponent 2.5. Low vertex
     * numbers are the hubs.
     */
    public static Graph powerLaw(int order, long edges, long seed) {
        requireRoom(order, edges);
        return RandomEdges.powerLaw(order, (int) edges, new SplittableRandom(seed));
    }

    /**
     * The modified Moon-Moser graph of thesis IV.2: {@code order / 3} triangles, each joined to the next by one edge.
     * No two of those edges meet.
     */
    public static Graph moonMoser(int order) {
        require(
                order >= 3 && order % 3 == 0,
                "a Moon-Moser graph needs a positive multiple of 3 vertices, not " + order);
        GraphBuilder graph = start(order, 4.0 * order / 3);
        for (int v = 0; v < order; v += 3) {
            graph.addEdge(v, v + 1).addEdge(v, v + 2).addEdge(v + 1, v + 2);
            if (v > 0) {
                graph.addEdge(v - 1, v);
            }
        }
        return graph.build();
    }

    /** The cycle through the vertices in ascending order. */
    public static Graph cycle(int order) {
        require(order >= 3, "a cycle needs at least 3 vertices, not " + order);
        return starredPolygon(order, 1);
    }

    /** The starred polygon of thesis IV.2: each of {@code n} vertices on a circle is joined to the next {@code s}. */
    public static Graph starredPolygon(int n, int s) {
        require(s >= 1 && s < n, "a starred polygon needs 1 <= s < n, not n = " + n + " and s = " + s);
        int reach = Math.min(s, n / 2);
        GraphBuilder graph = start(n, (double) n * reach);
        for (int v = 0; v < n; v++) {
            for (int step = 1; step <= reach; step++) {
                graph.addEdge(v, (v + step) % n);
            }
        }
        return graph.build();
    }

    /** The squares of a board, numbered row by row, joined where a queen moves from one to the other. */
    public static Graph queen(int rows, int columns) {
        require(rows >= 1 && columns >= 1, "a board needs at least one row and column, not " + rows + " by " + columns);
        double squares = (double) rows * columns;
        double side = Math.min(rows, columns);
        double diagonalMoves = side * (side - 1) * (3.0 * Math.max(rows, columns) - side - 1) / 3;
        GraphBuilder graph = start(squares, squares * (rows + (columns - 2.0)) / 2 + diagonalMoves);
        int[][] directions = {{0, 1}, {1, -1}, {1, 0}, {1, 1}};
        for (int square = 0; square < rows * columns; square++) {
            for (int[] step : directions) {
                int row = square / columns + step[0];
                int column = square % columns + step[1];
                for (; row < rows && column >= 0 && column < columns; row += step[0], column += step[1]) {
                    graph.addEdge(square, row * columns + column);
                }
            }
        }
        return graph.build();
    }

    /**
     * Mycielski's triangle-free graph with chromatic number {@code k}: a vertex, an edge, the 5-cycle, the Grötzsch
     * graph, and so on. The DIMACS instance {@code myciel3} is {@code mycielski(4)}.
     */
    public static Graph mycielski(int k) {
        require(k >= 1, "a Mycielski graph needs a chromatic number of at least 1, not " + k);
        requireStorable(0.75 * Math.pow(2, k), 3.5 * Math.pow(3, k - 2));
        Graph graph = k == 1 ? Graph.of(1) : Graph.of(2, 0, 1);
        for (int chi = 2; chi < k; chi++) {
            int n = graph.order();
            GraphBuilder next = Graph.builder(2 * n + 1);
            for (int v = 0; v < n; v++) {
                next.addEdge(n + v, 2 * n);
                for (int u : graph.neighbors(v)) {
                    next.addEdge(n + v, u);
                    if (u < v) {
                        next.addEdge(v, u);
                    }
                }
            }
            graph = next.build();
        }
        return graph;
    }

    /**
     * The {@code k}-element subsets of an {@code n}-element set, joined where they are disjoint. The Petersen graph is
     * {@code kneser(5, 2)}.
     */
    public static Graph kneser(int n, int k) {
        require(k >= 1 && k <= n, "a Kneser graph needs 1 <= k <= n, not n = " + n + " and k = " + k);
        double order = Subsets.count(n, k);
        GraphBuilder graph = start(order, order * Subsets.count(n - k, k) / 2);
        if (k <= n - k) {
            new Subsets(n, k).joinDisjoint(graph);
        }
        return graph.build();
    }

    /** The same graph with its vertices numbered in a uniformly random order. */
    public static Graph renumbered(Graph graph, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] shuffled = new int[graph.order()];
        for (int v = 0; v < shuffled.length; v++) {
            int other = random.nextInt(v + 1);
            shuffled[v] = shuffled[other];
            shuffled[other] = v;
        }
        return graph.induced(shuffled);
    }

    private static GraphBuilder start(double order, double edges) {
        requireStorable(order, edges);
        return Graph.builder((int) order);
    }

    private static void requireRoom(int order, long edges) {
        require(order >= 0, "a graph cannot have " + order + " vertices");
        long pairs = RandomEdges.pairs(order);
        require(edges >= 0 && edges <= pairs, order + " vertices have 0 to " + pairs + " edges, not " + edges);
        requireStorable(order, (double) edges);
    }

    private static void requireStorable(double order, double edges) {
        require(order <= MAX_ORDER, "the graph would have more than " + MAX_ORDER + " vertices");
        require(edges <= MAX_EDGES, "the graph would have more than " + MAX_EDGES + " edges");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
