package dev.chi.cli.verify;

import static dev.chi.cli.Samples.PENTAGON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.Chi;
import dev.chi.cli.Samples;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColorRecordsTest {
    private static final String FIXED_ENDS = "p edge 3 2\ne 1 2\ne 2 3\nf 1 1\nf 3 2\n";

    @TempDir
    Path directory;

    /** Each row has the fields of a record about the pentagon, the options, and the exit codes without and with --strict. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'colored','colors':3,'coloring':[1,2,1,2,3],'sizes':[2,2,1]     |            | 0 | 0
            'colored','colors':5,'coloring':[1,2,3,4,5]                     |            | 4 | 3
            'colored','colors':5,'coloring':[1,2,3,4,5]                     | --colors=5 | 0 | 0
            'colored','colors':3,'coloring':[1,2,1,2,4]                     |            | 4 | 4
            'colored','colors':3,'coloring':['a','b','a','b','c']           |            | 1 | 1
            'colored','colors':3,'coloring':[1,2,1,2,3],'sizes':[2,1,2]     |            | 4 | 4
            'colored','colors':4,'coloring':[1,2,1,2,3],'sizes':[2,2,1]     | --colors=4 | 4 | 4
            'colored','colors':3,'coloring':[1,2,1,2,3],'certified':4       |            | 4 | 4
            'colored','colors':3,'coloring':[1,2,1,2,3],'minimal':true      |            | 4 | 4
            'colored','colors':3                                            | --colors=3 | 0 | 3
            'colored','colors':2                                            | --colors=2 | 4 | 3
            'unknown','colors':5,'coloring':[1,2,3,4,5],'lower':3           |            | 0 | 0
            'unknown','colors':5,'coloring':[1,2,3,4,5],'lower':4           |            | 4 | 3
            'unknown','colors':4,'coloring':[1,2,3,4,2],'lower':5           |            | 4 | 4
            'unknown','colors':2                                            | --colors=2 | 0 | 0
            'impossible','colors':2,'clash':[1,2,3,4,5],'minimal':true      | --colors=2 | 0 | 3
            'impossible','colors':2                                         | --colors=2 | 0 | 3
            'impossible','colors':3,'clash':[1,2,3,4,5]                     | --colors=3 | 4 | 3
            'impossible','colors':2,'clash':[1,2,3,4]                       | --colors=2 | 4 | 3
            'impossible','colors':1,'clash':[1,2,3],'minimal':false         | --colors=1 | 0 | 3
            'impossible','colors':1,'clash':[1,2,3],'minimal':true          | --colors=1 | 4 | 4
            'impossible','colors':1000000,'clash':[1,2,3]                   | --colors=1000000 | 4 | 3
            """)
    void judgesEachClaim(String fields, String option, int code, int strictCode) throws IOException {
        String record = "{'source':'-','index':1,'n':5,'m':5,'status':" + fields + "}\n";
        List<String> options = new ArrayList<>(option == null ? List.of() : List.of(option));
        assertThat(verify(record, PENTAGON, options).code()).isEqualTo(code);
        options.add("--strict");
        assertThat(verify(record, PENTAGON, options).code()).isEqualTo(strictCode);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl"})
    void listsInTheFileHoldAfterARecordOfSolve(String format) throws IOException {
        String free = "p edge 3 2\ne 1 2\ne 2 3\n";
        Path graphs = Samples.write(directory, "g.col", free, free);
        String records = Chi.run("solve", graphs, "--coloring", "--shard=1/2", "--format", format)
                        .out()
                + Chi.run("color", graphs, "--colors=2", "--format", format)
                        .out()
                        .replaceFirst(".*(,1,3,2,|\"index\":1).*\n", "");
        assertThat(verify(records, free + free, List.of("--colors=2")).code()).isZero();
        Chi listed = verify(records, free + FIXED_ENDS, List.of("--colors=2"));
        assertThat(listed.out()).contains("#2: FAILED", "may not take");
        assertThat(listed.code()).isEqualTo(4);
        Chi badLineThatSolveIgnores = verify(records, free + "f 9 x\n" + FIXED_ENDS, List.of("--colors=2"));
        assertThat(badLineThatSolveIgnores.out()).contains("1 chromatic number confirmed", "#2: FAILED");
    }

    @Test
    void clashesPassExactlyIfBacktrackingAgrees() throws IOException {
        Random random = new Random(7);
        StringBuilder graphs = new StringBuilder();
        StringBuilder records = new StringBuilder();
        List<String> verdicts = new ArrayList<>();
        for (int index = 1; index <= 600; index++) {
            Graph graph = Certificates.random(2 + random.nextInt(4), 0.8, random);
            graphs.append("p edge " + graph.order() + " " + graph.size() + "\n");
            Certificates.edges(graph).forEach(e -> graphs.append("e " + (e[0] + 1) + " " + (e[1] + 1) + "\n"));
            Map<Integer, List<Integer>> lists = new HashMap<>();
            for (int v = 1; v <= graph.order(); v++) {
                if (random.nextBoolean()) {
                    lists.put(v, List.of(1 + random.nextInt(3), 1 + random.nextInt(2)));
                    graphs.append("f " + v + " " + lists.get(v).get(0) + " "
                            + lists.get(v).get(1) + "\n");
                }
            }
            List<Integer> clash =
                    IntStream.rangeClosed(1, graph.order()).boxed().toList();
            records.append(
                    "{'source':'-','index':%d,'n':%d,'m':%d,'status':'impossible','colors':3,'clash':%s,'constrained':%s,'minimal':true}\n"
                            .formatted(index, graph.order(), graph.size(), clash, lists.keySet()));
            if (colorable(graph, clash, lists, new HashMap<>())) {
                verdicts.add("- #" + index + ": FAILED: it is said to be impossible");
            } else if (!minimal(graph, clash, lists)) {
                verdicts.add("- #" + index + ": FAILED: the clash is not minimal");
            }
        }
        Chi run = verify(records.toString(), graphs.toString(), List.of("--colors=3"));
        assertThat(run.lines().stream()
                        .filter(line -> line.contains("FAILED"))
                        .map(line -> line.replaceAll("(,|: it does).*", "")))
                .containsExactlyElementsOf(verdicts);
        assertThat(run.out())
                .contains("not minimal", "impossible cases confirmed")
                .doesNotContain("not rechecked");

        Path input = directory.resolve("g.col");
        String own = Chi.run("color", input, "--colors=3", "--balance", "--format=csv")
                .out();
        assertThat(Chi.run("verify", Samples.write(directory, "own.csv", own), input, "--colors=3")
                        .code())
                .isZero();
    }

    private static boolean minimal(Graph graph, List<Integer> clash, Map<Integer, List<Integer>> lists) {
        return clash.stream().allMatch(gone -> {
            Map<Integer, List<Integer>> fewer = new HashMap<>(lists);
            return colorable(graph, clash.stream().filter(v -> !v.equals(gone)).toList(), lists, new HashMap<>())
                    && (fewer.remove(gone) == null || colorable(graph, clash, fewer, new HashMap<>()));
        });
    }

    private static boolean colorable(
            Graph graph, List<Integer> open, Map<Integer, List<Integer>> lists, Map<Integer, Integer> done) {
        if (open.isEmpty()) {
            return true;
        }
        int v = open.get(0);
        for (int color : lists.getOrDefault(v, List.of(1, 2, 3))) {
            Map<Integer, Integer> next = new HashMap<>(done);
            next.put(v, color);
            if (done.keySet().stream().noneMatch(u -> done.get(u) == color && graph.adjacent(u - 1, v - 1))
                    && colorable(graph, open.subList(1, open.size()), lists, next)) {
                return true;
            }
        }
        return false;
    }

    private Chi verify(String records, String graphs, List<String> options) throws IOException {
        List<Object> command = new ArrayList<>(List.of(
                "verify",
                Samples.write(directory, "results", records.replace('\'', '"')),
                Samples.write(directory, graphs.startsWith("p") ? "g.col" : "g.g6", graphs)));
        command.addAll(options);
        return Chi.run(command.toArray());
    }
}
