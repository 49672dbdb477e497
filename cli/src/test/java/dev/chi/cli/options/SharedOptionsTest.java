package dev.chi.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.Chi;
import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedOptionsTest {
    @TempDir
    Path directory;

    @Test
    void aDeterministicBatchRepeatsButForTimes() throws IOException {
        StringBuilder graphs = new StringBuilder();
        for (int seed = 0; seed < 300; seed++) {
            int order = seed % 100 == 0 ? 66 : 10 + seed % 30;
            graphs.append(Graph6.encode(Families.random(order, order * (order - 1L) / 4, seed)))
                    .append('\n');
        }
        Path file = Files.writeString(directory.resolve("g.g6"), graphs);
        String first = solve(file);
        assertThat(first).hasLineCount(300).containsPattern("\"tasks\":[1-9]");
        assertThat(solve(file)).isEqualTo(first);
    }

    private static String solve(Path file) {
        return Chi.run("solve", file, "--format", "jsonl", "--coloring", "--stats", "--threads", 2, "--deterministic")
                .out()
                .replaceAll("\"seconds\":[^,]*", "");
    }

    @Test
    void aSatProgramCannotBeDeterministic() {
        Chi run = Chi.run("solve", "g.g6", "--deterministic", "--sat-solver", "cadical");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("leave out --sat-solver");
    }

    @Test
    void aCommandOfferedForOneFileDoesNotReplaceTheResultsOfADirectory() throws IOException {
        Path tables = Files.createDirectory(directory.resolve("tables"));
        Files.writeString(tables.resolve("a.csv"), "Student,Exam,Registered\nAnn,Art,Yes\nAnn,Law,No\n");
        Chi run = Chi.run("solve", tables, "-o", directory.resolve("r.csv"), "--force");
        assertThat(run.err()).contains("\n    chi solve ").doesNotContain("--output", "--force");
    }
}
