package dev.chi.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private final AtomicLong free = new AtomicLong(1000);
    private final Budget budget = new Budget(Budget.UNLIMITED, 1000, free, () -> false);

    @Test
    void aPartIsChargedAsItGoesAndLeavesHalf() {
        Budget part = budget.part(() -> false);
        assertThat(free).hasValue(1000);
        assertThat(part.reserve(400)).isTrue();
        assertThat(free).hasValue(600);
        assertThat(part.refused()).isFalse();
        assertThat(part.reserve(101)).isFalse();
        assertThat(part.refused()).isTrue();
        assertThat(budget.contended()).isFalse();
    }

    /** A race starts over as soon as its matrix can be spared, so a refusal must not follow. */
    @Test
    void whatAPartCanSpareIsGranted() {
        Budget part = budget.part(() -> false).part(() -> false);
        for (long bytes = 0; bytes <= 1000; bytes += 100) {
            assertThat(part.canSpare(bytes)).isEqualTo(bytes <= 500).isEqualTo(part.reserve(bytes));
            part.releaseAll();
        }
    }

    @Test
    void whatAnErrorLeftReservedComesBackAndNoMore() {
        Budget other = new Budget(Budget.UNLIMITED, 1000, free, () -> false);
        assertThat(other.reserve(100)
                        && budget.reserve(50)
                        && budget.part(() -> false).reserve(70))
                .isTrue();
        assertThat(budget.contended()).isTrue();
        budget.releaseAll();
        assertThat(free).hasValue(900);
    }
}
