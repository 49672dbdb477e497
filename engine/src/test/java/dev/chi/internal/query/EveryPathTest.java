package dev.chi.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.EdgeOracle;
import dev.chi.TestGraphs;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.condition.Range;
import dev.chi.internal.critical.Verdict;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.transform.Transform;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares each key with its oracle in tables, in groups, in frames and on graphs. */
class EveryPathTest {
    private static final String CHEAP = "n,m,min_degree,max_degree,components,triangles,girth,omega,alpha,graph6";
    private static final String COMMON = CHEAP + ",chi,colorings";
    private static final String ALL = COMMON + ",edge_chi,polynomial";
    private static final List<String> CONDITIONS = List.of(
            "chi == omega",
            "chi > omega",
            "chi >= ceil((max_degree + 1 + omega) / 2)",
            "colorings == 1",
            "2 < colorings <= 12",
            "chi != 4 and omega >= 3",
            "omega == 4 or alpha < 4",
            "3 <= alpha <= 4 and chi < 5",
            "chi % 2 == 0 or girth == 4",
            "n / alpha > chi - 1",
            "not colorings > chi");

    private final Random random = new Random(24);
    private int inGroups;
    private int givenUp;

    @Test
    void siblingsFromTheirTable() {
        for (int order = 9; order <= 13; order++) {
            List<Graph> graphs = new ArrayList<>();
            for (double density : new double[] {0.25, 0.5, 0.7, 1}) {
                graphs.addAll(siblings(TestGraphs.random(order - 1, density, random), 40));
            }
            check(graphs, Graph6::encode, COMMON, null, CONDITIONS);
        }
        check(siblings(TestGraphs.random(8, 0.2, random), 30), Graph6::encode, ALL, null, List.of());
        check(siblings(Graph.of(8), 30), Graph6::encode, ALL, Transform.COMPLEMENT, List.of());
        assertThat(givenUp).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 12, 15})
    void graphsInGroups(int largest) {
        List<Graph> graphs = randomGraphs(400, largest - 4, largest, 0.3, 0.9);
        check(graphs, Graph6::encode, largest == 7 ? COMMON + ",polynomial" : COMMON, null, CONDITIONS);
        assertThat(inGroups).isGreaterThan(3000);
        assertThat(givenUp).isZero();
    }

    @Test
    void smallGraphsInFrames() {
        List<Graph> graphs = randomGraphs(100, 0, 6, 0, 1);
        graphs.addAll(randomGraphs(25, 7, 11, 0.1, 0.3));
        List<String> edges = List.of("edge_chi > max_degree", "edge_chi == 3", "chi == edge_chi");
        check(graphs, Graph6::encode, ALL, null, CONDITIONS);
        check(graphs, Sparse6::encode, ALL, null, edges);
        assertThat(givenUp).isZero();
    }

    @ParameterizedTest
    @EnumSource(Transform.class)
    void derivedGraphs(Transform transform) {
        List<Graph> graphs = randomGraphs(60, 0, transform.colorsEdges() ? 5 : 9, 0, 0.8);
        check(graphs, Graph6::encode, COMMON, transform, CONDITIONS);
        assertThat(givenUp).isZero();
        for (int order = 61; order <= 66; order++) {
            Graph graph = pieces(order, 4);
            check(
                    List.of(transform == Transform.COMPLEMENT ? KeyOracle.complement(graph) : graph),
                    Sparse6::encode,
                    "n,chi,colorings",
                    transform,
                    List.of());
            graphs.add(TestGraphs.random(order, 0.01 * (order - 60), random));
        }
        for (Graph graph : graphs) {
            assertThat(transform.apply(graph)).isEqualTo(KeyOracle.derived(graph, transform));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {31, 32, 33, 62, 63, 64, 65, 129})
    void atTheEdgesOfAWord(int order) {
        List<Graph> sparse = List.of(pieces(order, 1), pieces(order, 3), pieces(order, 6), pieces(order, 6));
        check(sparse, Graph6::encode, ALL, null, CONDITIONS);
        check(sparse, Sparse6::encode, "n,m,chi,graph6", null, List.of());
        givenUp = 0;
        check(sparse, Sparse6::encode, CHEAP, null, List.of());
        check(sparse.stream().map(KeyOracle::complement).toList(), Graph6::encode, CHEAP, null, List.of());
        assertThat(givenUp > 0).isEqualTo(order > 64);
    }

    @Test
    void moreCombinationsThanAreRemembered() {
        List<Graph> graphs = randomGraphs(12_000, 8, 20, 0.1, 0.9);
        Query query = Asking.query("", "n,m,min_degree,max_degree,triangles", null);
        Map<List<String>, Long> expected = new HashMap<>();
        graphs.forEach(graph -> expected.merge(Asking.answer(query, graph).values(), 1L, Long::sum));
        Map<List<String>, Long> counted = new HashMap<>();
        RecordEvaluator.Rows rows = (row, count, example) -> counted.merge(List.of(row.split(",")), count, Long::sum);
        RecordEvaluator evaluator = new RecordEvaluator(query, 0, false);
        byte[] bytes = lines(graphs, Graph6::encode);
        evaluator.count(bytes, 0, bytes.length - 16, rows);
        evaluator.drainTo(rows);
        assertThat(counted).hasSizeGreaterThan(9000).isEqualTo(expected);
    }

    private void check(
            List<Graph> graphs, Function<Graph, String> code, String keys, Transform of, List<String> conditions) {
        List<Map<String, String>> truth = graphs.stream()
                .map(graph -> Stream.of(keys.split(","))
                        .collect(Collectors.toMap(key -> key, key -> KeyOracle.of(key, graph, of))))
                .toList();
        byte[] bytes = lines(graphs, code);
        compare(graphs, bytes, truth, Asking.query("", keys, of));
        for (String key : keys.split(",", -1)) {
            compare(graphs, bytes, truth, Asking.query("", key, of));
        }
        for (String condition : conditions) {
            compare(graphs, bytes, truth, Asking.query(condition, "", of));
            compare(graphs, bytes, truth, Asking.query(condition, "chi,omega", of));
        }
    }

    private void compare(List<Graph> graphs, byte[] bytes, List<Map<String, String>> truth, Query query) {
        RecordEvaluator evaluator = new RecordEvaluator(query, 0, false);
        Map<String, List<String>> table = new HashMap<>();
        int before = givenUp;
        for (int i = 0, at = 0, ahead = 0; i < graphs.size(); i++) {
            Graph graph = graphs.get(i);
            List<String> row = expected(query, truth.get(i));
            Supplier<String> what = () -> query.condition() + " " + query.keys() + " " + Graph6.encode(graph);
            ahead = at < ahead ? ahead : evaluator.lookAhead(bytes, at, bytes.length - 16);
            inGroups += ahead > at ? 1 : 0;
            if (evaluator.evaluate(bytes, at) < 0) {
                givenUp++;
            } else {
                assertThat(evaluator.matches() ? evaluator.values() : null)
                        .as(what)
                        .isEqualTo(row);
            }
            if (graphs.size() < 150 || i % 8 == 0) {
                Answer answer = Asking.answer(query, graph);
                assertThat(answer.decided()).as(what).isTrue();
                assertThat(answer.verdict() == Verdict.YES ? answer.values() : null)
                        .as(what)
                        .isEqualTo(row);
            }
            if (row != null) {
                table.computeIfAbsent(String.join(",", row), none -> new ArrayList<>())
                        .add(Graph6.encode(graph));
            }
            while (bytes[at++] != '\n') {}
        }
        if (givenUp == before) {
            compareInBulk(bytes, query, table);
        }
    }

    private static void compareInBulk(byte[] bytes, Query query, Map<String, List<String>> table) {
        Map<String, Long> counts = new HashMap<>();
        Map<String, List<String>> examples = new HashMap<>();
        RecordEvaluator.Rows rows = (row, count, example) -> {
            counts.merge(row, count, Long::sum);
            examples.computeIfAbsent(row, none -> new ArrayList<>()).add(example);
        };
        RecordEvaluator evaluator = new RecordEvaluator(query, 2, false);
        int end = bytes.length - 16;
        for (int at = 0; at < end; evaluator.drainTo(rows)) {
            at = evaluator.count(
                    bytes, at, Math.max(evaluator.lookAhead(bytes, at, end), Math.min(end, at + 300)), rows);
        }
        assertThat(counts.keySet()).isEqualTo(table.keySet());
        table.forEach((row, all) -> {
            assertThat(counts.get(row)).isEqualTo(all.size());
            assertThat(examples.get(row).stream()
                            .filter(Objects::nonNull)
                            .limit(2)
                            .toList())
                    .isEqualTo(all.stream().limit(2).toList());
        });
    }

    private static List<String> expected(Query query, Map<String, String> values) {
        List<Range> exact = Measures.QUANTITIES.stream()
                .map(key -> new BigInteger(values.getOrDefault(key.key(), "0")))
                .map(value -> new Range(value, value))
                .toList();
        return query.condition().test(exact) == Verdict.YES
                ? query.keys().stream().map(key -> values.get(key.key())).toList()
                : null;
    }

    private static byte[] lines(List<Graph> graphs, Function<Graph, String> code) {
        String lines = graphs.stream().map(code).collect(Collectors.joining("\n", "", "\n"));
        return (lines + "\0".repeat(16)).getBytes(StandardCharsets.US_ASCII);
    }

    private List<Graph> randomGraphs(int count, int least, int most, double sparsest, double densest) {
        List<Graph> graphs = new ArrayList<>();
        while (graphs.size() < count) {
            graphs.add(
                    TestGraphs.random(random.nextInt(least, most + 1), random.nextDouble(sparsest, densest), random));
        }
        return graphs;
    }

    private List<Graph> siblings(Graph parent, int count) {
        List<Graph> graphs = new ArrayList<>();
        while (graphs.size() < count) {
            GraphBuilder builder = Graph.builder(parent.order() + 1);
            EdgeOracle.edges(parent).forEach(edge -> builder.addEdge(edge[0], edge[1]));
            double density = random.nextDouble();
            IntStream.range(0, parent.order())
                    .filter(v -> random.nextDouble() < density)
                    .forEach(v -> builder.addEdge(v, parent.order()));
            graphs.add(builder.build());
        }
        return graphs;
    }

    /** Random components of at most {@code size} vertices, shuffled together. */
    private Graph pieces(int order, int size) {
        List<Integer> names = IntStream.range(0, order).boxed().collect(Collectors.toList());
        Collections.shuffle(names, random);
        GraphBuilder builder = Graph.builder(order);
        for (int v = 0; v < order; v++) {
            for (int u = v - v % size; u < v; u++) {
                if (random.nextInt(5) < 3) {
                    builder.addEdge(names.get(u), names.get(v));
                }
            }
        }
        return builder.build();
    }
}
