package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.graph.Graph;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files that networkx 2.8.8, pandas 1.5.3, python-igraph 0.10.2, R 4.2.2 with igraph, and LibreOffice 7.4 wrote from one
 * graph: a wheel on six vertices with a seventh attached to its rim. A file's name gives the program and the kind of names.
 */
class WrittenByOthersTest {
    private static final List<String> NAMES =
            List.of("Algebra", "Biology", "Chemistry", "Drama", "Economics", "Física", "Greek");
    private static final Graph GRAPH = Graph.of(7, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 1, 2, 1, 5, 2, 3, 3, 4, 4, 5, 5, 6);

    static List<String> files() {
        return Source.expand(List.of("src/test/resources/written")).stream()
                .map(Source::name)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("files")
    void theGraphIsRightAndRaisesNoDoubt(String file) {
        Reading reading = Reading.of(Source.of(Path.of(file)), ReadOptions.defaults());
        if (file.contains("-numbered")) {
            assertThat(reading.graphs()).containsExactly(GRAPH);
        } else {
            List<String> names = file.contains("-named")
                    ? NAMES
                    : IntStream.rangeClosed(1, 7).mapToObj(v -> "EX00" + v).toList();
            assertThat(reading.edges()).isEqualTo(Reading.edges(GRAPH, names));
        }
        assertThat(reading.warnings()).allMatch(warning -> warning.endsWith("weights are ignored"));
    }
}
