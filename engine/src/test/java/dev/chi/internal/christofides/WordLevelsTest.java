package dev.chi.internal.christofides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Halt;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** No first bound helps here: the levels decide each number of colors, from any clique. */
class WordLevelsTest {
    private static final long LIMIT = 1 << 24;
    private static final int ANY_EFFORT = Integer.MAX_VALUE;

    private final AtomicLong free = new AtomicLong(LIMIT);
    private final WordLevels levels = new WordLevels(new Budget(Budget.UNLIMITED, free, () -> false));
    private final Random random = new Random(5);

    @AfterEach
    void closingReturnsAllMemory() {
        levels.close();
        assertThat(free).hasValue(LIMIT);
    }

    @Test
    void agreesWithTheOracle() {
        for (int trial = 0; trial < 3000; trial++) {
            Graph graph = TestGraphs.random(trial % 20, random.nextDouble(), random);
            assertNeeds(graph, Oracle.chromaticNumber(graph));
        }
    }

    /** The parts of a join share no color, so their numbers add up. */
    @Test
    void fillsTheWholeWord() {
        for (int trial = 0; trial < 30; trial++) {
            int order = 62 + trial % 3;
            GraphBuilder join = Graph.builder(order);
            int chi = 0;
            for (int at = 0; at < order; ) {
                Graph part = TestGraphs.random(Math.min(order - at, 16), 0.8, random);
                for (int v = 0; v < part.order(); v++) {
                    for (int u = -at; u < v; u++) {
                        if (u < 0 || part.adjacent(u, v)) {
                            join.addEdge(at + u, at + v);
                        }
                    }
                }
                chi += Oracle.chromaticNumber(part);
                at += part.order();
            }
            assertNeeds(Families.renumbered(join.build(), trial), chi);
        }
        assertNeeds(Graph.builder(64).build(), 1);
        assertNeeds(TestGraphs.random(64, 1, random), 64);
        assertNeeds(Families.cycle(63), 3);
        assertNeeds(Families.cycle(64), 2);
    }

    /** Their cliques are too small to help, so these need wide passes and counting. */
    @Test
    void countsWhereCliquesAreSmall() {
        assertNeeds(Families.mycielski(5), 5);
        assertNeeds(Families.queen(6, 6), 7);
        for (int n = 20; n <= 44; n++) {
            int largest = n / (n / 4 + 1);
            assertNeeds(Families.renumbered(Families.starredPolygon(n, n / 4), n), (n + largest - 1) / largest);
        }
    }

    @Test
    void keepsItsBuffersAndSurvivesEveryHalt() {
        Graph graph = Families.mycielski(5);
        long[] rows = BitGraph.of(graph).rows();
        for (int effort = 0; effort < 20; effort++) {
            int tooLittle = effort;
            assertThatExceptionOfType(Halt.class).isThrownBy(() -> levels.color(rows, rows.length, 1, 4, tooLittle));
            assertNeeds(Families.queen(4, 4), 5);
        }
        assertThat(levels.color(rows, rows.length, 1, 4, ANY_EFFORT)).isFalse();
        long left = free.getAndSet(0);
        assertThat(levels.color(rows, rows.length, 1, 4, ANY_EFFORT)).isFalse();
        free.set(left);
        levels.close();
        free.set(0);
        assertThatExceptionOfType(Halt.class).isThrownBy(() -> levels.color(rows, rows.length, 1, 4, ANY_EFFORT));
        free.set(LIMIT);
    }

    private void assertNeeds(Graph graph, int chi) {
        long[] rows = BitGraph.of(graph).rows();
        for (int k = Math.max(0, chi - 2); k <= Math.min(chi + 1, graph.order()); k++) {
            assertThat(levels.color(rows, graph.order(), anyClique(rows), k, ANY_EFFORT))
                    .as("%d colors for %s", k, Arrays.toString(rows))
                    .isEqualTo(k >= chi);
            if (k >= chi) {
                long[] classes = new long[k];
                levels.readClasses(classes);
                int[] colors = new int[graph.order()];
                for (int color = 0; color < k; color++) {
                    for (int v : Bits.members(classes, color, 1)) {
                        colors[v] = color;
                    }
                }
                assertThat(Arrays.stream(classes).sum()).isEqualTo(Bits.firstBits(graph.order()));
                assertThat(Oracle.isProper(graph, colors)).isTrue();
            }
        }
    }

    /** Often not a maximal one, and sometimes empty, which makes the root count. */
    private long anyClique(long[] rows) {
        long clique = 0;
        for (int tries = random.nextInt(3) * rows.length; tries > 0; tries--) {
            int v = random.nextInt(rows.length);
            clique |= (rows[v] & clique) == clique ? 1L << v : 0;
        }
        return clique;
    }
}
