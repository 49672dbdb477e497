package dev.chi.cli.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.mycielski.OddCycle;
import dev.chi.internal.portfolio.Solo;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

class SoakTest {
    private static final UnaryOperator<ColoringEngine> SOUND = UnaryOperator.identity();
    private static final UnaryOperator<ColoringEngine> STOPPED_COUNTS_AS_EXHAUSTED = afterwards(
            search -> search.bounds().raise(LowerBound.of(search.bounds().target() + 1, "wishful")));

    private final ByteArrayOutputStream text = new ByteArrayOutputStream();

    @Test
    void aShortSoakFindsNoDisagreement() {
        assertThat(soak(SOUND, "--solves", "4000")).as("%s", text).isZero();
        assertThat(text.toString(UTF_8)).contains("4,000 solves, no disagreement", "alone MycielskiStrategy");
    }

    /** These are too rare to be sure of in a short soak. The first trials have few threads, and the later ones many. */
    @ParameterizedTest
    @EnumSource(names = {"WIDE", "PORTFOLIO", "ALONE_LARGE", "BATCH", "TUNED"})
    void soDoesOneOfEachRareContender(Contender only) {
        for (int from : new int[] {2 * Trials.PER_POOL, 126 * Trials.PER_POOL}) {
            assertThat(soak(SOUND, "--only", only.toString(), "--threads=64", "--from=" + from, "--solves=40"))
                    .as("%s", text)
                    .isZero();
        }
    }

    @Test
    void theOracleAgreesWithTheTheoremsAndKnowsAConeThatAddsNoColor() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 500; i++) {
            Specimen specimen = KnownGraphs.any(22, random);
            assertThat(KnownGraphs.solved(specimen.graph(), "").low())
                    .as(specimen.origin())
                    .isEqualTo(specimen.low());
        }
        Graph antihole = Families.starredPolygon(7, 2);
        assertThat(IntStream.of(1, 3)
                        .map(levels -> KnownGraphs.solved(KnownGraphs.cone(antihole, levels), "")
                                .low()))
                .containsExactly(5, 4);
    }

    /** The methods are those that a sound soak sees at work, so that a new one in the portfolio is among them. */
    @Test
    void aBoundOfOneTooManyIsCaughtFromEveryMethodAlone() {
        Map<String, Integer> proofs = new TreeMap<>();
        UnaryOperator<ColoringEngine> noting =
                afterwards(search -> proofs.merge(search.bounds().lowerBound().source(), 1, Integer::sum));
        assertThat(soak(noting, "--only=alone", "--threads=1", "--solves=2000"))
                .as("%s", text)
                .isZero();
        proofs.remove(WatchedSolve.FLOOR);
        proofs.values().removeIf(count -> count < 5);
        assertThat(proofs).containsKeys("clique", "corneil-graham", "mycielski");
        for (String name : proofs.keySet()) {
            UnaryOperator<ColoringEngine> oneTooMany = afterwards(search -> {
                if (search.bounds().lowerBound().source().equals(name)) {
                    search.bounds().raise(LowerBound.of(search.bounds().lower() + 1, name));
                }
            });
            assertThat(soak(oneTooMany, "--only=alone", "--threads=1", "--solves=20000"))
                    .as(name)
                    .isOne();
            assertThat(failure().get(0)).contains("but the chromatic number is");
        }
    }

    @Test
    void aFalseProofIsCaughtAndItsCommandReplaysIt(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("mine.g6"), Graph6.encode(Families.mycielski(4)) + "\n");
        assertThat(soak(SOUND, "--solves=300", file.toString())).as("%s", text).isZero();
        assertThat(soak(STOPPED_COUNTS_AS_EXHAUSTED, "--seed=5", "--only=tuned", file.toString()))
                .isOne();
        List<String> report = failure();
        assertThat(report.get(0)).contains("but the chromatic number is 4");
        assertThat(report.get(1)).contains("mine.g6 #1");

        String replay = report.get(2).replace("Replay: chi stress ", "");
        assertThat(soak(STOPPED_COUNTS_AS_EXHAUSTED, replay.split(" ", -1))).isOne();
        assertThat(failure().subList(1, 3)).isEqualTo(report.subList(1, 3));
    }

    @Test
    void otherFaultsAreCaught() {
        assertCaught(afterwards(search -> search.budget().reserve(8)), "8 bytes were not released");
        assertCaught(engine -> (graph, search) -> graph.degree(-1), "Exception");
        assertCaught(engine -> (graph, search) -> {}, "left open without a cancellation");
        assertCaught(
                engine -> (graph, search) -> {
                    search.bounds().raise(LowerBound.ofClique(new int[] {0, 1}));
                    engine.solve(graph, search);
                },
                "a clique lacks the edge");
        assertCaught(
                engine -> (graph, search) -> {
                    int chi = KnownGraphs.solved(graph, "").low();
                    int[] colors =
                            IntStream.range(0, graph.order()).map(v -> v % chi).toArray();
                    search.bounds().offer(new Coloring(colors, "blind"));
                },
                "the coloring is not a proper one");
        assertCaught(
                engine -> (graph, search) -> {
                    var unrelated = new OddCycle(graph);
                    search.bounds()
                            .raise(LowerBound.of(KnownGraphs.solved(graph, "").low(), "lucky", unrelated));
                    engine.solve(graph, search);
                },
                "the checker rejects");
    }

    @Test
    void thePortfolioRefusesAFalseClique() {
        SolveContext search =
                new SolveContext(new SharedBounds(5), Budget.unlimited(), new Workers(1), new Counters(), 1, false);
        assertThatThrownBy(() -> new Solo(Families.cycle(5), new int[] {0, 1, 2}, search))
                .hasMessage("a clique lacks the edge 0-2");
    }

    @Test
    void badInputIsRefusedByName(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("bad.g6"), "Dhc\nI??\n");
        assertThat(soak(SOUND, file.toString())).isEqualTo(2);
        assertThat(text.toString(UTF_8)).contains("bad.g6:2");
        assertThat(soak(SOUND, directory.resolve("missing.g6").toString())).isEqualTo(2);
        assertThat(soak(SOUND, "--threads=0")).isEqualTo(2);
    }

    private void assertCaught(UnaryOperator<ColoringEngine> tamper, String message) {
        assertThat(soak(tamper, "--only=thesis", "--solves=1000")).isOne();
        assertThat(failure().get(0)).contains(message);
    }

    private static UnaryOperator<ColoringEngine> afterwards(Consumer<SolveContext> fault) {
        return engine -> (graph, search) -> {
            engine.solve(graph, search);
            fault.accept(search);
        };
    }

    private int soak(UnaryOperator<ColoringEngine> tamper, String... args) {
        text.reset();
        return new CommandLine(new Soak(new PrintStream(text, true, UTF_8), tamper)).execute(args);
    }

    private List<String> failure() {
        return text.toString(UTF_8)
                .lines()
                .dropWhile(line -> !line.startsWith("FAILED"))
                .toList();
    }
}
