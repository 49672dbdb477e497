package dev.chi.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.chi.Engine;
import dev.chi.Explanation;
import dev.chi.Options;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.cli.Chi;
import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateCommandsTest {
    @TempDir
    Path directory;

    private Path graphs;
    private Path results;
    private Path proofs;

    @BeforeEach
    void writeGraphs() throws IOException {
        Graph wheel = Certificates.beside(Families.cycle(7), Graph.of(1), true);
        graphs = write(
                "my graphs%.g6",
                Graph.of(0),
                Graph.of(2, 0, 1),
                Families.cycle(9),
                Families.mycielski(5),
                wheel,
                Families.kneser(5, 2),
                Certificates.beside(Families.mycielski(4), Families.cycle(5), true),
                Families.queen(4, 3));
        results = directory.resolve("results");
        proofs = directory.resolve("proofs");
    }

    private Path write(String name, Graph... all) throws IOException {
        return Files.write(
                directory.resolve(name), Stream.of(all).map(Graph6::encode).toList());
    }

    private Chi solve(Object... more) {
        return Chi.run(Stream.concat(
                        Stream.of("solve", graphs, "--coloring", "--output", results, "--certificate", proofs),
                        Stream.of(more))
                .toArray());
    }

    private Chi verify(Object... more) {
        return Chi.run(Stream.concat(Stream.of("verify", results, graphs, "--certificate", proofs), Stream.of(more))
                .toArray());
    }

    private void edit(Path file, String regex, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).containsPattern(regex);
        Files.writeString(file, text.replaceFirst(regex, replacement));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--format jsonl",
                "--format csv --explain --stats",
                "--format csv --engine corneil-graham",
                "--format jsonl --engine christofides",
                "--format jsonl --preset thesis",
                "--format jsonl --engine christofides --preset thesis",
                "--format jsonl --edges --explain",
                "--format csv --edges --engine christofides"
            })
    void everyEngineCertifiesEveryBound(String options) {
        assertThat(solve((Object[]) options.split(" ")).code()).isZero();
        Chi verified = verify("--strict");
        assertThat(verified.out())
                .contains("8 lower bounds confirmed by a certificate", "numbers confirmed from both sides");
        assertThat(verified.code()).isZero();
    }

    @Test
    void strictGoesBySavedEvidenceAlone() throws IOException {
        solve("--format", "jsonl");
        assertThat(Chi.run("verify", results, graphs).code()).isZero();
        assertThat(Chi.run("verify", results, graphs, "--strict").code()).isEqualTo(3);
        edit(proofs, "(?s)chi-certificate 1 \\S+ 4 .*?end\n", "");
        assertThat(verify().code()).isZero();
        assertThat(verify("--strict").code()).isEqualTo(3);
        assertThat(verify("--strict").out())
                .contains(
                        "#4: lower bound 5 not rechecked: it has no certificate",
                        "7 lower bounds confirmed by a certificate");
    }

    @ParameterizedTest
    @CsvSource({
        "'vertices 5', 'vertices 6'",
        "'(cycle \\d+) \\d+', $1",
        "'\\S+\\nend\\n$', ''",
        "'vertices 5', 'vertices 4'",
        "'9 9 vertices', '9 8 vertices'"
    })
    void aFalseOrDamagedCertificateFailsItsRecordAlone(String regex, String replacement) throws IOException {
        solve("--format", "csv");
        edit(proofs, regex, replacement);
        Chi verified = verify();
        assertThat(verified.out())
                .contains("FAILED", "8 records, 1 failed", "7 lower bounds confirmed by a certificate");
        assertThat(verified.code()).isEqualTo(4);
    }

    @Test
    void aFileThatHoldsNoCertificatesIsAnError() throws IOException {
        solve("--format", "csv");
        Files.copy(graphs, proofs, StandardCopyOption.REPLACE_EXISTING);
        assertThat(verify().code()).isEqualTo(1);
        assertThat(verify().err()).containsOnlyOnce("proofs:1: expected chi-certificate");
    }

    @Test
    void certificatesAreFoundInAnyOrderAndUnderAnotherName() throws IOException {
        solve("--format", "jsonl");
        List<String> blocks = new ArrayList<>(List.of(Files.readString(proofs).split("(?<=end\n)")));
        Files.writeString(proofs, String.join("", blocks).replace("graphs%25.g6", "renamed"));
        assertThat(verify("--strict").out()).contains("8 lower bounds confirmed by a certificate");
        Collections.reverse(blocks);
        Files.writeString(proofs, String.join("", blocks));
        assertThat(verify("--strict").out()).contains("8 lower bounds confirmed by a certificate");
    }

    /** CSV puts a quote before such a name, and a certificate does not. */
    @Test
    void namesThatLookLikeFormulasFindTheirCertificates() throws IOException {
        solve("--format", "csv");
        Files.writeString(results, Files.readString(results).replace(graphs.toString(), "'=first"));
        String whole = Files.readString(proofs);
        List<String> blocks = new ArrayList<>(
                List.of(whole.replace(whole.split(" ", -1)[2], "=first").split("(?<=end\n)")));
        Collections.reverse(blocks);
        Files.writeString(proofs, String.join("", blocks));
        assertThat(verify("--strict").out()).contains("8 lower bounds confirmed by a certificate");
    }

    @Test
    void aFalseCertificateOutOfOrderFailsAtItsOwnLine() throws IOException {
        solve("--format", "jsonl");
        edit(proofs, "(cycle \\d+) \\d+", "$1");
        List<String> blocks = new ArrayList<>(List.of(Files.readString(proofs).split("(?<=end\n)")));
        Collections.reverse(blocks);
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(proofs))) {
            packed.write(String.join("", blocks).getBytes(StandardCharsets.US_ASCII));
        }
        long line = String.join("", blocks.subList(0, 5)).lines().count() + 2;
        assertThat(verify("--strict").out())
                .contains("#3: FAILED", "proofs:" + line + ": the cycle is even", "7 lower bounds confirmed by a cert");
    }

    /** The third graph is the 9-cycle. */
    @ParameterizedTest
    @CsvSource({
        "chi-certificate 1 NAME 3 9 9 vertices 2 clique 1 2 0 end, 0",
        "chi-certificate 1 NAME 3 9 9 vertices 4 clique 1 2 3 4 0 end, 4",
        "chi-certificate 1 NAME 3 9 9 vertices 2 clique 1 2, 4",
        "chi-certificate 1 NAME 99 9 9 vertices 2 clique 1 2 0 end, 3",
        "chi-certificate 1 NAME 3 2 1 vertices 2 clique 1 2 0 end, 3",
        "chi-certificate 1 NAME, 1",
        "rubbish, 1"
    })
    void everyCertificateIsReadThoughNoRecordNeedsIt(String extra, int code) throws IOException {
        solve("--format", "jsonl");
        String whole = Files.readString(proofs);
        String text = extra.replace("NAME", whole.split(" ", -1)[2]) + "\n";
        for (String joined : List.of(whole + text, whole.replaceFirst("(?=chi-certificate 1 \\S+ 6 )", text))) {
            Files.writeString(proofs, joined);
            assertThat(verify("--strict").code()).isEqualTo(code);
        }
    }

    @Test
    void aLimitLeavesTheCertificateOfALowerBound() throws IOException {
        graphs = write("hard.g6", Families.random(200, 10_000, 1));
        assertThat(solve("--format", "jsonl", "--time-limit", "0s").code()).isEqualTo(3);
        assertThat(Files.readString(results)).containsPattern("\"certified\":\\d+}");
        assertThat(verify().out()).contains("0 failed");
    }

    @Test
    void certificatesAreNotOverwrittenUnasked() throws IOException {
        Files.writeString(proofs, "precious");
        assertThat(solve().err()).contains("proofs already exists");
        assertThat(solve("--resume").err()).contains("proofs already exists");
        assertThat(Chi.run("solve", graphs, "--certificate", graphs, "--force").err())
                .contains("is also an input");
        assertThat(proofs).hasContent("precious");
        assertThat(Chi.run("solve", graphs, "--certificate", proofs, "--force").code())
                .isZero();
        assertThat(Files.readString(proofs)).startsWith("chi-certificate 1 ").doesNotContain("precious");
    }

    @Test
    void aResumedRunKeepsItsCertificatesInStep() throws IOException {
        solve("--format", "jsonl");
        String whole = Files.readString(proofs);
        Files.writeString(proofs, whole + "chi-certificate 1 half a");
        assertThat(solve("--format", "jsonl", "--resume").code()).isZero();
        assertThat(proofs).hasContent(whole);
        assertThat(Chi.run("solve", graphs, "--coloring", "--format", "jsonl", "--output", results, "--resume")
                        .err())
                .contains("the options have changed");
        edit(proofs, "cycle", "CYCLE");
        assertThat(solve("--format", "jsonl", "--resume").err()).contains("proofs was changed or cut");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void shardsMergeWithTheirCertificates(boolean generated) throws IOException {
        assumeTrue(!generated || Files.isExecutable(Path.of("/bin/sh")), "there is no shell");
        Path damaged = Files.writeString(directory.resolve("damaged.g6"), "Dhc\nD?\nC~\n");
        List<Object> input = generated
                ? List.of("--generator", "cat '" + graphs + "' # {r}/{n}", "--parts", 7)
                : List.of(damaged, graphs);
        List<Object> merge =
                new ArrayList<>(List.of("merge", "--format", "csv", "--output", results, "--certificate", proofs));
        for (int shard = 3; shard >= 1; shard--) {
            List<Object> solve = new ArrayList<>(
                    List.of("solve", "--format", "jsonl", "--coloring", "--explain", "--shard", shard + "/3"));
            solve.addAll(List.of(
                    "--output",
                    directory.resolve("part" + shard),
                    "--certificate",
                    directory.resolve("proof" + shard)));
            solve.addAll(input);
            Chi.run(solve.toArray());
            merge.add(directory.resolve("part" + shard));
        }
        merge.add(directory.resolve("proof2"));
        assertThat(Chi.run(merge.toArray()).code()).isEqualTo(generated ? 0 : 1);
        List<String> indexes = Files.readAllLines(proofs).stream()
                .filter(line -> line.startsWith("chi-"))
                .map(line -> line.split(" ", -1)[3])
                .toList();
        assertThat(String.join("", indexes)).isEqualTo(generated ? "12345678".repeat(7) : "1312345678");
        assertThat(Files.readAllLines(results).get(0))
                .endsWith("message,certified,explanation,explanation_labels,reason");
        if (generated) {
            List<Object> verify = new ArrayList<>(List.of("verify", results, "--certificate", proofs, "--strict"));
            verify.addAll(input);
            Chi verified = Chi.run(verify.toArray());
            assertThat(verified.out()).contains("56 lower bounds confirmed by a certificate");
            assertThat(verified.code()).isZero();
        } else {
            assertThat(verify(damaged).out()).contains("10 lower bounds confirmed by a certificate");
        }
    }

    @Test
    void explainsByName() throws IOException {
        Path exams = Files.writeString(
                directory.resolve("exams.csv"), "source,target\nArt,Bio\nBio,Chem\nChem,Art\nChem,Dance\nDance,Econ\n");
        assertThat(Chi.run("solve", exams, "--explain").out())
                .contains(
                        "These 3 vertices need 3 colors, because every two of them are adjacent.", "Art, Bio, Chem\n");
        assertThat(Chi.run("solve", exams, "--explain", "--format", "jsonl").out())
                .contains(
                        "\"explanation\":[1,2,3],\"explanation_labels\":[\"Art\",\"Bio\",\"Chem\"],\"reason\":\"These");
        Document picture = Jsoup.parse(Chi.run("draw", exams, "--explain").out(), Parser.xmlParser());
        assertThat(picture.select("g.vertex:has(.explanation) > title").eachText())
                .map(title -> title.split(":", -1)[0])
                .containsExactlyInAnyOrder("Art", "Bio", "Chem");
        assertThat(picture.select("g.explanation > path")).hasSize(3);
        assertThat(picture.select(".reason").text()).contains("every two of them are adjacent");
        assertThat(Chi.run("draw", exams, "--explain", "--format", "dot").out().split("explanation=true", -1))
                .hasSize(7);
        assertThat(Chi.run("draw", exams, "--explain", "--format", "graphml")
                        .out()
                        .split("explanation\">true", -1))
                .hasSize(4);
        assertThat(Chi.run("draw", exams).out()).doesNotContain("explanation");
    }

    @ParameterizedTest
    @CsvSource({"AUTO, false", "CHRISTOFIDES, false", "CORNEIL_GRAHAM, false", "AUTO, true"})
    void anExplanationNeedsTheColorsAndIsCriticalIfItSaysSo(Engine engine, boolean edges) {
        Random random = new Random(3);
        int critical = 0;
        try (Solver solver = new Solver(
                Options.defaults().withEngine(engine).withEdges(edges).withExplanations(true))) {
            for (int round = 0; round < 150; round++) {
                Graph graph =
                        Certificates.random(random.nextInt(edges ? 7 : 14), 0.2 + 0.6 * random.nextDouble(), random);
                Result result = solver.solve(graph);
                Explanation why = result.explanation().orElseThrow();
                assertThat(colorsNeeded(graph, why.vertices().stream(), edges)).isEqualTo(result.lower());
                if (why.reason().contains("Without any one")) {
                    critical++;
                    for (int gone : why.vertices()) {
                        assertThat(colorsNeeded(graph, why.vertices().stream().filter(v -> v != gone), edges))
                                .isLessThan(result.lower());
                    }
                }
            }
        }
        assertThat(critical).isPositive();
    }

    private static int colorsNeeded(Graph graph, Stream<Integer> vertices, boolean edges) {
        Graph part = graph.induced(vertices.mapToInt(Integer::intValue).toArray());
        return Certificates.chromaticNumber(edges ? Certificates.lineGraph(part) : part);
    }
}
