package dev.chi.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Map;
import org.junit.jupiter.api.Test;

class PrintedCountsTest {
    @Test
    void readsBothPrograms() {
        assertThat(PrintedCounts.parse("chi,graphs\n3,770\n4,230\n").graphsByRow())
                .isEqualTo(Map.of("3", 770L, "4", 230L));
        assertThat(PrintedCounts.parse("3 770\n4 230\n").graphsByRow()).isEqualTo(Map.of("3", 770L, "4", 230L));
        assertThat(PrintedCounts.parse("2 5 3 770\n").graphsByRow()).isEqualTo(Map.of("2,5,3", 770L));
    }

    @Test
    void refusesCountsThatDifferOrAreMissing() {
        assertThatIllegalStateException()
                .isThrownBy(() -> PrintedCounts.requireSame("all-9", "3 770\n", "chi,graphs\n3,771\n"))
                .withMessageContaining("all-9");
        assertThatIllegalStateException().isThrownBy(() -> PrintedCounts.requireSame("all-9", "", ""));
    }
}
