package dev.chi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "jsonl", "vertex-csv"})
    void mergedShardsAreTheRecordOfAWholeRun(String format) throws IOException {
        Path graph = named(Families.mycielski(5));
        String options = "--split 7 --threads 1 --coloring --stats --format " + format;
        Chi whole = solve(graph, options, "--certificate", file("whole.cert"));
        assertThat(whole.code()).isZero();
        assertThat(whole.out()).contains("optimal", "exam 22");

        for (int shard = 1; shard <= 3; shard++) {
            assertThat(shard(graph, options, shard).code()).isZero();
            assertThat(file("part-" + shard)).content().contains("bounded");
        }
        Chi merged = merge("--certificate", file("all.cert"));
        assertThat(merged.code()).isZero();
        assertThat(timeless(merged.out())).isEqualTo(timeless(whole.out()));
        assertThat(file("all.cert")).hasSameBinaryContentAs(file("whole.cert"));
        assertThat(merge("--format", "vertex-csv").lines()).hasSize(24);
    }

    @ParameterizedTest
    @CsvSource({"0,0,3", "1,0,1", "5,10,2", "9,9,40", "40,400,1", "40,400,300", "70,1208,2"})
    void verifyAcceptsTheMergeOfAnyGraphAndParts(int order, int size, int parts) throws IOException {
        Path graph = graph6(Families.random(order, size, 1));
        for (int shard = 1; shard <= 3; shard++) {
            assertThat(shard(graph, "--coloring --split " + parts, shard).code())
                    .isZero();
        }
        assertVerified(graph);
    }

    @Test
    void resumingReplacesNoCertificateButItsOwn() throws IOException {
        Path graph = graph6(Families.mycielski(4));
        Object[] run = {"solve", graph, "--split", 3, "--resume", "-o", file("out"), "--certificate", file("own")};
        assertThat(Chi.run(run).code()).isZero();
        assertThat(Chi.run(run).code()).isZero();
        String own = Files.readString(file("own"));

        Files.move(file("out"), file("old"));
        assertThat(Chi.run(run).err()).contains("own already exists");
        assertThat(file("own")).hasContent(own);

        Files.move(file("old"), file("out"));
        run[run.length - 1] = Files.writeString(file("other"), "precious");
        assertThat(Chi.run(run).err()).contains("its certificates did not go to the file that is named now");
        assertThat(file("other")).hasContent("precious");
    }

    @Test
    void anOpenPartLeavesTheResultBoundedUntilItIsRetried() throws IOException {
        Path graph = graph6(Families.mycielski(5));
        String options = "--split 6 --coloring --format jsonl";
        shard(graph, options, 1);
        shard(graph, options, 3);
        assertThat(Chi.run("merge", file("part-1"), file("part-3")).err()).contains("a shard is missing");

        Chi limited = shard(graph, options + " --memory-limit 1k", 2);
        assertThat(limited.code()).isEqualTo(3);
        assertThat(limited.err()).contains("2 parts left open: part #2 at 2..5, part #5 at 2..5; --resume --retry");
        Chi bounded = merge();
        assertThat(bounded.code()).isEqualTo(3);
        assertThat(bounded.out()).contains("\"status\":\"bounded\"", "\"lower\":2,\"upper\":5");

        assertThat(shard(graph, options, 2).code()).isEqualTo(3);
        assertThat(shard(graph, options + " --retry", 2).code()).isZero();
        assertThat(Files.readAllLines(file("part-2"))).hasSize(1);
        assertVerified(graph);
    }

    @Test
    void aKilledRunGoesOnAndCountsEachPartOnce() throws Exception {
        Path graph = graph6(Families.random(85, 1785, 3));
        Path output = file("r.jsonl");
        Object[] command = words(
                "solve",
                graph,
                "--split 64 --threads 1 --coloring --stats --format jsonl --resume -o",
                output,
                "--certificate",
                file("r.cert"));
        Process process = Chi.process(command).start();
        try {
            Path state = file("r.jsonl.resume");
            while (process.isAlive()
                    && !(Files.exists(state) && Files.readString(state).contains("proofs.bytes"))) {
                Thread.sleep(5);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(Chi.run(command).code()).isZero();

        Chi clean = solve(graph, "--split 64 --threads 1 --coloring --stats --format jsonl");
        assertThat(timeless(Files.readString(output)).replace(",\"certified\":13", ""))
                .isEqualTo(timeless(clean.out()));
        assertThat(Chi.run("verify", output, graph, "--strict", "--certificate", file("r.cert"))
                        .code())
                .isZero();
    }

    @Test
    void partsOfAnotherCutAreNeverJoined() throws IOException {
        Path graph = graph6(Families.random(40, 400, 1));
        shard(graph, "--split 6", 1);
        shard(graph, "--split 6", 2);
        assertThat(shard(graph, "--split 7", 2).err()).contains("the options have changed");

        graph6(Families.random(40, 400, 2));
        assertThat(shard(graph, "--split 6", 2).err()).contains("the input has changed");
        shard(graph, "--split 6", 3);
        Chi merged = merge("-o", file("all"));
        assertThat(merged.code()).isEqualTo(2);
        assertThat(merged.err()).contains("is foreign");
        assertThat(file("all")).doesNotExist();
    }

    @Test
    void mergeHasNoProofsThatTheShardsDidNotKeep() throws IOException {
        solve(graph6(Families.mycielski(5)), "--split 3 -o", file("one"));
        assertThat(Chi.run("merge", file("one"), "--certificate", file("all.cert"))
                        .err())
                .contains("without --certificate");
    }

    @ParameterizedTest
    @CsvSource({
        "--split 0, from 1 to 65536 parts",
        "--split 65537, from 1 to 65536 parts",
        "--split 2 --edges, cannot go with --edges",
        "--split 2 --engine christofides, leave out --engine",
        "--split 2 --preset thesis, leave out --engine and --preset",
        "--split 2 --report r.html, cannot go with --split"
    })
    void refusesOptionsThatMakeNoSense(String options, String reason) throws IOException {
        assertRefused(solve(graph6(Families.cycle(5)), options), reason);
    }

    @Test
    void refusesAnythingButOneGraph() throws IOException {
        Path one = graph6(Families.cycle(5));
        assertRefused(solve(Files.writeString(file("two.g6"), "DUW\nDUW\n"), "--split 2"), "two.g6 has more");
        assertRefused(solve(one, "--split 2", file("two.g6")), "not 2 files");
        assertRefused(Chi.run("solve", "--split", 2, "--generator", "echo DUW"), "--generator makes many");
        assertRefused(solve(graph6(Families.cycle(4_099)), "--split 2"), "at most 4096 can be split");

        Chi damaged = solve(Files.writeString(file("bad.col"), "p edge 3 1\ne 1 x\n"), "--split 2");
        assertThat(damaged.code()).isEqualTo(1);
        assertThat(damaged.err()).contains("bad.col:2");
    }

    private static void assertRefused(Chi run, String reason) {
        assertThat(run.err()).contains(reason);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    private void assertVerified(Path graph) throws IOException {
        Chi merged = merge("--format", "jsonl", "-o", file("all.jsonl"), "--certificate", file("all.cert"));
        assertThat(merged.code()).as(merged.err()).isZero();
        assertThat(file("all.jsonl")).content().hasLineCount(1).contains("optimal");
        Chi verified = Chi.run("verify", file("all.jsonl"), graph, "--strict", "--certificate", file("all.cert"));
        assertThat(verified.code()).as(verified.out() + verified.err()).isZero();
    }

    private Chi shard(Path graph, String options, int number) {
        Path output = file("part-" + number);
        return solve(
                graph,
                options + " --resume --shard " + number + "/3 -o",
                output,
                "--certificate",
                file(output.getFileName() + ".cert"));
    }

    /** Names all the shards' files, as a pattern in a shell would. */
    private Chi merge(Object... options) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            Object[] shards = files.filter(file -> file.getFileName().toString().startsWith("part-"))
                    .toArray();
            return Chi.run(words("merge", shards, options));
        }
    }

    private static Chi solve(Path graph, String options, Object... more) {
        return Chi.run(words("solve", graph, options, more));
    }

    /** Splits texts at their spaces, spreads arrays, and keeps paths whole. */
    private static Object[] words(Object... items) {
        List<Object> words = new ArrayList<>();
        for (Object item : items) {
            if (item instanceof Object[] several) {
                words.addAll(List.of(words(several)));
            } else {
                words.addAll(item instanceof String text ? List.of(text.split(" ")) : List.of(item));
            }
        }
        return words.toArray();
    }

    private static String timeless(String output) {
        return output.replaceAll(" +[\\d.]+ [nµum]?s\\b|\\d+\\.\\d+(E-\\d+)?", "");
    }

    private Path graph6(Graph graph) throws IOException {
        return Files.writeString(file("graph.g6"), Graph6.encode(graph) + "\n");
    }

    private Path named(Graph graph) throws IOException {
        StringBuilder edges = new StringBuilder("source,target\n");
        for (int v = 0; v < graph.order(); v++) {
            for (int u : graph.neighbors(v)) {
                edges.append(u < v ? "exam " + u + ",exam " + v + "\n" : "");
            }
        }
        return Files.writeString(file("exams.csv"), edges);
    }

    private Path file(String name) {
        return directory.resolve(name);
    }
}
