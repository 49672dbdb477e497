package dev.chi.internal.sat;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Options;
import dev.chi.Oracle;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Turn;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Another program's refutation counts only once it is checked. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class RefutationTest {
    private static final String LIE = "echo 0 >\"$2\"; echo s UNSATISFIABLE; exit 20";

    @TempDir
    Path directory;

    /** Without a clique, the formulas for all graphs of one order have nearly the same variables. */
    @Test
    void aProofHoldsForItsGraphButForNoColorableSubgraph() throws IOException {
        Random random = new Random(3);
        int rejected = 0;
        for (int round = 0; round < 150; round++) {
            Graph graph = TestGraphs.random(8 + random.nextInt(8), 0.5, random);
            int colors = Oracle.chromaticNumber(graph) - 1;
            byte[] proof = proofOf(new ColoringFormula(graph, colors, new int[0]));
            assertThat(refutes(graph, colors, proof)).isTrue();
            for (int trial = 0; trial < 10; trial++) {
                Graph part = thinned(graph, random);
                if (Oracle.chromaticNumber(part) <= colors) {
                    assertThat(refutes(part, colors, proof)).isFalse();
                    assertThat(refutes(part, colors, randomProof(part.order() * colors, random)))
                            .isFalse();
                    rejected++;
                }
            }
        }
        assertThat(rejected).isGreaterThan(300);
    }

    /** The program colors a pentagon rightly. The graph has no short proof, and so is given to it. */
    @Test
    void theSearchGoesOnWithoutAProgramThatHasLied() throws IOException {
        Path calls = directory.resolve("calls");
        Path liar = program("if [ $(wc -l <\"$1\") -lt 20 ]; then echo s SATISFIABLE; echo v 1 2 3 6 9 0; exit 10; fi; "
                + "echo >>'" + calls + "'; " + LIE);
        Graph graph = hajos(60, new Random(1));
        try (Solver solver = new Solver(Options.defaults().withThreads(1).withSatSolver(liar))) {
            Result result = solver.solve(graph);
            assertThat(result.chi()).hasValue(4);
            assertThat(result.lowerBy()).isNotEqualTo("solver");
        }
        assertThat(Files.readAllLines(calls)).hasSize(1);
    }

    @Test
    void aProofThatOutgrowsTheMemoryLimitEndsItsProgram() throws IOException {
        ExternalSolver solver = new ExternalSolver(program("head -c 1000000 /dev/zero >\"$2\"; exec sleep 600"));
        AtomicLong free = new AtomicLong(1 << 20);
        ColoringFormula formula = new ColoringFormula(Families.cycle(7), 3, new int[0]);
        try (SatRun run = solver.start(formula, null, new Budget(Budget.UNLIMITED, free, () -> false))) {
            while (solver.usable()) {
                assertThat(run.step(new Turn(0, () -> false))).isNotInstanceOf(SatAnswer.Uncolorable.class);
            }
        }
        assertThat(free).hasValue(1 << 20);
    }

    /** Replaces edges by diamonds, whose tips share a color in any 3-coloring. So four colors stay needed. */
    private static Graph hajos(int steps, Random random) {
        List<Integer> ends = new ArrayList<>(List.of(0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3));
        for (int v = 4; v < 4 + 3 * steps; v += 3) {
            int tip = ends.set(random.nextInt(ends.size()), v);
            ends.addAll(List.of(tip, v + 1, tip, v + 2, v + 1, v + 2, v, v + 1, v, v + 2));
        }
        return Graph.of(4 + 3 * steps, ends.stream().mapToInt(end -> end).toArray());
    }

    private static boolean refutes(Graph graph, int colors, byte[] proof) throws IOException {
        ColoringFormula formula = new ColoringFormula(graph, colors, new int[0]);
        return Refutation.refutes(formula, new ByteArrayInputStream(proof), Budget.unlimited());
    }

    private static byte[] proofOf(ColoringFormula formula) throws IOException {
        try (Scratch scratch = new Scratch()) {
            ProofText log = new ProofText(scratch);
            new EmbeddedSolver(formula, new Lemmas(log)).run(() -> false);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            log.copyTo(bytes);
            return bytes.toByteArray();
        }
    }

    private static byte[] randomProof(int variables, Random random) {
        StringBuilder text = new StringBuilder();
        for (int clause = 0; clause < 300; clause++) {
            text.append(random.nextInt(4) == 0 ? "d " : "");
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                text.append(random.nextBoolean() ? "-" : "")
                        .append(1 + random.nextInt(variables))
                        .append(' ');
            }
            text.append("0\n");
        }
        return (text + "0\n").getBytes(US_ASCII);
    }

    private static Graph thinned(Graph graph, Random random) {
        GraphBuilder builder = Graph.builder(graph.order());
        for (int v = 0; v < graph.order(); v++) {
            for (int u : graph.neighbors(v)) {
                if (u < v && random.nextInt(10) > 0) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    private Path program(String script) throws IOException {
        Path file = Files.writeString(directory.resolve("solver"), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }
}
