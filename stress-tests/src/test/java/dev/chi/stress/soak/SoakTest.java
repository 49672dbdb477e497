package dev.chi.stress.soak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.LowerBound;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class SoakTest {
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();

    @Test
    void aShortSoakAtEveryThreadCountFindsNoDisagreement() {
        int solves = Trial.TRIALS_PER_POOL * Trial.MAX_THREADS;
        assertThat(IntStream.range(0, solves).map(i -> Trial.of(1, i).threads()).distinct())
                .isEqualTo(IntStream.rangeClosed(1, 64).boxed().toList());
        int code = soak(subject -> subject::solve, "--solves", "" + solves);
        assertThat(code).as("%s", text).isZero();
        assertThat(text.toString(UTF_8))
                .contains("6,400 solves, no disagreement")
                .doesNotContain(" 0 tasks");
    }

    @Test
    void aFalseProofIsCaughtAndItsCommandReplaysIt() {
        Function<BareEngine, ColoringEngine> cancelledCountsAsExhausted = subject -> (graph, search) -> {
            subject.solve(graph, search);
            if (!search.bounds().settled()) {
                search.bounds().raise(LowerBound.of(search.bounds().upper(), "wishful"));
            }
        };
        assertThat(soak(cancelledCountsAsExhausted, "--seed", "5", "--solves", "100"))
                .isOne();
        List<String> report = failure();
        assertThat(report.get(0)).contains("but one thread proves");

        text.reset();
        String replay = report.get(2).replace("Replay: stress-tests/run soak ", "");
        assertThat(soak(cancelledCountsAsExhausted, replay.split(" ", -1))).isOne();
        assertThat(failure()).isEqualTo(report);
    }

    @Test
    void aLeakAndAnExceptionAreCaught() {
        Function<BareEngine, ColoringEngine> leaking = subject -> (graph, search) -> {
            search.budget().reserve(8);
            subject.solve(graph, search);
        };
        assertThat(soak(leaking, "--solves", "1")).isOne();
        assertThat(failure().get(0)).endsWith("8 bytes were not released");

        text.reset();
        assertThat(soak(subject -> (graph, search) -> graph.degree(-1), "--solves", "1"))
                .isOne();
        assertThat(failure().get(0)).contains("Exception");
    }

    private int soak(Function<BareEngine, ColoringEngine> engines, String... args) {
        return new CommandLine(new Soak(new PrintStream(text, true, UTF_8), engines)).execute(args);
    }

    private List<String> failure() {
        return text.toString(UTF_8)
                .lines()
                .dropWhile(line -> !line.startsWith("FAILED"))
                .toList();
    }
}
