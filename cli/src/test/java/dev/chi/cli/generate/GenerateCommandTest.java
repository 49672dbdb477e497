package dev.chi.cli.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.Chi;
import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    @TempDir
    Path dir;

    @Test
    void theFirstNumberChangesSlowestAndEdgeCountsAreExact() {
        assertThat(graphs("random 10:20:10 --density 0.3,0.5 --count 2"))
                .extracting(graph -> graph.order() + "/" + graph.size())
                .containsExactly("10/14", "10/14", "10/23", "10/23", "20/57", "20/57", "20/95", "20/95");
    }

    @Test
    void theSeedDecidesTheGraphs() {
        List<String> first = generate("random 20 90 --count 5 --seed 7").lines();
        assertThat(first)
                .doesNotHaveDuplicates()
                .isEqualTo(generate("random 20 90 --count 5 --seed 7").lines())
                .doesNotContainAnyElementsOf(generate("random 20 90 --count 5").lines());
    }

    @Test
    void renumberingKeepsTheDegrees() {
        List<Graph> plain = graphs("power-law 30 60 --count 3");
        List<Graph> renumbered = graphs("power-law 30 60 --count 3 --renumber");
        for (int i = 0; i < plain.size(); i++) {
            assertThat(degrees(renumbered.get(i)))
                    .isNotEqualTo(degrees(plain.get(i)))
                    .containsExactlyInAnyOrder(degrees(plain.get(i)));
        }
    }

    @Test
    void aBoardIsSquareUnlessColumnsAreGiven() {
        assertThat(generate("queen 3:4").lines())
                .containsExactly(Graph6.encode(Families.queen(3, 3)), Graph6.encode(Families.queen(4, 4)));
        assertThat(generate("queen 3 4").lines()).containsExactly(Graph6.encode(Families.queen(3, 4)));
    }

    @Test
    void theFormatFollowsTheFileNameAndTheSize() throws IOException {
        Path file = dir.resolve("petersen.col");
        assertThat(Chi.run("generate", "kneser", 5, 2, "--output", file).code()).isZero();
        assertThat(Files.readAllLines(file)).contains("p edge 10 15");
        assertThat(generate("cycle 2000").out()).startsWith(":");
        assertThat(generate("cycle 2000 --to graph6").out()).startsWith("~");
    }

    @ParameterizedTest
    @CsvSource({
        "s6, :Da",
        "G6, Dhc",
        "dimacs, p edge",
        "mtx, %%MatrixMarket",
        "graphml, <?xml",
        "csv, source",
        "txt, Dhc"
    })
    void everyExtensionOfAFormatChoosesIt(String extension, String opening) {
        Path file = dir.resolve("pentagon." + extension);
        assertThat(Chi.run("generate", "cycle", 5, "-o", file).code()).isZero();
        assertThat(file).content().startsWith(opening);
        assertThat(Chi.run("count", file, "--format", "csv").lines()).containsExactly("chi,graphs", "3,1");
    }

    @Test
    void graphmlOnStandardOutputIsAWholeDocument() {
        assertThat(generate("cycle 4:5 --to graphml").out()).endsWith("</graphml>\n");
    }

    @Test
    void anEdgeListKeepsTheVerticesWithoutEdges() {
        assertThat(generate("random 5 1 --to csv").lines()).hasSize(5);
    }

    @Test
    void onlyForceReplacesAFile() throws IOException {
        Path file = Files.writeString(dir.resolve("graphs.g6"), "kept");
        assertThat(Chi.run("generate", "cycle", 3, "--output", file).code()).isEqualTo(2);
        assertThat(file).hasContent("kept");
        assertThat(Chi.run("generate", "cycle", 3, "--output", file, "--force").code())
                .isZero();
        assertThat(file).hasContent("Bw");
    }

    @ParameterizedTest
    @CsvSource({
        "random 10, --density",
        "random 10 46, 45",
        "random 10 --density 1.5, from 0 to 1",
        "cycle 5 --density 0.5, not to cycle",
        "cycle 9:3, count upward",
        "cycle 5 --count 0, at least 1",
        "moon-moser 4, 3",
        "qeen 5, queen"
    })
    void aMistakeIsExplainedAndLeavesTheOutputFileAlone(String arguments, String hint) {
        Path file = dir.resolve("graphs.g6");
        Chi run = Chi.run((Object[]) ("generate " + arguments + " --output " + file).split(" ", -1));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(hint).doesNotContain("Exception");
        assertThat(file).doesNotExist();
    }

    private static Chi generate(String arguments) {
        return Chi.run((Object[]) ("generate " + arguments).split(" ", -1));
    }

    private static List<Graph> graphs(String arguments) {
        return generate(arguments).lines().stream().map(Graph6::decode).toList();
    }

    private static int[] degrees(Graph graph) {
        return IntStream.range(0, graph.order()).map(graph::degree).toArray();
    }
}
