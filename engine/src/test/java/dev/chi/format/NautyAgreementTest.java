package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Scanner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares with nauty's copyg and listg on random graphs of every order from 0 to 300. */
class NautyAgreementTest {
    private static final List<Graph> GRAPHS = new ArrayList<>();

    @TempDir
    Path directory;

    @BeforeAll
    static void makeGraphs() {
        Random random = new Random(6);
        for (int order = 0; order <= 300; order++) {
            // Small orders come often, to meet every case of sparse6's padding.
            for (int i = order <= 17 ? 40 : 2; i > 0; i--) {
                GRAPHS.add(TestGraphs.random(order, Math.pow(random.nextDouble(), order <= 17 ? 2 : 5), random));
            }
        }
    }

    @Test
    void nautyTurnsEachOfOurEncodingsIntoTheOther() throws Exception {
        assertThat(nauty(encoded(Graph6::encode), "copyg", "-s")).isEqualTo(encoded(Sparse6::encode));
        assertThat(nauty(encoded(Sparse6::encode), "copyg", "-g")).isEqualTo(encoded(Graph6::encode));
    }

    @Test
    void weReadWhatNautyWrites() throws Exception {
        for (String flags : List.of("-g", "-sh", "-i")) {
            String written = nauty(encoded(Graph6::encode), "copyg", flags);
            assertThat(written.contains("\n;")).isEqualTo(flags.equals("-i"));
            assertThat(Reading.of(written).graphs()).as(flags).isEqualTo(GRAPHS);
        }
    }

    @Test
    void nautyListsTheEdgesThatWeEncoded() throws Exception {
        Scanner listed = new Scanner(nauty(encoded(Graph6::encode), "listg", "-e"));
        for (Graph graph : GRAPHS) {
            GraphBuilder builder = Graph.builder(Integer.parseInt(listed.next()));
            for (int edges = Integer.parseInt(listed.next()); edges > 0; edges--) {
                builder.addEdge(Integer.parseInt(listed.next()), Integer.parseInt(listed.next()));
            }
            assertThat(builder.build()).isEqualTo(graph);
        }
    }

    private static String encoded(Function<Graph, String> encoder) {
        return GRAPHS.stream().map(encoder).collect(Collectors.joining("\n", "", "\n"));
    }

    private String nauty(String input, String program, String flags) throws IOException, InterruptedException {
        Path found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(Path.of(folder, "nauty-" + program), Path.of(folder, program)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElse(null);
        if (found == null) {
            System.out.println("Skipped: nauty's " + program + " is not on the PATH");
        }
        assumeTrue(found != null);
        Path file = Files.writeString(directory.resolve("graphs"), input);
        Process process = new ProcessBuilder(found.toString(), "-q", flags, file.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
        assertThat(process.waitFor()).isZero();
        return output;
    }
}
