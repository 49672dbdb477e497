package dev.chi.internal.mycielski;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OddCycleTest {
    @Test
    void existsExactlyWhenTwoColorsAreTooFew() {
        Random random = new Random(3);
        for (int round = 0; round < 2000; round++) {
            Graph graph = TestGraphs.random(random.nextInt(16), 0.3 * random.nextDouble(), random);
            assertThat(OddCycle.exists(graph)).isEqualTo(Oracle.chromaticNumber(graph) > 2);
        }
    }
}
