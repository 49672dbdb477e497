package dev.chi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.statistics.Statistics;

/** {@link Solver#color} beside plain backtracking, for every engine and preset. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ConstrainedColoringTest {
    private static final List<Solver> SOLVERS = solvers();
    private static final Solver AUTO = SOLVERS.get(0);

    private static List<Solver> solvers() {
        List<Solver> all = new ArrayList<>(List.of(new Solver()));
        for (Engine engine : Engine.values()) {
            Options options = Options.defaults().withEngine(engine);
            all.add(new Solver(options.withThreads(3)));
            if (engine != Engine.AUTO) {
                all.add(new Solver(options.withThreads(1).withPreset(Preset.THESIS)));
            }
        }
        return all;
    }

    @AfterContainer
    static void closeSolvers() {
        SOLVERS.forEach(Solver::close);
    }

    @Property(tries = 500, seed = "16")
    void agreesWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        int order = random.nextInt(14);
        int colors = random.nextInt(20) == 0 ? random.nextInt(2) : 2 + random.nextInt(4);
        Graph graph = TestGraphs.random(order, colors * (0.05 + 0.12 * random.nextDouble()), random);
        Map<Integer, List<Integer>> allowed = lists(order, colors, 0.5 * random.nextDouble(), 0.7, random);
        Map<Integer, List<Integer>> forbidden = lists(order, colors, random.nextDouble(), 0.2, random);
        BiPredicate<Integer, Integer> permits =
                (v, c) -> (!allowed.containsKey(v) || allowed.get(v).contains(c))
                        && !forbidden.getOrDefault(v, List.of()).contains(c);
        Constraints constraints = Constraints.ofColors(colors)
                .withAllowed(allowed)
                .withForbidden(forbidden)
                .withBalance(random.nextBoolean());
        boolean possible = colorable(graph, IntStream.range(0, order).boxed().toList(), colors, permits);
        Statistics.label("possible").collect(possible).coverage(seen -> {
            seen.check(true).percentage(share -> share > 25);
            seen.check(false).percentage(share -> share > 25);
        });
        for (Solver solver : SOLVERS) {
            Assignment answer = solver.color(graph, constraints);
            assertThat(answer.feasibility()).isEqualTo(possible ? Feasibility.COLORED : Feasibility.IMPOSSIBLE);
            if (possible) {
                assertKeeps(graph, answer.coloring().orElseThrow(), colors, permits);
            } else {
                assertIsClash(graph, answer.clash().orElseThrow(), colors, permits);
            }
        }
    }

    private static Map<Integer, List<Integer>> lists(int order, int colors, double share, double each, Random random) {
        Map<Integer, List<Integer>> lists = new HashMap<>();
        for (int v = 0; v < order; v++) {
            if (random.nextDouble() < share) {
                lists.put(
                        v,
                        IntStream.rangeClosed(1, colors)
                                .filter(color -> random.nextDouble() < each)
                                .boxed()
                                .toList());
            }
        }
        return lists;
    }

    private static void assertKeeps(Graph graph, int[] coloring, int colors, BiPredicate<Integer, Integer> permits) {
        assertThat(coloring).hasSize(graph.order());
        for (int v = 0; v < graph.order(); v++) {
            assertThat(coloring[v]).isBetween(1, colors);
            assertThat(permits.test(v, coloring[v])).isTrue();
            for (int u : graph.neighbors(v)) {
                assertThat(coloring[u]).isNotEqualTo(coloring[v]);
            }
        }
    }

    private static void assertIsClash(Graph graph, Clash clash, int colors, BiPredicate<Integer, Integer> permits) {
        BiPredicate<Integer, Integer> blamed = (v, c) -> !clash.constrained().contains(v) || permits.test(v, c);
        assertThat(colorable(graph, clash.vertices(), colors, blamed)).isFalse();
        for (int spared : clash.minimal() ? clash.vertices() : List.<Integer>of()) {
            List<Integer> others =
                    clash.vertices().stream().filter(v -> v != spared).toList();
            assertThat(colorable(graph, others, colors, blamed)).isTrue();
            assertThat(colorable(graph, clash.vertices(), colors, (v, c) -> v == spared || blamed.test(v, c)))
                    .isEqualTo(clash.constrained().contains(spared));
        }
    }

    private static boolean colorable(
            Graph graph, List<Integer> vertices, int colors, BiPredicate<Integer, Integer> permits) {
        return extend(graph, vertices, new int[graph.order()], colors, permits);
    }

    private static boolean extend(
            Graph graph, List<Integer> left, int[] coloring, int colors, BiPredicate<Integer, Integer> permits) {
        if (left.isEmpty()) {
            return true;
        }
        int v = left.get(0);
        for (coloring[v] = colors; coloring[v] > 0; coloring[v]--) {
            if (permits.test(v, coloring[v])
                    && Arrays.stream(graph.neighbors(v)).noneMatch(u -> coloring[u] == coloring[v])
                    && extend(graph, left.subList(1, left.size()), coloring, colors, permits)) {
                return true;
            }
        }
        return false;
    }

    @Example
    void solvesASudokuAndBlamesAWrongClue() {
        String solution = "";
        for (int row = 0; row < 9; row++) {
            for (int column = 0; column < 9; column++) {
                solution += (3 * row + row / 3 + column) % 9 + 1;
            }
        }
        Random random = new Random(9);
        Map<Integer, Set<Integer>> clues = new HashMap<>();
        while (clues.size() < 26) {
            int cell = random.nextInt(81);
            clues.put(cell, Set.of(solution.charAt(cell) - '0'));
        }
        Assignment filled = AUTO.color(sudoku(), Constraints.ofColors(9).withAllowed(clues));
        assertKeeps(
                sudoku(),
                filled.coloring().orElseThrow(),
                9,
                (v, c) -> clues.getOrDefault(v, Set.of(c)).contains(c));

        // The 1s in the second and third rows leave the first row's 1 to its last box, where three other digits stand.
        Map<Integer, Set<Integer>> wrong =
                Map.of(9, Set.of(1), 21, Set.of(1), 6, Set.of(2), 7, Set.of(3), 8, Set.of(4), 80, Set.of(9));
        Clash clash = AUTO.color(sudoku(), Constraints.ofColors(9).withAllowed(wrong))
                .clash()
                .orElseThrow();
        assertThat(clash.vertices()).hasSizeLessThan(25);
        assertThat(clash.constrained()).contains(9, 21).doesNotContain(80);
    }

    private static Graph sudoku() {
        GraphBuilder grid = Graph.builder(81);
        for (int v = 0; v < 81; v++) {
            for (int u = 0; u < v; u++) {
                if (u / 9 == v / 9 || u % 9 == v % 9 || (u / 27 == v / 27 && u % 9 / 3 == v % 9 / 3)) {
                    grid.addEdge(u, v);
                }
            }
        }
        return grid.build();
    }

    @Property(tries = 6, seed = "64")
    void takesMoreColorsThanAWordHolds(@ForAll @IntRange(min = 63, max = 66) int colors, @ForAll long seed) {
        Graph clique = TestGraphs.random(colors, 1, new Random(seed));
        Map<Integer, List<Integer>> ring = new HashMap<>();
        for (int v = 0; v < colors; v++) {
            ring.put(v, List.of(v + 1, (v + 1) % colors + 1));
        }
        Constraints constraints = Constraints.ofColors(colors).withAllowed(ring);
        assertKeeps(clique, AUTO.color(clique, constraints).coloring().orElseThrow(), colors, constraints::permits);
        Constraints torn = constraints.withForbidden(Map.of(colors - 1, List.of(colors), colors - 2, List.of(colors)));
        assertThat(AUTO.color(clique, torn).feasibility()).isEqualTo(Feasibility.IMPOSSIBLE);
    }

    @Example
    void leavesOutTheColorsThatNoVertexMayTake() {
        Map<Integer, List<Integer>> lists = new HashMap<>();
        IntStream.range(0, 5).forEach(v -> lists.put(v, List.of(7, 999_999)));
        Constraints many = Constraints.ofColors(1_000_000);
        Clash clash =
                AUTO.color(Families.cycle(5), many.withAllowed(lists)).clash().orElseThrow();
        assertThat(clash.constrained()).containsExactly(0, 1, 2, 3, 4);
        lists.put(4, List.of(7, 500));
        assertThat(AUTO.color(Families.cycle(5), many.withAllowed(lists))
                        .coloring()
                        .orElseThrow())
                .containsOnly(7, 500, 999_999)
                .endsWith(500);
    }

    @Example
    void blamesNoListWhenTheColorsAreTooFewAnyway() {
        Graph graph = TestGraphs.planted(60, 6, 0.2, new Random(2));
        Constraints constraints =
                Constraints.ofColors(5).withAllowed(Map.of(0, List.of(1), graph.neighbor(0, 0), List.of(1)));
        Clash clash = AUTO.color(graph, constraints).clash().orElseThrow();
        assertThat(clash.vertices()).hasSize(6);
        assertThat(clash.constrained()).isEmpty();
    }

    /** The hidden coloring has even classes and keeps the lists, so there is one to find. */
    @Property(tries = 20, seed = "3")
    void balancesAsFarAsTheListsLetIt(@ForAll long seed) {
        Random random = new Random(seed);
        GraphBuilder builder = Graph.builder(120);
        Map<Integer, List<Integer>> forbidden = new HashMap<>();
        for (int v = 0; v < 120; v++) {
            for (int u = 0; u < v; u++) {
                if (u % 12 != v % 12 && random.nextDouble() < 0.25) {
                    builder.addEdge(u, v);
                }
            }
            forbidden.put(v, v % 12 < 2 || random.nextBoolean() ? List.of() : List.of(1, 2));
        }
        Constraints constraints =
                Constraints.ofColors(12).withForbidden(forbidden).withBalance(true);
        int[] coloring = AUTO.color(builder.build(), constraints).coloring().orElseThrow();
        assertKeeps(builder.build(), coloring, 12, constraints::permits);
        IntSummaryStatistics sizes = IntStream.rangeClosed(1, 12)
                .map(color ->
                        (int) Arrays.stream(coloring).filter(c -> c == color).count())
                .summaryStatistics();
        assertThat(sizes.getMax() - sizes.getMin()).isZero();
    }

    @Example
    void findsTheFewestColorsOrSaysThatItHasNot() {
        Assignment star =
                AUTO.color(Graph.of(6, 0, 1, 0, 2), Constraints.fewestColors().withBalance(true));
        assertThat(star.feasibility()).isEqualTo(Feasibility.COLORED);
        assertThat(star.coloring().orElseThrow()).containsExactlyInAnyOrder(1, 1, 1, 2, 2, 2);
        Graph hard = TestGraphs.random(300, 0.5, new Random(1));
        try (Solver hurried = new Solver(Options.defaults().withTimeLimit(Duration.ofMillis(30)))) {
            Assignment fewest = hurried.color(hard, Constraints.fewestColors());
            assertThat(fewest.feasibility()).isEqualTo(Feasibility.UNKNOWN);
            assertThat(fewest.lower()).isBetween(2, fewest.colors() - 1);
            Assignment given = hurried.color(hard, Constraints.ofColors(30));
            assertThat(given.feasibility()).isEqualTo(Feasibility.UNKNOWN);
            assertThat(given.coloring()).isEmpty();
        }
    }

    @Example
    void refusesListsThatMeanNothing() {
        Map<Integer, List<Integer>> list = Map.of(5, List.of(3));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Constraints.ofColors(2).withAllowed(list));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Constraints.fewestColors().withForbidden(list));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        AUTO.color(Families.cycle(5), Constraints.ofColors(3).withAllowed(list)));
    }
}
