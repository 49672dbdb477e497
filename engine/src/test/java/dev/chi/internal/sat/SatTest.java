package dev.chi.internal.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Oracle;
import dev.chi.Solver;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.clique.FullCliques;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Turn;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SatTest {
    private static final ColoringFormula COLORABLE = new ColoringFormula(Families.cycle(7), 3, new int[] {0, 1});

    @TempDir
    Path directory;

    @Test
    void theEmbeddedSolverAgreesWithTheOracleHoweverOftenItPauses() {
        assertAgrees(400, formula -> {
            EmbeddedSolver solver = new EmbeddedSolver(formula, new Lemmas(null));
            int[] polls = {0};
            SatAnswer answer;
            do {
                answer = solver.run(() -> ++polls[0] % 7 == 0);
            } while (answer instanceof SatAnswer.Undecided);
            return answer;
        });
    }

    /** One of these pauses falls on the last conflict, which is the refutation. */
    @Test
    void aPauseAtAnyOnePointKeepsTheRefutation() {
        ColoringFormula formula = new ColoringFormula(Families.mycielski(5), 4, new int[0]);
        int[] polls = {0};
        assertThat(new EmbeddedSolver(formula, new Lemmas(null)).run(() -> ++polls[0] < 0))
                .isInstanceOf(SatAnswer.Uncolorable.class);
        for (int pauseAt = 1; pauseAt <= polls[0]; pauseAt++) {
            EmbeddedSolver solver = new EmbeddedSolver(formula, new Lemmas(null));
            int[] left = {pauseAt};
            solver.run(() -> --left[0] == 0);
            assertThat(solver.run(() -> false)).as("paused at %d", pauseAt).isInstanceOf(SatAnswer.Uncolorable.class);
        }
    }

    @Test
    void solversThatShareClausesAgreeWithTheOracle() {
        assertAgrees(150, formula -> together(formula, 3, null));
    }

    /** These take thousands of conflicts, and so several cleanings. The log is confirmed by code that the solver does not use. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void longerRunsAgreeWithTheTreeAndLeaveAProof(int solvers) throws IOException {
        try (Solver tree = new Solver(Options.defaults().withEngine(Engine.CORNEIL_GRAHAM));
                Scratch scratch = new Scratch()) {
            for (int seed = 0; seed < 4; seed++) {
                Graph graph = Families.random(110, 540, seed);
                int chi = tree.solve(graph).upper();
                int[] clique = Arrays.copyOf(GreedyClique.of(graph), seed % 3);
                assertThat(together(new ColoringFormula(graph, chi, clique), solvers, null))
                        .isInstanceOf(SatAnswer.Colorable.class);
                ColoringFormula formula = new ColoringFormula(graph, chi - 1, clique);
                ProofText log = new ProofText(scratch);
                assertThat(together(formula, solvers, log)).isInstanceOf(SatAnswer.Uncolorable.class);
                ByteArrayOutputStream proof = new ByteArrayOutputStream();
                log.copyTo(proof);
                assertThat(Refutation.refutes(
                                formula, new ByteArrayInputStream(proof.toByteArray()), Budget.unlimited()))
                        .isTrue();
            }
        }
    }

    /** Each solver joins after the earlier ones have had some turns. */
    private static SatAnswer together(ColoringFormula formula, int count, ProofText log) {
        Lemmas lemmas = new Lemmas(log);
        List<EmbeddedSolver> solvers = new ArrayList<>();
        SatAnswer answer = new SatAnswer.Undecided();
        for (int turns = 0; answer instanceof SatAnswer.Undecided; turns++) {
            if (turns % 5 == 0 && solvers.size() < count) {
                solvers.add(new EmbeddedSolver(formula, lemmas));
            }
            answer = solvers.get(turns % solvers.size()).step(new Turn(500L * turns, () -> false));
        }
        return answer;
    }

    /** The program notes each start, and waits in a child of its own for a file that appears after some turns. */
    @Test
    void aProgramGoesOnWhereItsLastTurnEnded() throws IOException {
        Path starts = directory.resolve("starts");
        Path go = directory.resolve("go");
        Path solver = program("echo x >> '" + starts + "'; (until [ -e '" + go
                + "' ]; do sleep 0.01; done); echo s UNSATISFIABLE; exit 20");
        try (SatRun run = new ProgramRun(
                solver,
                List.of(),
                new ColoringFormula(Families.cycle(7), 2, new int[] {0}),
                null,
                Budget.unlimited())) {
            for (int turns = 0; turns < 3 || !Files.exists(starts); turns++) {
                assertThat(run.step(new Turn(0, () -> false))).isInstanceOf(SatAnswer.Undecided.class);
            }
            Files.createFile(go);
            SatAnswer answer;
            do {
                answer = run.step(new Turn(0, () -> false));
            } while (answer instanceof SatAnswer.Undecided);
            assertThat(answer).isInstanceOf(SatAnswer.Uncolorable.class);
        }
        assertThat(Files.readAllLines(starts)).hasSize(1);
    }

    @Test
    void forcedColorsLeaveNoEdgeClauses() {
        assertThat(new OpenColors(Families.cycle(100), 2, new int[] {0, 1}).clauses(Long.MAX_VALUE))
                .isEqualTo(100);
    }

    @Test
    void cadicalAgreesWithTheOracle() {
        ExternalSolver solver = new ExternalSolver(cadical());
        assertAgrees(25, formula -> solver.solve(formula, () -> false, null));
    }

    private static Path cadical() {
        Optional<Path> cadical = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(entry -> Path.of(entry, "cadical"))
                .filter(Files::isExecutable)
                .findFirst();
        if (cadical.isEmpty()) {
            System.out.println("Skipped: cadical is not on the PATH");
        }
        assumeTrue(cadical.isPresent());
        return cadical.orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo s SATISFIABLE; echo v $(seq 99) 0; exit 10 | no proper coloring
            echo s SATISFIABLE; exit 10                     | no proper coloring
            echo s SATISFIABLE; echo v one; exit 10         | malformed model
            echo s UNSATISFIABLE; exit 20                   | its proof does not bear out
            echo 0 >$2; echo s UNSATISFIABLE; exit 20       | its proof does not bear out
            echo s UNSATISFIABLE; exit 1                    | exited with code 1
            exit 0                                          | exited with code 0
            exit 143                                        | exited with code 143
            """)
    void aFaultyProgramIsNotBelieved(String script, String reason) throws IOException {
        ExternalSolver solver = new ExternalSolver(program(script));
        assertThat(solver.solve(COLORABLE, () -> false, null))
                .isInstanceOfSatisfying(
                        SatAnswer.Failed.class,
                        failed -> assertThat(failed.reason()).contains(reason));
        assertThat(solver.usable()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"kissat, true, true", "cadical, false, false", "other, true, false"})
    void aProofIsAskedForWithoutNewVariablesWhereTheProgramKnowsHow(String name, boolean knows, boolean gets)
            throws IOException {
        Path note = directory.resolve("note");
        String script = "echo \"$*\" > '" + note + "'; " + (knows ? "" : "case $* in *--factor*) exit 1;; esac; ")
                + "exec '" + cadical() + "' \"$1\"";
        ExternalSolver solver = new ExternalSolver(Files.move(program(script), directory.resolve(name)));
        try (Scratch scratch = new Scratch()) {
            assertThat(solver.solve(COLORABLE, () -> false, new ProofText(scratch)))
                    .isInstanceOf(SatAnswer.Colorable.class);
        }
        assertThat(Files.readString(note).strip()).endsWith(gets ? ".drat --factor=0" : ".drat");
        assertThat(solver.usable()).isTrue();
    }

    @Test
    void aMissingProgramFails() {
        ExternalSolver solver = new ExternalSolver(directory.resolve("absent"));
        assertThat(solver.solve(COLORABLE, () -> false, null)).isInstanceOf(SatAnswer.Failed.class);
    }

    @Test
    void aStoppedProgramEndsAndLeavesNoFiles() throws IOException {
        Path note = directory.resolve("note");
        ExternalSolver solver = new ExternalSolver(
                program("printf '%s\\n' $$ \"$1\" > \"$0.new\"; mv \"$0.new\" '" + note + "'; exec sleep 3600"));
        assertThat(solver.solve(COLORABLE, () -> Files.exists(note), null)).isInstanceOf(SatAnswer.Undecided.class);
        assertThat(ProcessHandle.of(Long.parseLong(Files.readAllLines(note).get(0))))
                .isEmpty();
        assertThat(Path.of(Files.readAllLines(note).get(1)).getParent()).doesNotExist();
        assertThat(solver.usable()).isTrue();
    }

    private Path program(String script) throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "there is no POSIX shell");
        Path file = Files.writeString(directory.resolve("solver"), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    /** Shorter cliques leave more colors to the ordering clauses, which must cut no coloring off. */
    private static void assertAgrees(int rounds, Function<ColoringFormula, SatAnswer> solver) {
        Random random = new Random(rounds);
        for (int round = 0; round < rounds; round++) {
            Graph core = TestGraphs.random(1 + random.nextInt(15), random.nextDouble(), random);
            Graph graph = round % 10 == 0 && core.order() < 9 ? TestGraphs.inflated(core, 0, 80, random) : core;
            int chi = Oracle.chromaticNumber(core);
            for (int colors = Math.max(1, chi - 1); colors <= chi; colors++) {
                int[] clique = GreedyClique.of(graph);
                clique = Arrays.copyOf(clique, random.nextInt(Math.min(colors, clique.length) + 1));
                List<int[]> full = FullCliques.of(BitGraph.of(graph), colors, clique);
                SatAnswer answer = solver.apply(new ColoringFormula(graph, colors, clique, full));
                assertThat(answer).isInstanceOf(colors < chi ? SatAnswer.Uncolorable.class : SatAnswer.Colorable.class);
                if (answer instanceof SatAnswer.Colorable model) {
                    assertThat(Oracle.isProper(graph, model.coloring().toArray()))
                            .isTrue();
                    assertThat(model.coloring().count()).isEqualTo(chi);
                }
            }
        }
    }
}
