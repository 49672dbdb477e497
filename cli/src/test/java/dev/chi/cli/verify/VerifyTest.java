package dev.chi.cli.verify;

import static dev.chi.cli.Samples.GROETZSCH;
import static dev.chi.cli.Samples.K4;
import static dev.chi.cli.Samples.PENTAGON;
import static dev.chi.cli.Samples.SQUARE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.Chi;
import dev.chi.cli.Samples;
import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyTest {
    private static final String STAR = "Cs\n";
    private static final String SQUARE_RECORD = "{'source':'-','index':1,'n':4,'m':4,'status':'optimal','chi':2,"
            + "'lower':2,'upper':2,'clique':[1,2],'coloring':[1,2,1,2]}\n";

    @TempDir
    Path directory;

    @Test
    void resultsMayBeCompressed() throws IOException {
        Path graphs = Samples.write(directory, "g.g6", K4, PENTAGON);
        Path results = directory.resolve("results.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(results))) {
            out.write(Chi.run("solve", graphs, "--coloring", "--format", "csv")
                    .out()
                    .getBytes(StandardCharsets.UTF_8));
        }
        assertThat(Chi.run("verify", results, graphs).out()).contains("2 records, 0 failed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl"})
    void findsAgainWhatHasNoWitnessUnlessStrict(String format) throws IOException {
        Path graphs = Samples.write(directory, "g.g6", "?\n", K4, PENTAGON, GROETZSCH);
        Path named = Samples.write(directory, "exams.csv", "Algebra,Géo\nGéo,\"Law, public\"\n");
        String saved = Chi.run("solve", graphs, named, "--coloring", "--stats", "--format", format)
                .out();
        Path results = Files.writeString(directory.resolve("results"), saved, StandardCharsets.UTF_16);
        Chi run = Chi.run("verify", results, graphs, named);
        assertThat(run.out())
                .contains("5 records, 0 failed", "5 upper bounds confirmed", "5 chromatic numbers confirmed")
                .contains("1 lower bound confirmed by a proof that was found again");
        assertThat(run.code()).isZero();
        for (String option : List.of("--strict", "--time-limit=0s")) {
            Chi without = Chi.run("verify", results, graphs, named, option);
            assertThat(without.out())
                    .contains("#4: lower bound 4", "4 chromatic numbers confirmed", "1 lower bound not rechecked");
            assertThat(without.code()).isEqualTo(3);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [1,2,1,2] | [1,2,2,1]     | both have color 1
            [1,2,1,2] | [1,2,1,3]     | not from 1 to 2
            [1,2,1,2] | [1,2,1]       | 3 entries
            [1,2],    | [1,3],        | not adjacent
            [1,2],    | [1,1],        | not adjacent
            [1,2],    | [1,5],        | not from 1 to 4
            [1,2],    | [1],          | the clique has 1
            'chi':2   | 'chi':3       | does not go with
            'lower':2 | 'lower':3     | impossible
            'm':4     | 'm':5         | the graph has n = 4 and m = 4
            'm':4     | 'm':4,'labels':['a'] | labels
            'm':4     | 'm':4,'certified':3 | certified is 3
            'm':4     | 'm':4,'explanation':[1,3] | need fewer than 2
            'm':4     | 'm':4,'explanation':[1,1] | not a set
            'm':4     | 'm':4,'explanation':[1,2],'explanation_labels':['a','b'] | explanation_labels
            'chi':2,'lower':2,'upper':2 | 'chi':3,'lower':3,'upper':3 | the coloring uses 2
            """)
    void catchesEachFalseClaim(String truth, String lie, String fault) throws IOException {
        assertThat(verify(SQUARE_RECORD, SQUARE).code()).isZero();
        Chi run = verify(SQUARE_RECORD.replace(truth, lie), SQUARE);
        assertThat(run.out()).contains("FAILED", fault);
        assertThat(run.code()).isEqualTo(4);
    }

    /** Each record is about the star with three edges, and would pass without the field that is named. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'optimal','chi':2,'lower':2,'upper':2,'max_degree':null          | has no max_degree
            'optimal','chi':2,'lower':2,'upper':2,'edges':[[2,3]]            | edges cannot be checked
            'optimal','chi':2,'lower':2,'upper':2,'explanation_labels':['x'] | explanation_labels cannot be checked
            'optimal','chi':2,'lower':2,'upper':2,'sizes':[2,2]              | sizes cannot be checked
            'colored','colors':2,'chi':1                                     | chi cannot be checked
            'colored','colors':2,'omega':3                                   | omega cannot be checked
            'colored','colors':2,'of':'complement'                           | of cannot be checked
            """)
    void refusesAClaimThatItsRecordCannotMake(String fields, String fault) throws IOException {
        Chi run = verify("{'source':'-','index':1,'n':4,'m':3,'status':" + fields + "}", STAR);
        assertThat(run.err()).contains(fault);
        assertThat(run.code()).isEqualTo(1);
    }

    @Test
    void refusesAColumnThatIsGivenTwice() throws IOException {
        String table = "source,index,n,m,status,chi,lower,upper,,,NAME\n-,1,4,3,optimal,CHI,2,2,,,2\n";
        assertThat(verify(table.replace("CHI", "2"), STAR).code()).isZero();
        assertThat(verify(table.replace("CHI", "1").replace("NAME", "chi"), STAR)
                        .code())
                .isEqualTo(1);
    }

    @Test
    void aRecordOfColorIsOfNoDerivedGraph() throws IOException {
        String record = "{'source':'-','index':1,'n':4,'m':3,'status':'colored','colors':2,'coloring':[1,2,2,2]}";
        assertThat(verify(record, STAR).code()).isZero();
        assertThat(verify(record, STAR, "--of=complement").code()).isEqualTo(4);
    }

    @Test
    void oneInputDoesNotStandForTwoFiles() throws IOException {
        String present = SQUARE_RECORD.replace("'-'", "'" + directory.resolve("g.g6") + "'");
        String absent = SQUARE_RECORD.replace("'-'", "'elsewhere/g.g6'");
        assertThat(verify(absent, SQUARE).code()).isZero();
        assertThat(verify(present + absent, SQUARE).code()).isEqualTo(1);
        Chi run = verify(absent + present, SQUARE);
        assertThat(run.err()).contains("earlier records of another name");
        assertThat(run.code()).isEqualTo(1);
    }

    @Test
    void fourColorsForThePentagonAreFalse() throws IOException {
        String record = "{'source':'-','index':1,'n':5,'m':5,'status':'optimal','chi':4,'lower':4,'upper':4,"
                + "'coloring':[1,2,1,3,4]}";
        Chi run = verify(record, PENTAGON);
        assertThat(run.out()).contains("FAILED", "a coloring with fewer").doesNotContain("both sides");
        assertThat(run.code()).isEqualTo(4);
        assertThat(verify(record, PENTAGON, "--strict").code()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void bareBoundsPassExactlyIfTheyAreTrue(boolean edges) throws IOException {
        Random random = new Random(5);
        StringBuilder graphs = new StringBuilder();
        StringBuilder records = new StringBuilder();
        List<String> wrong = new ArrayList<>();
        for (int index = 1; index <= 300; index++) {
            Graph graph = Certificates.random(random.nextInt(edges ? 7 : 20), 0.2 + 0.5 * random.nextDouble(), random);
            int chi = Certificates.chromaticNumber(edges ? Certificates.lineGraph(graph) : graph);
            int items = edges ? (int) graph.size() : graph.order();
            int lower = Math.max(0, Math.min(items, chi - 1 + random.nextInt(3)));
            int upper = Math.min(items, lower + random.nextInt(2));
            graphs.append(Graph6.encode(graph)).append('\n');
            records.append("{'source':'-','index':%d,'n':%d,'m':%d,'status':'bounded','lower':%d,'upper':%d%s}\n"
                    .formatted(
                            index,
                            graph.order(),
                            graph.size(),
                            lower,
                            upper,
                            edges ? ",'max_degree':" + graph.maxDegree() : ""));
            if (chi < lower || chi > upper) {
                wrong.add("- #" + index);
            }
        }
        Chi run = verify(records.toString(), graphs.toString());
        assertThat(run.lines().stream().filter(line -> line.contains("FAILED")).map(line -> line.split(":", -1)[0]))
                .isNotEmpty()
                .containsExactlyElementsOf(wrong);
        assertThat(run.out()).doesNotContain("not rechecked");
    }

    @Test
    void certifiedIsALowerBoundEvenWithoutItsCertificate() throws IOException {
        String record = "{'source':'-','index':1,'n':5,'m':5,'status':'bounded','lower':2,'upper':4,"
                + "'coloring':[1,2,1,3,4],'certified':4}";
        assertThat(verify(record, PENTAGON).code()).isEqualTo(4);
        assertThat(verify(record, PENTAGON, "--strict").code()).isEqualTo(3);
        assertThat(verify(record.replace("'certified':4", "'certified':3"), PENTAGON)
                        .code())
                .isZero();
    }

    @Test
    void theTimeLimitLeavesAHardBoundUnchecked() throws IOException {
        String record = "{'source':'-','index':1,'n':200,'m':10000,'status':'bounded','lower':22,'upper':60}";
        Chi run = verify(record, Graph6.encode(Families.random(200, 10_000, 1)) + "\n", "--time-limit=200ms");
        assertThat(run.out()).contains("lower bound 22 not rechecked: the search reached --time-limit");
        assertThat(run.code()).isEqualTo(3);
    }

    @Test
    void recordsMayComeInAnyOrderAndTheirDirectoryMayHaveMoved() throws IOException {
        Path before = directory.resolve("before");
        Samples.write(Files.createDirectories(before.resolve("a")), "g.g6", K4, PENTAGON, SQUARE);
        Samples.write(Files.createDirectories(before.resolve("b")), "g.g6", GROETZSCH, K4);
        List<String> records =
                new ArrayList<>(Chi.run("solve", before, "--format=jsonl").lines());
        Path after = Files.move(before, directory.resolve("after"));
        for (int seed = 0; seed < 8; seed++) {
            Collections.shuffle(records, new Random(seed));
            Chi run = Chi.run("verify", Files.write(directory.resolve("results"), records), after);
            assertThat(run.out()).contains("5 chromatic numbers confirmed");
            assertThat(run.code()).isZero();
        }
    }

    @Test
    void doesNotPassWhatItCouldNotCheck() throws IOException {
        String bare = SQUARE_RECORD.replace(",'coloring':[1,2,1,2]", "");
        assertThat(verify(bare, SQUARE).code()).isZero();
        assertThat(verify(bare, SQUARE, "--strict").code()).isEqualTo(3);
        Chi cut = verify(SQUARE_RECORD + SQUARE_RECORD.substring(0, 30), SQUARE + SQUARE);
        assertThat(cut.err()).contains("results:2: ");
        assertThat(cut.out()).contains("1 graph without a record");
        assertThat(cut.code()).isEqualTo(1);
        assertThat(verify(SQUARE_RECORD.replace("'index':1", "'index':2"), SQUARE)
                        .err())
                .contains("only 1 record");
    }

    @Test
    void takesOneShardOrAllOfThemJoined() throws IOException {
        Path graphs = Samples.write(directory, "g.g6", K4, PENTAGON, SQUARE);
        String first = Chi.run("solve", graphs, "--coloring", "--format=csv", "--shard=1/2")
                .out();
        String second = Chi.run("solve", graphs, "--coloring", "--format=csv", "--shard=2/2")
                .out();
        Path one = Samples.write(directory, "one.csv", first);
        assertThat(Chi.run("verify", one, graphs).code()).isEqualTo(1);
        assertThat(Chi.run("verify", "--partial", one, graphs).code()).isZero();
        assertThat(Chi.run("verify", Samples.write(directory, "all.csv", first, second), graphs)
                        .code())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl"})
    void damagedResultsNeverCrashIt(String format) throws IOException {
        Path graphs = Samples.write(directory, "g.g6", K4, PENTAGON);
        String saved = Chi.run("solve", graphs, "--coloring", "--stats", "--format", format)
                .out();
        String noise = "\"',[]{}:-09 \n\\x";
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            StringBuilder damaged = new StringBuilder(saved);
            int at = random.nextInt(saved.length());
            damaged.replace(at, at + random.nextInt(3), String.valueOf(noise.charAt(random.nextInt(noise.length()))));
            Chi run = Chi.run("verify", Samples.write(directory, "results", damaged.toString()), graphs);
            assertThat(run.err()).as(damaged.toString()).doesNotContain("internal error");
        }
    }

    private Chi verify(String records, String graphs, String... options) throws IOException {
        List<Object> command = new ArrayList<>(List.of(
                "verify",
                Samples.write(directory, "results", records.replace('\'', '"')),
                Samples.write(directory, "g.g6", graphs)));
        command.addAll(List.of(options));
        return Chi.run(command.toArray());
    }
}
