package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random graphs in every layout, read without options: some may be refused, and none may be misread. */
class DetectionTest {
    private static final int TRIALS = Integer.getInteger("chi.tables", 300);

    @ParameterizedTest
    @EnumSource
    void theGraphIsRightOrRefused(RandomTable.Layout layout) {
        Random random = new Random(layout.name().hashCode() + Long.getLong("chi.seed", 0));
        List<String> refused = new ArrayList<>();
        List<String> misread = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            RandomTable table = new RandomTable(layout, random);
            Reading reading = Reading.of(table.text);
            if (reading.sizes().matches("error( error)*")) {
                List<Reading> offered = Offers.tried(table.text);
                if (table.usual && !offered.isEmpty() && offered.stream().noneMatch(one -> isRight(one, table))) {
                    misread.add(table.text + reading.note());
                }
                if (table.usual) {
                    refused.add(table.text + reading.errors());
                }
            } else if (!isRight(reading, table)) {
                misread.add(table.text + reading.sizes() + " " + reading.note());
            }
        }
        assertThat(misread).isEmpty();
        assertThat(refused).as("refused though written in known words").hasSizeLessThan(TRIALS / 25);
    }

    private static boolean isRight(Reading reading, RandomTable table) {
        return reading.sizes().matches("\\d+/\\d+") && reading.edges().equals(Reading.edges(table.graph, table.names));
    }

    @Test
    void aWideHeaderIsCheapToGuess() {
        String wide = "a" + "\t".repeat(500) + "b,c\n" + "\t".repeat(300) + "1\n";
        byte[] bytes = wide.getBytes(StandardCharsets.US_ASCII);
        assertThatNoException().isThrownBy(() -> ParserFuzz.check(bytes, InputFormat.AUTO));
    }
}
