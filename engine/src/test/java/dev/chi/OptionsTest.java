package dev.chi;

import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import org.junit.jupiter.api.Test;

class OptionsTest {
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
