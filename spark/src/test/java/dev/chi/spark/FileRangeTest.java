package dev.chi.spark;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileRangeTest {
    private static final Configuration HADOOP = new Configuration();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bw\nBg\n?\n@\nDQc\n",
                "Bw\r\nBg\r\n\r\nDQc",
                ">>sparse6<<:Bc\n;f\n\n# remark\n ;f\n:Bc\n;f\n;f\n:Bc\nBw\n",
                "\n\n\nBw\rBw\rBw\n\n",
            })
    void everySplitSizeGivesEachLineOnceAndNoIncrementWithoutItsGraph(String text, @TempDir Path directory)
            throws IOException {
        Path file = Files.writeString(directory.resolve("with space.g6"), text);
        for (int size = 1; size <= text.length(); size++) {
            List<String> pieces = pieces(file, size);
            StringBuilder joined = new StringBuilder(pieces.get(0));
            for (String piece : pieces.subList(1, pieces.size())) {
                assertThat(piece).matches("(?s)\n[:?-~].*");
                joined.append(piece.substring(1));
            }
            assertThat(joined.toString()).as("split size %d", size).isEqualTo(text);
            assertThat(size > 1 || pieces.size() > 1).isTrue();
        }
    }

    private static List<String> pieces(Path file, int size) throws IOException {
        List<String> pieces = new ArrayList<>();
        for (List<Split> task : new Listing(List.of(file.toString()), HADOOP).tasks(size)) {
            for (Split split : task) {
                try (SplitStream stream = new SplitStream(split, HADOOP)) {
                    pieces.add(new String(stream.readAllBytes(), US_ASCII));
                }
            }
        }
        pieces.removeIf(String::isEmpty);
        return pieces;
    }
}
