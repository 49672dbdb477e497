package dev.chi.cli.color;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Options;
import dev.chi.cli.Chi;
import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColorCommandTest {
    private static final String SITTINGS = "Mon am,Mon pm,Tue am";

    @TempDir
    Path directory;

    private Path exams;

    @BeforeEach
    void triangleWithATail() throws IOException {
        exams = write("exams.csv", "from,to\nAlgebra,Biology\nBiology,Law\nLaw,Algebra\nLaw,Music\n");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }

    @Test
    void impossibleComesWithItsReason() throws IOException {
        Chi few = Chi.run("color", exams, "--colors", 2);
        assertThat(few.code()).isEqualTo(5);
        assertThat(few.out())
                .contains("impossible with 2 colors")
                .contains("these 3 vertices all conflict with each other, so they need 3 colors, not 2:"
                        + " Algebra, Biology, Law\n");
        Path never = write("never.csv", "Algebra,Mon*\nLaw,Mon*\nMusic,Tue am\n");
        assertThat(Chi.run("color", exams, "--colors", SITTINGS, "--forbidden", never)
                        .out())
                .contains("between them may take only Tue am: Algebra, Law", "    Law may take only Tue am\n");
        assertThat(Chi.run("color", exams, "--colors", SITTINGS, "--forbidden", never, "--format", "jsonl")
                        .out())
                .contains("\"coloring\":null")
                .contains("\"clash\":[1,3],\"constrained\":[1,3],\"minimal\":true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl"})
    void verifyRechecksBothAnswersAgainstTheUsersLists(String format) throws IOException {
        // An odd cycle whose vertices share two colors is impossible, though no clique shows it. An even one is not.
        Path graphs = write("g.g6", "Dhc\n" + Graph6.encode(Families.cycle(6)) + "\n");
        Path never = write("never.csv", "1,c\n2,c\n3,c\n4,c\n5,c\n");
        Path saved = directory.resolve("saved");
        Path proofs = directory.resolve("proofs");
        assertThat(Chi.run(
                                "color",
                                graphs,
                                "--colors=a,b,c",
                                "--forbidden",
                                never,
                                "--format",
                                format,
                                "-o",
                                saved,
                                "--certificate",
                                proofs)
                        .code())
                .isEqualTo(5);
        Function<Path, Chi> verify = list -> Chi.run(
                "verify", saved, graphs, "--colors=a,b,c", "--forbidden", list, "--certificate", proofs, "--strict");
        assertThat(verify.apply(never)).isEqualTo(new Chi(0, """
                        2 records, 0 failed
                        1 impossible case confirmed by a certificate
                        1 coloring confirmed against the graph, the colors and the lists
                        """, ""));
        Chi looser = verify.apply(write("looser.csv", "1,c\n2,c\n3,c\n4,c\n5,a\n"));
        assertThat(looser.code()).isEqualTo(4);
        assertThat(looser.out()).contains("#1: FAILED: its certificate is refused");
        assertThat(verify.apply(write("tighter.csv", "1,a,b\n")).out()).contains("#2: FAILED: vertex 1 may not take");
        assertThat(Chi.run("verify", saved, graphs, "--colors=a,b,c", "--forbidden", never, "--strict")
                        .code())
                .isEqualTo(3);
        assertThat(Chi.run("verify", saved, graphs).err()).contains("the record blames lists");
    }

    @Test
    void aCertificateLeavesOutTheColorsThatItsClashCannotTake() throws IOException {
        String pentagon =
                "p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\nf 1 4 7\nf 2 4 7\nf 3 4 7\nf 4 4 7\nf 5 4 7\n";
        Path graphs = write("g.col", pentagon + "p edge 6 0\nf 6 9\n");
        Path never = write("never.csv", "1,9\n");
        Path starved = write("starved.col", "p edge 1 0\nf 1 9\n");
        Path saved = directory.resolve("saved.jsonl");
        Path proofs = directory.resolve("proofs");
        String colors = "--colors=100000";
        String forbidden = "--forbidden=" + never;
        assertThat(Chi.run("color", graphs, starved, colors, forbidden, "-o", saved, "--certificate", proofs))
                .isEqualTo(new Chi(5, "", ""));
        assertThat(Chi.run("verify", saved, graphs, starved, colors, forbidden, "--certificate", proofs, "--strict")
                        .out())
                .contains("3 records, 0 failed", "2 impossible cases confirmed by a certificate");
    }

    @Test
    void aCliqueOfColorsBeyondTheMemoryLimitGivesUnknown() throws IOException {
        // Each of a hundred pentagons has two colors of its own.
        StringBuilder text = new StringBuilder("p edge 500 500\n");
        for (int v = 0; v < 500; v++) {
            int ring = v / 5;
            text.append("e %d %d\nf %d %d %d\n"
                    .formatted(v + 1, 5 * ring + (v + 1) % 5 + 1, v + 1, 2 * ring + 1, 2 * ring + 2));
        }
        assertThat(Chi.run("color", write("rings.col", text.toString()), "--memory-limit", "1m")
                        .code())
                .isEqualTo(3);
    }

    @Test
    void eachDimacsGraphHasItsOwnLists() throws IOException {
        String edge = "p edge 2 1\ne 1 2\n";
        Path graphs = write("g.col", edge + "f 1 7 0\nf 2 7\n" + edge + "f 1 2\nf 2 2\n" + edge + edge + "f 3 1\n");
        Chi run = Chi.run("color", graphs, "--format", "csv");
        assertThat(run.code()).isOne();
        assertThat(run.lines().get(0)).startsWith("source,index,n,m,status,colors,seconds,coloring,labels,");
        assertThat(run.lines().get(1)).containsPattern(",colored,2,[\\d.]+,0 7,");
        assertThat(run.lines().get(2)).contains(",impossible,1,");
        assertThat(run.lines().get(3)).contains(",colored,2,");
        assertThat(run.lines().get(4)).contains(",error,", "g.col:13", "a vertex from 1 to 2");
        Path one = write("one.col", edge + "f 1 2\n");
        assertThat(Chi.run("color", one, "--colors", "red,blue").out()).contains("  red (1): 2\n  blue (1): 1\n");
        assertThat(Chi.run("solve", one).err()).contains("f lines", "chi color");
    }

    @Test
    void aBalancedTimetableGoesIntoASpreadsheet() throws IOException {
        Path timetable = directory.resolve("timetable.csv");
        Chi run = Chi.run("color", exams, "--colors", "a,b,c,=d", "--balance", "-o", timetable);
        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("colored with 4 colors, in classes of 1 ");
        List<String> rows = Files.readAllLines(timetable);
        assertThat(rows.get(0)).isEqualTo("\uFEFFvertex,color,source,index,status");
        assertThat(rows.stream().skip(1).map(row -> row.split(",", -1)[1]))
                .containsExactlyInAnyOrder("a", "b", "c", "'=d");
        Path fixed = write("fixed.csv", "Law,1\n");
        assertThat(Chi.run("color", exams, "--allowed", fixed, "-o", fixed, "--force")
                        .err())
                .contains("also an input");
    }

    @Test
    void aStreamKeepsItsOrderAndALimitGivesUnknown() throws IOException {
        String hard = Graph6.encode(Families.random(300, 22_000, 1)) + "\n";
        Path stream = write("s.g6", hard + "Dhc\nC~\n".repeat(1500));
        Chi run = Chi.run("color", stream, "--colors", 30, "--time-limit", "50ms", "--threads", 3, "--format", "csv");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.lines()).hasSize(3002);
        assertThat(run.lines().get(1)).contains(",unknown,30,");
        for (int i = 2; i <= 3001; i++) {
            assertThat(run.lines().get(i)).contains("," + i + (i % 2 == 0 ? ",5,5," : ",4,6,") + "colored,30,");
        }
    }

    @Test
    void everyRequestGetsOneRecord() throws IOException {
        String requests = """
                {"graph":"Dhc"}
                {"n":3,"edges":[1,2,2,3],"colors":2,"allowed":{"3":[2]},"balance":true,"time_limit":5}
                {"n":2,"edges":[1,3]}

                {"graph":"!"}
                {"n":1,"colours":2}
                {"n":1,"colors":1,"forbidden":{"1":[1]}}
                """;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new RequestLoop(Options.defaults()).serve(new ByteArrayInputStream(requests.getBytes(UTF_8)), out);
        List<String> records = out.toString(UTF_8).lines().toList();
        assertThat(records).hasSize(7);
        assertThat(records.get(0)).contains("\"status\":\"colored\",\"colors\":3");
        assertThat(records.get(1)).endsWith("\"coloring\":[2,1,2],\"sizes\":[1,2]}");
        assertThat(records.get(2)).contains("-:3: vertex 3 is outside 1 to 2");
        assertThat(records.subList(2, 6)).allMatch(record -> record.contains("\"status\":\"error\""));
        assertThat(records.get(6)).contains("impossible", "1 has no color left");
        assertThat(Chi.run("color", "--requests", "--colors", 3).code()).isEqualTo(2);
    }
}
