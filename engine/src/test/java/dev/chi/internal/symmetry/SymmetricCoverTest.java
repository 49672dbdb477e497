package dev.chi.internal.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.clique.FullCliques;
import dev.chi.internal.search.BitGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetricCoverTest {
    private final Random random = new Random(3);

    /** The numbers of solutions are those of OEIS A000170. */
    @ParameterizedTest
    @CsvSource({"3,0", "6,4", "8,92", "11,2680"})
    void theTransversalsOfTheRowsAreTheQueensProblem(int side, int solutions) {
        List<int[]> rows = IntStream.range(0, side)
                .mapToObj(row -> IntStream.range(row * side, (row + 1) * side).toArray())
                .toList();
        assertThat(listed(Families.queen(side, side), rows).count()).isEqualTo(solutions);
    }

    @Test
    void aListingOfFarTooManySetsGivesUpEarly() {
        BitGraph graph = BitGraph.of(Families.queen(18, 18));
        Transversals sets = new Transversals(graph, FullCliques.of(graph, 18, new int[0]), 1_000_000);
        while (!sets.hopeless()) {
            sets.run(() -> false);
        }
        assertThat(sets.count()).isLessThan(100_000);
    }

    @ParameterizedTest
    @CsvSource({"7,true", "8,false", "11,true", "12,true"})
    void someGroupColorsTheBoardsThatCanBe(int side, boolean colorable) {
        Graph graph = Families.renumbered(Families.queen(side, side), 1);
        Transversals sets = listed(graph, FullCliques.of(BitGraph.of(graph), side, new int[0]));
        Symmetries symmetries = new Symmetries(graph, new SplittableRandom(1));
        List<int[]> colorings = new ArrayList<>();
        int groups = 0;
        for (int attempt = 0; attempt < 400; attempt++) {
            List<int[]> group = symmetries.newGroup(8);
            if (group != null) {
                groups++;
                SymmetricCover cover = new SymmetricCover(sets, group);
                while (!cover.run(() -> true)) {
                    assertThat(cover.coloring()).isNull();
                }
                if (cover.coloring() != null) {
                    colorings.add(cover.coloring());
                }
            }
        }
        assertThat(groups).as("the nontrivial groups of a square").isEqualTo(9);
        assertThat(colorings.isEmpty()).isNotEqualTo(colorable);
        for (int[] coloring : colorings) {
            assertThat(Oracle.isProper(graph, coloring)).isTrue();
            assertThat(Arrays.stream(coloring).distinct()).hasSize(side);
        }
    }

    @Test
    void aRandomGraphHasNoSymmetries() {
        assertThat(new Symmetries(TestGraphs.random(40, 0.5, random), new SplittableRandom(1)).possible())
                .isFalse();
    }

    @Test
    void anExactCoverIsFoundIfThereIsOne() {
        int covered = 0;
        for (int round = 0; round < 200; round++) {
            int elements = 15 + round % 2;
            long[] sets = random.ints(0, 1 << elements)
                    .filter(set -> Integer.bitCount(set) == 5 || (Integer.bitCount(set) == 6 && set % 97 == 0))
                    .limit(round % 10 == 1 ? 600 : random.nextInt(80))
                    .asLongStream()
                    .toArray();
            ExactCover cover = new ExactCover(elements, sets);
            assertThat(cover.run(() -> false)).isTrue();
            int[] chosen = cover.chosen();
            assertThat(chosen != null).isEqualTo(partitions(sets, (1L << elements) - 1));
            if (chosen != null) {
                covered++;
                assertThat(Arrays.stream(chosen).mapToLong(i -> sets[i]).sum()).isEqualTo((1L << elements) - 1);
                assertThat(Arrays.stream(chosen)
                                .map(i -> Long.bitCount(sets[i]))
                                .sum())
                        .isEqualTo(elements);
            }
        }
        assertThat(covered).isBetween(20, 180);
    }

    private static boolean partitions(long[] sets, long left) {
        return left == 0
                || Arrays.stream(sets)
                        .anyMatch(set ->
                                (set & ~left) == 0 && (set & left & -left) != 0 && partitions(sets, left & ~set));
    }

    private static Transversals listed(Graph graph, List<int[]> cliques) {
        Transversals sets = new Transversals(BitGraph.of(graph), cliques, Integer.MAX_VALUE);
        while (!sets.complete()) {
            sets.run(() -> false);
        }
        return sets;
    }
}
