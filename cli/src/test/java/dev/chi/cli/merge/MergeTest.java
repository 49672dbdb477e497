package dev.chi.cli.merge;

import static dev.chi.cli.Samples.GROETZSCH;
import static dev.chi.cli.Samples.K4;
import static dev.chi.cli.Samples.PENTAGON;
import static dev.chi.cli.Samples.SQUARE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.Chi;
import dev.chi.cli.Released;
import dev.chi.cli.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    @TempDir
    Path directory;

    private List<Object> files;
    private List<Object> generator;

    @BeforeEach
    void writeInputs() throws IOException {
        Random random = new Random(1);
        List<String> kinds = List.of(SQUARE, PENTAGON, K4, GROETZSCH, "?\n");
        StringBuilder many = new StringBuilder();
        for (int i = 0; i < 200; i++) {
            many.append(kinds.get(random.nextInt(kinds.size())));
        }
        Path graphs = Samples.write(directory, "a, \"many\".g6", many.toString());
        files = List.of(
                Samples.write(directory, "z.csv", "from,to\nAnn,Bo\nBo,Cy\nCy,Ann\n"),
                graphs,
                Samples.write(directory, "last.g6", K4, "I??\n"));
        // Every fifth part is empty.
        generator = List.of("--parts=14", "--generator", "tail -n +{r} '" + graphs + "' | head -n $(({r} % 5 * 3))");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "count",
                "count --format=csv",
                "count --format=jsonl",
                "solve --coloring",
                "solve --format=csv --coloring",
                "solve --format=jsonl --edges",
                "solve --format=vertex-csv",
                "filter --chi=3:",
                "color --colors=3",
                "color --colors=a,b,c --format=csv --balance",
                "color --colors=3 --format=jsonl",
                "polynomial --format=csv --at=-1",
                "polynomial",
                "convert --to=graphml",
                "convert --to=sparse6"
            })
    void shardsMergeIntoTheWholeRun(String command) throws IOException {
        // An edge list cannot be followed by graph6.
        for (List<Object> input : List.of(command.startsWith("filter") ? files.subList(1, 3) : files, generator)) {
            Chi whole = run(command, input);
            Chi merged = Chi.run("merge", shard(command, input, 3), shard(command, input, 1), shard(command, input, 2));
            assertThat(timeless(merged.out())).isEqualTo(timeless(whole.out()));
            assertThat(merged.err()).isEmpty();
            assertThat(merged.code()).isEqualTo(whole.code());

            deleteStates();
            if (command.matches("count|solve --coloring|.*graphml")) {
                assertRefused("without " + path(1) + ".resume", path(1), path(2), path(3));
            } else if (command.matches(".*=(csv|jsonl).*")) {
                Chi unchecked = Chi.run("merge", path(2), path(3), path(1));
                assertThat(timeless(unchecked.out())).isEqualTo(timeless(whole.out()));
                assertThat(unchecked.err()).contains("without a .resume file");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "count",
                "solve --coloring",
                "solve --edges --coloring",
                "color --colors=a,b,c --balance",
                "polynomial --at=-1,3"
            })
    void csvAndJsonLinesTurnIntoEachOther(String command) {
        for (String[] way : new String[][] {{"csv", "jsonl"}, {"jsonl", "csv"}}) {
            for (int number = 1; number <= 3; number++) {
                shard(command + " --format=" + way[0], files, number);
            }
            assertThat(timeless(Chi.run("merge", path(1), path(2), path(3), "--format", way[1])
                            .out()))
                    .isEqualTo(
                            timeless(run(command + " --format=" + way[1], files).out()));
        }
    }

    @Test
    void anErrorThatComesFirstChangesNoColumn() throws IOException {
        List<Object> input =
                List.of(Samples.write(directory, "bad.g6", "I??\n", K4, PENTAGON), "--input-format=graph6");
        for (int number = 1; number <= 3; number++) {
            shard("solve --edges --format=jsonl", input, number);
        }
        assertThat(timeless(Chi.run("merge", path(1), path(2), path(3), "--format=csv")
                        .out()))
                .isEqualTo(timeless(run("solve --edges --format=csv", input).out()));
    }

    @Test
    void refusesShardsThatAreNotOneWholeRun() throws IOException {
        String command = "solve --format=csv";
        for (int number = 1; number <= 3; number++) {
            shard(command, files, number);
        }
        assertThat(Chi.run("merge", path(1), path(1) + ".resume", path(2), path(3))
                        .lines())
                .hasSize(204);
        assertRefused("missing", path(1), path(3));
        assertRefused("repeated", path(1), path(2), path(2), path(3));
        Files.copy(path(2), path(4));
        Files.copy(Path.of(path(2) + ".resume"), Path.of(path(4) + ".resume"));
        assertRefused("2/3 is repeated", path(1), path(2), path(4));

        Files.writeString(path(4), Files.readString(path(2)).replace("optimal,4", "optimal,5"));
        assertRefused("changed or cut", path(1), path(4), path(3));
        assertRefused("foreign", path(1), shard(command + " --edges", files, 2), path(3));
        assertRefused("foreign", path(1), shard("count", files, 2), path(3));
        assertRefused("foreign", path(1), shard(command, files.subList(0, 2), 2), path(3));
        Samples.write(directory, "z.csv", "from,to\nAnn,Bo\nBo,Cy\nCy,Dan\n");
        assertRefused("foreign", path(1), shard(command, files, 2), path(3));

        deleteStates();
        assertRefused("missing", path(1), path(3));
        Files.writeString(path(2), Files.readString(path(2)).substring(0, 1000));
        assertRefused("unfinished", path(1), path(2), path(3));
    }

    @Test
    void aShardWithAFailedPartIsUnfinished() {
        List<Object> failing = List.of("--parts=6", "--generator", "echo Dhc; [ {r} != 4 ]");
        for (int number = 1; number <= 3; number++) {
            shard("count", failing, number);
        }
        assertRefused(path(2) + " is unfinished", path(1), path(2), path(3));
    }

    @Test
    void takesTheShardsOfTheFirstRelease() throws IOException {
        Released.copy("shards", directory);
        Released.copy("interrupted", directory);
        assertThat(released("count.csv").out()).isEqualTo(whole("count.csv"));
        assertThat(released("count.txt", "--format=csv").out()).isEqualTo(whole("count.csv"));
        assertThat(released("count.jsonl", "--format=csv").out()).isEqualTo(whole("count.csv"));
        assertThat(timeless(released("solve.csv").out())).isEqualTo(timeless(whole("solve.csv")));
        assertThat(released("solve.jsonl").lines()).hasSize(82);
        Chi filtered = released("filter.g6");
        assertThat(filtered.lines())
                .containsExactlyInAnyOrderElementsOf(whole("filter.g6").lines().toList());
        assertThat(filtered.err()).contains("not in input order");

        Path state = directory.resolve("shards/2-solve.csv.resume");
        Files.copy(directory.resolve("interrupted/solve-shard.csv.resume"), state, StandardCopyOption.REPLACE_EXISTING);
        assertThat(released("solve.csv").code()).isEqualTo(2);
    }

    @Test
    void aGeneratorsOwnOptionsAreNotTakenForChis() {
        List<Object> input = List.of("--parts=3", "--generator", ": --split 4 --by n {r}; echo '" + K4.strip() + "'");
        String command = "count --format=csv";
        Chi merged = Chi.run("merge", shard(command, input, 1), shard(command, input, 2), shard(command, input, 3));
        assertThat(merged.lines()).containsExactly("chi,graphs", "4,3");
    }

    @Test
    void aNegatedOptionMayNotChangeOnResuming() {
        List<Object> input = List.of("--resume", "--output=" + path(1), files.get(0));
        assertThat(run("solve --no-merge-names", input).code()).isZero();
        assertThat(run("solve", input).err()).contains("the options have changed");
    }

    /** A record starts with its source, which only a relative name can make look like this. */
    @ParameterizedTest
    @ValueSource(strings = {" a.g6", "'=x.g6", "source,index,x.g6"})
    void anOddNameLosesNoRecordOrCertificate(String name) throws Exception {
        Samples.write(directory, name, K4, SQUARE, PENTAGON);
        for (int shard = 1; shard <= 2; shard++) {
            Process process = Chi.process(
                            "solve",
                            name,
                            "--format=csv",
                            "--shard=" + shard + "/2",
                            "-o",
                            path(shard),
                            "--certificate=proofs-" + shard)
                    .directory(directory.toFile())
                    .start();
            assertThat(process.waitFor()).isZero();
        }
        Path proofs = directory.resolve("proofs");
        assertThat(Chi.run("merge", path(1), path(2), "--certificate", proofs).lines())
                .hasSize(4);
        assertThat(Files.readAllLines(proofs))
                .filteredOn(line -> line.startsWith("chi-"))
                .hasSize(3);
    }

    private Chi released(String name, Object... options) {
        List<Object> args = new ArrayList<>(List.of(options));
        for (int number = 3; number >= 1; number--) {
            args.add(directory.resolve("shards/" + number + "-" + name));
        }
        return run("merge", args);
    }

    private String whole(String name) throws IOException {
        return Files.readString(directory.resolve("shards/whole-" + name));
    }

    private void deleteStates() throws IOException {
        for (int number = 1; number <= 3; number++) {
            Files.delete(Path.of(path(number) + ".resume"));
        }
    }

    private Path path(int number) {
        return directory.resolve("shard-" + number);
    }

    private Path shard(String command, List<Object> input, int number) {
        run(command + " --force --shard=" + number + "/3 --output=" + path(number), input);
        return path(number);
    }

    private static Chi run(String command, List<Object> more) {
        List<Object> args = new ArrayList<>(List.of(command.split(" ", -1)));
        args.addAll(more);
        return Chi.run(args.toArray());
    }

    private static void assertRefused(String reason, Object... shards) {
        Chi run = run("merge", List.of(shards));
        assertThat(run.err()).contains(reason);
        assertThat(run.out()).isEmpty();
        assertThat(run.code()).isEqualTo(2);
    }

    private static List<String> timeless(String text) {
        return Samples.timeless(text.replaceAll("(?m)^latency.*\n|^.* graphs/s\n| +[\\d.]+ [nµm]?s\\)?$", ""));
    }
}
