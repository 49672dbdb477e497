package dev.chi.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassTimesTest {
    private static final int EXPERIMENTS = 2000;

    /** Passes have skewed noise, which with some {@code memory} lingers from one to the next. The true ratio is 2. */
    @ParameterizedTest
    @CsvSource({"1, 2, 0", "1, 3, 0", "1, 5, 0", "1, 10, 0", "1, 25, 0", "1, 200, 0.7", "4, 3, 0", "30, 1, 0"})
    void theIntervalHoldsTheTruthAboutNineteenTimesInTwenty(int segments, int repeats, double memory) {
        Random random = new Random(1);
        int held = 0;
        for (int experiment = 0; experiment < EXPERIMENTS; experiment++) {
            PassTimes one = noisy(2e6, segments, repeats, memory, random);
            PassTimes two = noisy(1e6, segments, repeats, memory, random);
            double error = Math.abs(Math.log(one.total() / 2.0 / (double) two.total()));
            held += error <= Math.log(two.margin(one).orElseThrow()) ? 1 : 0;
        }
        assertThat((double) held / EXPERIMENTS).isBetween(0.915, 0.99);
    }

    @Test
    void whatSlowsBothConfigurationsCancels() {
        PassTimes two = new PassTimes().add(100, 200, 400);
        assertThat(two.margin(new PassTimes().add(200, 400, 800))).hasValue(1);
        assertThat(two.margin()).hasValueCloseTo(Math.pow(2, 4.303 / Math.sqrt(3)), within(1e-9));
    }

    @Test
    void onePassHasNoInterval() {
        assertThat(new PassTimes().add(1).margin(new PassTimes().add(2))).isEmpty();
        assertThat(new PassTimes().margin()).isEmpty();
    }

    private static PassTimes noisy(double nanos, int segments, int repeats, double memory, Random random) {
        PassTimes times = new PassTimes();
        double noise = random.nextGaussian();
        for (int segment = 0; segment < segments; segment++) {
            long[] passes = new long[repeats];
            for (int pass = 0; pass < repeats; pass++) {
                noise = memory * noise + Math.sqrt(1 - memory * memory) * random.nextGaussian();
                passes[pass] = Math.round(nanos * (1 + 0.2 * Math.exp(0.5 * noise)));
            }
            times.add(passes);
        }
        return times;
    }
}
