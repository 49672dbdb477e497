package dev.chi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import org.junit.jupiter.api.Test;

class OptionsTest {
    @Test
    void theDefaultSearchMemoryFitsInTheHeapAndBesideIt() {
        assertThat(Options.defaultMemory(700, 1000)).isEqualTo(200);
        assertThat(Options.defaultMemory(250, 1000)).isEqualTo(250);
        assertThat(Options.defaultMemory(950, 1000)).isEqualTo(50);
        assertThat(Options.defaults().memoryLimit())
                .isBetween(1L, Runtime.getRuntime().maxMemory());
    }

    @Test
    void aMissingChoiceIsNotTakenForTheDefault() {
        Options options = Options.defaults();
        assertThatNullPointerException().isThrownBy(() -> options.withEngine(null));
        assertThatNullPointerException().isThrownBy(() -> options.withPreset(null));
        assertThatNullPointerException().isThrownBy(() -> options.withPairChoice(null));
        assertThatNullPointerException().isThrownBy(() -> options.withClusterHeuristic(null));
        assertThatNullPointerException().isThrownBy(() -> options.withFirstBound(null));
        assertThatNullPointerException().isThrownBy(() -> options.withSatSolver(null));
    }
}
