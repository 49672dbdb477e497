package dev.chi.internal.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.cover.EqualClasses;
import dev.chi.internal.cover.IndependentSets;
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
import org.junit.jupiter.params.provider.ValueSource;

class SymmetricCoverTest {
    private final Random random = new Random(3);

    @ParameterizedTest
    @ValueSource(ints = {5, 7, 8, 9})
    void theClassesOfABoardAreTheSolutionsThatMeetBothDiagonals(int side) {
        Graph board = Families.queen(side, side);
        assertThat(listed(board, side)).hasSize(solutions(board, side, new ArrayList<>()));
    }

    private static int solutions(Graph board, int side, List<Integer> queens) {
        if (queens.size() == side) {
            return queens.stream().anyMatch(v -> v / side == v % side)
                            && queens.stream().anyMatch(v -> v / side + v % side == side - 1)
                    ? 1
                    : 0;
        }
        int count = 0;
        for (int cell : IntStream.range(queens.size() * side, (queens.size() + 1) * side)
                .toArray()) {
            if (queens.stream().noneMatch(queen -> board.adjacent(queen, cell))) {
                queens.add(cell);
                count += solutions(board, side, queens);
                queens.remove(queens.size() - 1);
            }
        }
        return count;
    }

    @Test
    void aListingOfFarTooManySetsGivesUpEarly() {
        EqualClasses sets = classes(Families.queen(17, 17), 17);
        assertThat(sets.work().run(sets::tooMany)).isFalse();
        assertThat(sets.sets()).hasSizeLessThan(100_000);
    }

    @ParameterizedTest
    @CsvSource({"7,true", "8,false", "11,true", "12,true"})
    void someGroupColorsTheBoardsThatCanBe(int side, boolean colorable) {
        Graph graph = Families.renumbered(Families.queen(side, side), 1);
        List<long[]> sets = listed(graph, side);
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
    void aBoardInItsOwnNumberingHasAllNineGroups() {
        Symmetries symmetries = new Symmetries(Families.queen(8, 8), new SplittableRandom(1));
        assertThat(IntStream.range(0, 400).filter(attempt -> symmetries.newGroup(8) != null))
                .hasSize(9);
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

    private static EqualClasses classes(Graph graph, int colors) {
        return new EqualClasses(new IndependentSets(BitGraph.of(graph), new SplittableRandom(1), () -> false), colors);
    }

    private static List<long[]> listed(Graph graph, int colors) {
        EqualClasses sets = classes(graph, colors);
        assertThat(sets.work().run(() -> false)).isTrue();
        return sets.sets();
    }
}
