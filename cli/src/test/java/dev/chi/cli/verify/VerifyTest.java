package dev.chi.cli.verify;

import static dev.chi.cli.Samples.GROETZSCH;
import static dev.chi.cli.Samples.K4;
import static dev.chi.cli.Samples.PENTAGON;
import static dev.chi.cli.Samples.SQUARE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.Chi;
import dev.chi.cli.Samples;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyTest {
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
    void confirmsWhatHasAWitnessAndNamesWhatHasNone(String format) throws IOException {
        Path graphs = Samples.write(directory, "g.g6", "?\n", K4, PENTAGON, GROETZSCH);
        Path named = Samples.write(directory, "exams.csv", "Algebra,Géo\nGéo,\"Law, public\"\n");
        String saved = Chi.run("solve", graphs, named, "--coloring", "--stats", "--format", format)
                .out();
        Path results = Files.writeString(directory.resolve("results"), saved, StandardCharsets.UTF_16);
        Chi run = Chi.run("verify", results, graphs, named);
        assertThat(run.out())
                .contains("#4: lower bound 4", "5 records, 0 failed", "5 upper bounds confirmed")
                .contains("4 chromatic numbers confirmed", "1 lower bound not rechecked");
        assertThat(run.code()).isZero();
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
            'chi':2,'lower':2,'upper':2 | 'chi':3,'lower':3,'upper':3 | the coloring uses 2
            """)
    void catchesEachFalseClaim(String truth, String lie, String fault) throws IOException {
        assertThat(verify(SQUARE_RECORD, SQUARE).code()).isZero();
        Chi run = verify(SQUARE_RECORD.replace(truth, lie), SQUARE);
        assertThat(run.out()).contains("FAILED", fault);
        assertThat(run.code()).isEqualTo(4);
    }

    @Test
    void doesNotConfirmThreeColorsForABipartiteGraph() throws IOException {
        String record = "{'source':'-','index':1,'n':4,'m':4,'status':'optimal','chi':3,'lower':3,'upper':3,"
                + "'coloring':[1,2,1,3]}";
        assertThat(verify(record, SQUARE).out())
                .contains("lower bound 3 not rechecked")
                .doesNotContain("both sides");
    }

    @Test
    void doesNotPassWhatItCouldNotCheck() throws IOException {
        assertThat(verify(SQUARE_RECORD.replace(",'coloring':[1,2,1,2]", ""), SQUARE)
                        .code())
                .isEqualTo(3);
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

    private Chi verify(String records, String graphs) throws IOException {
        return Chi.run(
                "verify",
                Samples.write(directory, "results", records.replace('\'', '"')),
                Samples.write(directory, "g.g6", graphs));
    }
}
