package dev.chi.datasets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Solver;
import dev.chi.cli.QuickStart;
import dev.chi.format.Graph6;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DatasetsTest {
    /** One row of expected.tsv. */
    record Dataset(String file, String command, List<Integer> chi) {
        @Override
        public String toString() {
            return file;
        }
    }

    static List<Dataset> datasets() throws IOException {
        return Files.readAllLines(Path.of("expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Dataset(
                        cells[0],
                        cells[1],
                        Stream.of(cells[3].split(" ", -1)).map(Integer::valueOf).toList()))
                .toList();
    }

    @Test
    void everyCollectionIsListed() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("."))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".g6")))
                    .containsExactlyInAnyOrderElementsOf(
                            datasets().stream().map(Dataset::file).toList());
        }
    }

    @ParameterizedTest
    @MethodSource("datasets")
    void theCommandWritesTheFile(Dataset dataset) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                QuickStart.class.getName()));
        Stream.of(dataset.command().split(" ", -1)).skip(1).forEach(command::add);
        Process process = new ProcessBuilder(command).start();
        String written = new String(process.getInputStream().readAllBytes(), UTF_8);
        String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(errors).isZero();
        assertThat(written.lines()).isEqualTo(Files.readAllLines(Path.of(dataset.file())));
    }

    @ParameterizedTest
    @MethodSource("datasets")
    void theEnginesFindTheExpectedValues(Dataset dataset) throws IOException {
        // One engine is enough for the 8 x 8 board, which takes Corneil-Graham seconds.
        List<Engine> engines =
                dataset.file().equals("queens.g6") ? List.of(Engine.CHRISTOFIDES) : List.of(Engine.values());
        for (Engine engine : engines) {
            try (Solver solver = new Solver(Options.defaults().withEngine(engine))) {
                assertThat(Files.readAllLines(Path.of(dataset.file())).stream()
                                .map(line ->
                                        solver.solve(Graph6.decode(line)).chi().orElseThrow()))
                        .as("%s", engine)
                        .isEqualTo(dataset.chi());
            }
        }
    }

    @Test
    void theExpectedValuesFollowTheFormulas() throws IOException {
        assertThat(expected("mycielski.g6")).containsExactly(1, 2, 3, 4, 5);
        assertThat(expected("moon-moser.g6")).containsOnly(3);
        assertThat(expected("cycles.g6"))
                .isEqualTo(IntStream.rangeClosed(3, 24).mapToObj(n -> 2 + n % 2).toList());
        assertThat(expected("kneser.g6"))
                .isEqualTo(IntStream.rangeClosed(5, 8)
                        .flatMap(n -> IntStream.of(2, 3).map(k -> n < 2 * k ? 1 : n - 2 * k + 2))
                        .boxed()
                        .toList());
        assertThat(expected("starred-polygons.g6"))
                .isEqualTo(IntStream.of(9, 13, 17)
                        .flatMap(n -> IntStream.rangeClosed(1, 8)
                                .map(s -> n / (s + 1))
                                .map(largestClass -> (n + largestClass - 1) / largestClass))
                        .boxed()
                        .toList());
    }

    private static List<Integer> expected(String file) throws IOException {
        return datasets().stream()
                .filter(dataset -> dataset.file().equals(file))
                .findFirst()
                .orElseThrow()
                .chi();
    }
}
