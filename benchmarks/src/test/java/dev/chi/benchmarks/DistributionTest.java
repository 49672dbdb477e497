package dev.chi.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Map;
import org.junit.jupiter.api.Test;

class DistributionTest {
    @Test
    void readsBothPrograms() {
        assertThat(Distribution.parse("chi,graphs\n3,770\n4,230\n").graphsByChi())
                .isEqualTo(Map.of(3, 770L, 4, 230L));
        assertThat(Distribution.parse("3 770\n4 230\n").graphsByChi()).isEqualTo(Map.of(3, 770L, 4, 230L));
    }

    @Test
    void refusesCountsThatDifferOrAreMissing() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Distribution.requireSame("all-9", "3 770\n", "chi,graphs\n3,771\n"))
                .withMessageContaining("all-9");
        assertThatIllegalStateException().isThrownBy(() -> Distribution.requireSame("all-9", "", ""));
    }
}
