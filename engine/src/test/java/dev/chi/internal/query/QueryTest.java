package dev.chi.internal.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.critical.Verdict;
import dev.chi.internal.transform.Transform;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QueryTest {
    private static String value(String key, Graph graph) {
        return Asking.answer(Asking.query("", key, null), graph).values().get(0);
    }

    private static List<String> asked(String condition, String keys, Graph graph) {
        Asking asking = new Asking(Long.MAX_VALUE);
        assertThat(asking.ask(Asking.query(condition, keys, null), graph).decided())
                .isTrue();
        return asking.asked;
    }

    /** Cycles of this length, each vertex joined to the same one of the next cycle if they are stacked. */
    private static Graph cycles(int count, int length, boolean stacked) {
        GraphBuilder builder = Graph.builder(count * length);
        for (int v = 0; v < count * length; v++) {
            builder.addEdge(v, v - v % length + (v + 1) % length);
            if (stacked && v >= length) {
                builder.addEdge(v, v - length);
            }
        }
        return builder.build();
    }

    @Test
    void theSolverIsAskedOnlyWhatTheConditionNeeds() {
        Graph petersen = Families.kneser(5, 2);
        assertThat(asked("chi == 3 and girth < 5", "chi", petersen)).isEmpty();
        assertThat(asked("chi > 3 or n == 10", "", petersen)).isEmpty();
        assertThat(asked("chi >= omega and edge_chi <= 4", "", petersen)).isEmpty();
        assertThat(asked("chi == omega", "", petersen)).containsExactly("0..2");
        assertThat(asked("3 <= chi < m / 2", "", petersen)).containsExactly("3..7");
        assertThat(asked("chi > 5 and colorings == 1", "", petersen)).containsExactly("6..");
        assertThat(asked("colorings > 1", "chi,omega", petersen)).containsExactly("exact");
    }

    @Test
    void queensHaveTheirPublishedColorings() {
        assertThat(value("colorings", Families.queen(5, 5))).isEqualTo("2");
        assertThat(value("colorings", Families.queen(6, 6))).isEqualTo("20");
    }

    @Test
    void largeCountsAreExact() {
        BigInteger six = BigInteger.valueOf(6);
        assertThat(value("colorings", Graph.of(100_000))).isEqualTo("1");
        assertThat(value("colorings", cycles(200, 250, true))).isEqualTo("1");
        assertThat(value("colorings", cycles(1, 3001, false)))
                .isEqualTo(BigInteger.TWO
                        .pow(3001)
                        .subtract(BigInteger.TWO)
                        .divide(six)
                        .toString());
        assertThat(value("colorings", cycles(3000, 5, false)))
                .isEqualTo(BigInteger.valueOf(30).pow(3000).divide(six).toString());
        assertThat(value("colorings", cycles(500, 3, true)))
                .isEqualTo(BigInteger.TWO.pow(499).toString());
    }

    @Test
    void largeSparseGraphsTakeLittleWork() {
        Answer ring = new Asking(60_000)
                .ask(Asking.query("", "girth,triangles,alpha,omega,components", null), cycles(1, 50_001, false));
        assertThat(ring.values()).containsExactly("50001", "0", "25000", "2", "1");
        Answer tube = new Asking(1000).ask(Asking.query("colorings == 1", "", null), cycles(100, 101, true));
        assertThat(tube.verdict()).isEqualTo(Verdict.NO);
    }

    @Test
    void aLimitLeavesValuesOutAndGuessesNothing() {
        Graph hard = TestGraphs.random(200, 0.9, new Random(1));
        Answer wanted = new Asking(3).ask(Asking.query("", "n,omega,polynomial", null), hard);
        assertThat(wanted.values()).containsExactly("200", null, null);
        assertThat(wanted.decided()).isFalse();
        assertThat(new Asking(3).ask(Asking.query("omega > 44", "", null), hard).verdict())
                .isEqualTo(Verdict.UNKNOWN);
        assertThat(new Asking(3).ask(Asking.query("omega > 9", "", null), hard).verdict())
                .isEqualTo(Verdict.YES);
        assertThat(new Asking(3)
                        .ask(Asking.query("", "colorings", null), cycles(30, 31, true))
                        .decided())
                .isFalse();
    }

    @Test
    void aDerivedGraphThatCannotFitIsRefused() {
        GraphBuilder star = Graph.builder(1_000_000);
        IntStream.range(1, 1_000_000).forEach(v -> star.addEdge(0, v));
        Graph graph = star.build();
        for (Transform transform : Transform.values()) {
            assertThatThrownBy(() -> transform.apply(graph)).hasMessageContaining("is too large");
        }
    }

    @Test
    void derivedVerticesAreNamedAfterTheInputs() {
        Graph path = Graph.of(3, 0, 1, 1, 2);
        assertThat(Transform.SQUARE.names(path, List.of("a", "b", "c"))).containsExactly("a", "b", "c");
        assertThat(Transform.STRONG.names(path, List.of("a", "b", "c"))).containsExactly("a-b", "b-c");
        assertThat(Transform.TOTAL.names(path, List.of("a", "b", "a-b")))
                .containsExactly("a", "b", "a-b", "a -- b", "b -- a-b");
    }
}
