package dev.chi.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource(Example.class)
    void eachRuleProvesItsBoundAndNoMore(Example example) throws IOException {
        assertThat(Example.judge(example.graph(), example.kind, example.bound, example.proof))
                .isNull();
        assertThat(Example.judge(example.graph(), example.kind, example.bound + 1, example.proof))
                .hasMessageContaining("proves only " + example.bound);
        for (Adjacency weaker : example.withoutEachEdge()) {
            assertThat(Example.judge(weaker, example.kind, example.bound, example.proof))
                    .isNotNull();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CLIQUE | clique 1 2 3 4 4 0 | a list is too long",
                "CLIQUE | clique 1 1 0 | a vertex twice",
                "CLIQUE | clique 1 2 3 0 join clique 3 4 0 | 3 and 3 are not adjacent",
                "CLIQUE | cycle 1 2 3 4 0 | the cycle is even",
                "CLIQUE | cycle 1 0 | 1 and 1 are not adjacent",
                "CLIQUE | cycle 0 | the cycle is even",
                "CLIQUE | clique 5 0 | expected a number from 0 to 4",
                "CLIQUE | clique 18446744073709551617 0 | expected a number",
                "CLIQUE | mycielski 1 0 apex 2 apex 3 | at least two vertices",
                "CLIQUE | mycielski 1 2 3 4 0 apex 1 | 1 and 1 are not adjacent",
                "CLIQUE | squares 0 | an even number of descents",
                "CLIQUE | squares 1 2 3 4 0 0 | an odd number of squares",
                "CLIQUE | squares 1 2 3 4 0 4 3 2 1 0 0 | an even number of descents",
                "CLIQUE | squares 1 2 3 0 1 3 2 0 0 | four vertices",
                "CYCLE | squares 1 2 3 4 0 0 | 4 and 1 are not adjacent",
                "CYCLE | bicliques 0 | proves only 0",
                "CYCLE | bicliques 1 0 0 0 | two sides",
                "CYCLE | bicliques 1 0 2 3 0 0 | 1 and 3 are not adjacent",
                "CYCLE | bicliques 1 0 2 0 1 0 2 0 0 | do not clash",
                "CYCLE | bicliques 1 0 2 0 3 0 2 4 0 0 | do not clash",
                "CLIQUE | degree | expected clique, cycle",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 tree 1 2 4 0 | the root is no clique",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 tree 1 2 0 1 | a vertex that has a color",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 tree 1 2 0 only 3 1 | or is one of a neighbor's",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 weights 1 1 1 1 1 1 | weighs more than the limit",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 weights 2 1 1 1 1 1 | expected cover",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 weights 2 1 1 1 1 1 cover done | every open vertex has a set",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 weights 2 1 1 1 1 1 cover prices 1 1 9 2 9 0 done | every open vertex has a set",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 weights 2 1 1 1 1 1 cover take 1 2 3 4 5 0 done done | every open vertex has a set",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 weights 2 1 1 1 1 1 cover together 1 3 0 done done | every open vertex has a set",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 weights 2 1 1 1 1 1 cover together 1 2 0 done done | every open vertex has a set",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 clauses add 0 0 | has no hints",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 clauses vertex 1 add 0 1 0 | two literals left",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 clauses order 1 2 add 0 1 0 | first conflict",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 clauses order 1 2 drop 1 0 add 0 1 0 | after it was dropped",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 clauses order 1 1 | from 2 to 3",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 clauses one 1 2 2 | from 3 to 3",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 clauses edge 1 1 1 | not adjacent",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 clauses full 3 1 2 0 | one vertex for each color",
                "CYCLE | subgraph 1 2 3 4 5 0 needs 4 clauses full 3 1 2 3 0 | not adjacent",
                "LINE | line 1 2 2 1 2 3 0 clique 1 2 3 0 | an edge is listed twice",
                "LINE | line 1 2 1 3 0 clique 1 2 0 | not adjacent",
                "LINE | overfull 1 0 | at least two vertices"
            })
    void refusesForTheRightReason(Example example, String proof, String reason) throws IOException {
        assertThat(Example.judge(example.graph(), example.kind, 1, proof))
                .hasMessageStartingWith("file:")
                .hasMessageContaining(reason);
    }

    /** The complement of a 7-cycle needs four colors, and so does its Mycielskian with two levels. */
    @Test
    void refusesAMycielskiStepOverABaseThatIsNotAllowed() throws IOException {
        IntStream.Builder ends = IntStream.builder();
        for (int u = 0; u < 7; u++) {
            for (int v : new int[] {(u + 2) % 7, (u + 3) % 7}) {
                IntStream.of(u, v, u, v + 7, v, u + 7, u + 7, v + 14, v + 7, u + 14, u + 14, 21)
                        .forEach(ends);
            }
        }
        int[] all = ends.build().toArray();
        Adjacency graph = new Adjacency(22, all, all.length);
        String base = "subgraph 1 2 3 4 5 6 7 0 needs 4 weights 2 1 1 1 1 1 1 1";
        String step = " apex 22 level 8 9 10 11 12 13 14 level 15 16 17 18 19 20 21";
        assertThat(Example.judge(graph, "vertices", 4, base)).isNull();
        assertThat(Example.judge(graph, "vertices", 4, "mycielski 1 3 5 0 apex 22 level 8 10 12 level 15 17 19"))
                .isNull();
        assertThat(Example.judge(graph, "vertices", 5, base + step)).hasMessageContaining("expected end");
        assertThat(Example.judge(graph, "vertices", 5, "mycielski " + base + step))
                .hasMessageContaining("expected a number");
        assertThat(Example.judge(graph, "vertices", 5, "mycielski 1 2 3 4 5 6 7 0" + step))
                .hasMessageContaining("not adjacent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"needs 3 tree 0", "needs 20000 clauses", "needs 40000 clauses", "needs 3 weights 1"})
    void refusesWhatWouldNotFitInMemory(String rule) throws IOException {
        String vertices =
                IntStream.rangeClosed(1, 40_000).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        assertThat(Example.judge(
                                new Adjacency(40_000, new int[0], 0),
                                "vertices",
                                3,
                                "subgraph " + vertices + " 0 " + rule)
                        .oversize())
                .isTrue();
    }

    /** Forty edges without a common end have 2^40 maximal independent sets. */
    @Test
    void refusesEndlessListsOfSetsAndClauses() throws IOException {
        Adjacency matching = new Adjacency(80, IntStream.range(0, 80).toArray(), 80);
        String start = "subgraph "
                + IntStream.rangeClosed(1, 80).mapToObj(v -> v + " ").collect(Collectors.joining()) + "0 needs 3 ";
        assertThat(Example.judge(matching, "vertices", 3, start + "weights 1 " + "0 ".repeat(80) + "cover")
                        .oversize())
                .isTrue();
        assertThat(Example.judge(matching, "vertices", 3, start + "clauses " + "vertex 1 ".repeat(100_000))
                        .oversize())
                .isTrue();
        Example wheel = Example.TOGETHER;
        String endless = wheel.proof.replace("together", "together 1 0 ".repeat(100_000));
        assertThat(Example.judge(wheel.graph(), "vertices", 4, endless).oversize())
                .isTrue();
        assertThat(Example.judge(matching, "vertices", 3, "x".repeat(1 << 20)).getMessage())
                .hasSizeLessThan(200);
    }

    @Test
    void survivesDamagedBytes() throws IOException {
        Random random = new Random(1);
        for (byte[] seed : CheckerFuzz.seeds()) {
            for (int round = 0; round < 100; round++) {
                byte[] bytes = Arrays.copyOf(seed, round % 4 == 0 ? 1 + random.nextInt(seed.length) : seed.length);
                bytes[random.nextInt(bytes.length)] =
                        (byte) (round % 2 == 0 ? random.nextInt() : '0' + random.nextInt(10));
                assertThatCode(() -> CheckerFuzz.fuzzerTestOneInput(bytes)).doesNotThrowAnyException();
            }
        }
    }

    private String run(int code, String graphs, String certificates, String... more) throws IOException {
        Path graphFile = directory.resolve("graphs");
        try (OutputStream zipped = new GZIPOutputStream(Files.newOutputStream(graphFile))) {
            zipped.write(graphs.getBytes(StandardCharsets.US_ASCII));
        }
        Path file = Files.writeString(directory.resolve("proofs"), certificates);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String[] args = Stream.concat(Stream.of(graphFile.toString(), file.toString()), Stream.of(more))
                .toArray(String[]::new);
        assertThat(CheckerCommand.run(args, new PrintStream(out, true, StandardCharsets.UTF_8)))
                .isEqualTo(code);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void runsAloneOnGraph6AndDimacs() throws IOException {
        String triangle = "chi-certificate 1 a%20b 1 3 3 vertices 3 clique 1 2 3 0 end\n";
        String pentagon = "chi-certificate 1 a%20b 3 5 5 edges 3 overfull 1 2 3 4 5 0 end\n";
        assertThat(run(0, ">>graph6<<Bw\r\nC~\r\nDhc", triangle + pentagon).lines())
                .containsExactly(
                        "graph 1: chromatic number >= 3", "graph 3: chromatic index >= 3", "VERIFIED 2 certificates");
        assertThat(run(0, "c a\n\np edge 3 5\ne 1 2\ne 2 1\ne 3 3\ne 2 3\ne 1 3", triangle))
                .contains("VERIFIED 1 certificate");
        assertThat(run(4, "p edge 3 3\ne 1 2\ne 2 3\n", triangle)).contains("REJECTED", "n = 3 and m = 2");
        assertThat(run(4, "Bw\n", triangle.replace("certificate 1", "certificate 2")))
                .contains("expected format version 1");
        assertThat(run(4, "Bw\n", triangle + "clique")).doesNotContain("VERIFIED");
        assertThat(run(1, "Bw\n", "")).contains("holds no certificate");
        assertThat(run(1, "Bw\n", pentagon)).contains("there is no such graph");
        assertThat(run(1, "p edge 2000000000 1\n", triangle)).contains("too large");
    }

    @Test
    void exportsClausalProofs() throws IOException {
        Example example = Example.CLAUSES;
        run(
                0,
                example.graph6,
                Example.certificate(example.graph(), example.kind, 4, example.proof),
                "--export-cnf",
                directory.toString());
        assertThat(Files.readAllLines(directory.resolve("1.cnf")))
                .hasSize(17)
                .contains("p cnf 36 15", "12 15 3 0", "-5 -17 0");
        assertThat(Files.readAllLines(directory.resolve("1.drat")))
                .startsWith("-20 0", "1 0")
                .endsWith("0");
        assertThat(Files.readAllLines(directory.resolve("1.lrat")))
                .contains("16 -20 0 4 5 0", "18 d 16 0")
                .endsWith("28 0 27 20 15 0");
    }
}
