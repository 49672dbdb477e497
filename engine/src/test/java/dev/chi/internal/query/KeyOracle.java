package dev.chi.internal.query;

import dev.chi.EdgeOracle;
import dev.chi.Oracle;
import dev.chi.format.Graph6;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.transform.Transform;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every key and derived graph from its definition. Components must be small, or those of the complement. */
final class KeyOracle {
    private KeyOracle() {}

    static String of(String key, Graph graph, Transform transform) {
        int n = graph.order();
        Graph colored = transform == null ? graph : derived(graph, transform);
        return String.valueOf(
                switch (key) {
                    case "n" -> n;
                    case "m" -> EdgeOracle.edges(graph).size();
                    case "min_degree" -> degrees(graph).min().orElse(0);
                    case "max_degree" -> degrees(graph).max().orElse(0);
                    case "components" -> components(graph).size();
                    case "triangles" -> triangles(graph);
                    case "girth" -> girth(graph);
                    case "omega" ->
                        4 * graph.size() > (long) n * n ? alpha(complement(graph)) : Oracle.cliqueNumber(graph);
                    case "alpha" -> alpha(graph);
                    case "chi" -> chi(colored);
                    case "edge_chi" ->
                        components(graph).stream()
                                .mapToInt(EdgeOracle::chromaticIndex)
                                .max()
                                .orElse(0);
                    case "colorings" -> colorings(colored);
                    case "polynomial" -> polynomial(graph);
                    default -> Graph6.encode(graph);
                });
    }

    private static IntStream degrees(Graph graph) {
        return IntStream.range(0, graph.order()).map(v -> graph.neighbors(v).length);
    }

    private static Graph where(int order, BiPredicate<Integer, Integer> adjacent) {
        GraphBuilder builder = Graph.builder(order);
        for (int v = 0; v < order; v++) {
            for (int u = 0; u < v; u++) {
                if (adjacent.test(u, v)) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    static Graph complement(Graph graph) {
        return where(graph.order(), (u, v) -> !graph.adjacent(u, v));
    }

    private static Graph square(Graph graph) {
        return where(
                graph.order(),
                (u, v) -> Arrays.stream(graph.neighbors(u)).anyMatch(w -> w == v || graph.adjacent(w, v)));
    }

    static Graph derived(Graph graph, Transform transform) {
        List<int[]> edges = EdgeOracle.edges(graph);
        int n = graph.order();
        BiPredicate<Integer, Integer> has = (e, v) -> edges.get(e)[0] == v || edges.get(e)[1] == v;
        Graph line = where(edges.size(), (e, f) -> has.test(e, edges.get(f)[0]) || has.test(e, edges.get(f)[1]));
        return switch (transform) {
            case COMPLEMENT -> complement(graph);
            case SQUARE -> square(graph);
            case STRONG -> square(line);
            case TOTAL ->
                where(
                        n + edges.size(),
                        (u, v) -> v < n
                                ? graph.adjacent(u, v)
                                : u < n ? has.test(v - n, u) : line.adjacent(u - n, v - n));
        };
    }

    /** The distance of each vertex, or -1, without the edge from the start to {@code avoided}. */
    private static int[] distances(Graph graph, int start, int avoided) {
        int[] distances = new int[graph.order()];
        Arrays.fill(distances, -1);
        distances[start] = 0;
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        for (Integer v = queue.poll(); v != null; v = queue.poll()) {
            for (int u : graph.neighbors(v)) {
                if (distances[u] < 0 && (v != start || u != avoided)) {
                    distances[u] = distances[v] + 1;
                    queue.add(u);
                }
            }
        }
        return distances;
    }

    private static List<Graph> components(Graph graph) {
        List<Graph> components = new ArrayList<>();
        for (int v = 0; v < graph.order(); v++) {
            int[] distances = distances(graph, v, -1);
            int[] reached = IntStream.range(0, graph.order())
                    .filter(u -> distances[u] >= 0)
                    .toArray();
            if (reached[0] == v) {
                components.add(graph.induced(reached));
            }
        }
        return components;
    }

    private static long triangles(Graph graph) {
        return EdgeOracle.edges(graph).stream()
                        .mapToLong(edge -> Arrays.stream(graph.neighbors(edge[0]))
                                .filter(w -> graph.adjacent(w, edge[1]))
                                .count())
                        .sum()
                / 3;
    }

    private static int girth(Graph graph) {
        return EdgeOracle.edges(graph).stream()
                .mapToInt(edge -> distances(graph, edge[0], edge[1])[edge[1]] + 1)
                .filter(length -> length > 0)
                .min()
                .orElse(0);
    }

    private static int alpha(Graph graph) {
        return components(graph).stream()
                .mapToInt(part -> Oracle.cliqueNumber(complement(part)))
                .sum();
    }

    private static int chi(Graph graph) {
        return components(graph).stream()
                .mapToInt(Oracle::chromaticNumber)
                .max()
                .orElse(0);
    }

    private static BigInteger colorings(Graph graph) {
        int chi = chi(graph);
        BigInteger product = BigInteger.ONE;
        for (Graph part : components(graph)) {
            long[] partitions = partitions(part, chi);
            BigInteger sum = BigInteger.ZERO;
            for (int classes = 0; classes <= chi; classes++) {
                sum = sum.add(falling(chi, classes).multiply(BigInteger.valueOf(partitions[classes])));
            }
            product = product.multiply(sum);
        }
        return product.divide(falling(chi, chi));
    }

    private static BigInteger falling(int x, int factors) {
        return IntStream.range(0, factors)
                .mapToObj(i -> BigInteger.valueOf(x - i))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    private static long[] partitions(Graph graph, int most) {
        long[] counts = new long[most + 1];
        extend(graph, new int[graph.order()], 0, 0, counts);
        return counts;
    }

    private static void extend(Graph graph, int[] colors, int v, int used, long[] counts) {
        if (v == colors.length) {
            counts[used]++;
            return;
        }
        for (colors[v] = 1; colors[v] <= Math.min(used + 1, counts.length - 1); colors[v]++) {
            boolean clash = false;
            for (int rank = 0; rank < graph.degree(v) && graph.neighbor(v, rank) < v; rank++) {
                clash |= colors[graph.neighbor(v, rank)] == colors[v];
            }
            if (!clash) {
                extend(graph, colors, v + 1, Math.max(used, colors[v]), counts);
            }
        }
    }

    private static String polynomial(Graph graph) {
        List<BigInteger> product = List.of(BigInteger.ONE);
        for (Graph part : components(graph)) {
            long[] partitions = partitions(part, part.order());
            BigInteger[] sum = new BigInteger[product.size() + part.order()];
            Arrays.fill(sum, BigInteger.ZERO);
            List<BigInteger> term = new ArrayList<>(product);
            for (int classes = 0; classes <= part.order(); classes++) {
                List<BigInteger> next = new ArrayList<>(List.of(BigInteger.ZERO));
                next.addAll(term);
                for (int i = 0; i < term.size(); i++) {
                    sum[i] = sum[i].add(term.get(i).multiply(BigInteger.valueOf(partitions[classes])));
                    next.set(i, next.get(i).subtract(term.get(i).multiply(BigInteger.valueOf(classes))));
                }
                term = next;
            }
            product = List.of(sum);
        }
        return product.stream().map(BigInteger::toString).collect(Collectors.joining(" "));
    }
}
