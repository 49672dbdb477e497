package dev.chi.cli.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chi.cli.Chi;
import dev.chi.cli.console.Streams;
import dev.chi.cli.stress.Score.Event;
import dev.chi.cli.stress.UserGraphs.Listed;
import dev.chi.format.Graph6;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.mycielski.OddCycle;
import dev.chi.internal.portfolio.Solo;
import dev.chi.internal.record.Units;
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
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;

class SoakTest {
    private static final UnaryOperator<ColoringEngine> SOUND = UnaryOperator.identity();
    private static final UnaryOperator<ColoringEngine> STOPPED_COUNTS_AS_EXHAUSTED = afterwards(
            search -> search.bounds().raise(LowerBound.of(search.bounds().target() + 1, "wishful")));

    /** Timing decides whether a bound is shared, so a sound soak may end with either code. */
    private static final List<Integer> NO_DISAGREEMENT = List.of(0, 3);

    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private UnaryOperator<String> editOutput = UnaryOperator.identity();

    @Test
    void aShortSoakMeetsEveryContenderAndFindsNoDisagreement() {
        Chi run = Chi.run("stress", "--solves", "3000", "--format", "jsonl");
        assertThat(run.code()).as(run.err()).isIn(NO_DISAGREEMENT);
        assertThat(Contender.values()).allMatch(way -> run.out().contains("{\"method\":\"" + way));
        assertThat(run.lines().get(run.lines().size() - 1))
                .startsWith("{\"method\":\"all\",\"solves\":3000,\"shared\":")
                .endsWith("\"disagreements\":0}");
    }

    @ParameterizedTest
    @EnumSource(names = {"WIDE", "PORTFOLIO", "ALONE_LARGE", "BATCH", "TUNED"})
    void soDoesOneOnManyThreads(Contender only) {
        assertThat(soak(SOUND, "--only=" + only, "--threads=64", "--from=" + Trials.PER_POOL, "--solves=40"))
                .as("%s", text)
                .isIn(NO_DISAGREEMENT);
    }

    @Test
    void aRunThatSharesNothingIsNoPassAndNeitherIsOneThatMissesTheRacyBound() {
        assertThat(soak(SOUND, "--only=tuned", "--threads=1", "--solves=50")).isEqualTo(3);
        assertThat(text.toString(UTF_8)).contains("NO PASS: in none of 50 solves");
        Score score = new Score();
        score.note(Event.SHARED, true);
        assertThat(new Findings(score, null, false).passed()).isTrue();
        assertThat(new Findings(score, null, true).passed()).isFalse();
    }

    @Test
    void aLostRaceRaisesAlphaOnlyInTheRacyBound() {
        assertThat(soak(SoakTest::losingARace, "--only=tuned", "--from=1", "--solves=1"))
                .isEqualTo(3);
        assertThat(soak(SoakTest::losingARace, "--only=tuned", "--from=1", "--solves=1", "--racy-bound"))
                .isEqualTo(4);
        assertThat(failure().get(0)).contains("alpha rose");
        assertThat(failure().get(2)).endsWith("--only=tuned --racy-bound");
    }

    @Test
    void sharingAndItsDelayReachTheLogAndThePage(@TempDir Path directory) throws IOException {
        UnaryOperator<ColoringEngine> handOver = engine -> (graph, search) -> {
            search.bounds().upper();
            CompletableFuture.runAsync(() -> search.bounds().offer(optimal(graph)), task -> new Thread(task).start())
                    .join();
            search.bounds().raise(LowerBound.of(search.bounds().upper(), WatchedSolve.FLOOR));
        };
        Path file = Files.writeString(directory.resolve("<b>.g6"), Graph6.encode(Families.mycielski(4)) + "\n");
        Path log = directory.resolve("delays.hlog");
        Path page = directory.resolve("page.html");
        assertThat(soak(
                        handOver,
                        "--only=tuned",
                        "--threads=3",
                        "--solves=40",
                        "--hlog=" + log,
                        "--report=" + page,
                        "" + file))
                .as("%s", text)
                .isZero();
        assertThat(log).content().contains("Tag=up-to-4-threads,");
        assertThat(page)
                .content(UTF_8)
                .contains("reach another thread", "&lt;b&gt;.g6")
                .doesNotContain("<b>.g6");
    }

    @Test
    void subgraphsOfAHardGraphAreKnownExactlyAndManyGraphsAreSampled(@TempDir Path directory) throws IOException {
        UserGraphs graphs = new UserGraphs(List.of(new Listed(Families.mycielski(8), "hard")), Duration.ofMillis(1));
        SplittableRandom random = new SplittableRandom(1);
        assertThat(Stream.generate(() -> graphs.draw(Contender.TUNED, random)).limit(100))
                .filteredOn(one -> one.origin().equals("part of hard"))
                .hasSizeBetween(90, 99)
                .allMatch(one -> one.low() == one.high() && one.graph().order() <= 22);
        Path file = Files.writeString(directory.resolve("many.g6"), "A_\n".repeat(10_000) + "Bw\n?\n".repeat(10_000));
        assertThat(UserGraphs.read(List.of(Source.of(file)), ReadOptions.defaults()))
                .hasSize(10_000)
                .filteredOn(one -> one.graph().order() == 3)
                .hasSizeBetween(4_800, 5_200);
    }

    @ParameterizedTest
    @EnumSource(names = {"JOBS", "RETRY", "ASIDE", "SPLIT", "DETERMINISTIC"})
    void aCommandThatLosesARecordIsCaught(Contender only) {
        editOutput = csv -> csv.replaceFirst("\n.*\n", "\n");
        assertThat(soak(SOUND, "--only=" + only, "--solves=10")).as("%s", text).isEqualTo(4);
        assertThat(failure().get(0)).containsAnyOf(" records", "gave n, m and chi as");
    }

    @Test
    void aFilterThatLosesItsGraphsIsCaught() {
        editOutput = out -> out.contains(",") ? out : "";
        assertThat(soak(SOUND, "--only=jobs", "--solves=100")).as("%s", text).isEqualTo(4);
        assertThat(failure().get(0)).contains("chi filter ", "passed the records [], not [");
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
                .isIn(NO_DISAGREEMENT);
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
                    .isEqualTo(4);
            assertThat(failure().get(0)).contains("but the chromatic number is");
        }
    }

    @Test
    void aFalseProofIsCaughtAndItsCommandReplaysIt(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("mine.g6"), Graph6.encode(Families.mycielski(4)) + "\n");
        assertThat(soak(SOUND, "--solves=300", file.toString())).as("%s", text).isIn(NO_DISAGREEMENT);
        assertThat(soak(STOPPED_COUNTS_AS_EXHAUSTED, "--seed=5", "--only=tuned", file.toString()))
                .isEqualTo(4);
        List<String> report = failure();
        assertThat(report.get(0)).contains("but the chromatic number is");
        assertThat(report.get(1)).contains("mine.g6 #1");

        String replay = report.get(2).replace("Replay: chi stress ", "");
        assertThat(soak(STOPPED_COUNTS_AS_EXHAUSTED, replay.split(" ", -1))).isEqualTo(4);
        assertThat(failure().subList(1, 3)).isEqualTo(report.subList(1, 3));
    }

    @Test
    void otherFaultsAreCaught() {
        AtomicInteger calls = new AtomicInteger();
        assertCaught(afterwards(search -> search.budget().reserve(8)), "8 bytes were not released");
        assertCaught(engine -> (graph, search) -> graph.degree(-1), "Exception");
        assertCaught(afterwards(search -> search.counters().addNodes(calls.incrementAndGet())), "and the next with");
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
        Chi bad = Chi.run("stress", file);
        assertThat(bad.code()).isOne();
        assertThat(bad.err()).contains("bad.g6:2");
        assertThat(Chi.run("stress", directory.resolve("missing.g6")).code()).isOne();
        assertThat(Chi.run("stress", "--threads=0").code()).isEqualTo(2);
    }

    /** Another thread lowers α between this one's read and its compare-and-set, which is played here on one thread. */
    private static ColoringEngine losingARace(ColoringEngine replaced) {
        return (graph, search) -> {
            Coloring seen = search.bounds().coloring();
            search.bounds().offer(optimal(graph));
            ((Watch.Bounds) search.bounds()).replace(seen, seen);
            search.bounds().raise(LowerBound.of(optimal(graph).count(), WatchedSolve.FLOOR));
        };
    }

    private static Coloring optimal(Graph graph) {
        return new Coloring(Backtracking.color(graph), "oracle");
    }

    private void assertCaught(UnaryOperator<ColoringEngine> tamper, String message) {
        assertThat(soak(tamper, "--only=thesis", "--from=1", "--solves=1000")).isEqualTo(4);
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
        StressCommand command = new StressCommand();
        command.tamper = tamper;
        return new CommandLine(new Top())
                .addSubcommand(command)
                .registerConverter(Duration.class, Units::duration)
                .execute(Stream.concat(Stream.of("stress"), Stream.of(args)).toArray(String[]::new));
    }

    /** Runs the real commands, and edits what they print and write. */
    @Command
    private final class Top implements StressCommand.Root {
        private final Streams streams = new Streams(text, text, false);

        @Override
        public Streams streams() {
            return streams;
        }

        @Override
        public int runAnother(Streams others, String... args) {
            Chi run = Chi.run((Object[]) args);
            try {
                others.print(editOutput.apply(run.out()));
                others.out().flush();
                for (String arg : args) {
                    if (arg.endsWith("results.csv")) {
                        Path file = Path.of(arg.replace("--output=", ""));
                        Files.writeString(file, editOutput.apply(Files.readString(file)));
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return run.code();
        }
    }

    private List<String> failure() {
        return text.toString(UTF_8)
                .lines()
                .dropWhile(line -> !line.startsWith("FAILED"))
                .toList();
    }
}
