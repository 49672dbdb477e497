package dev.chi.stress.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** All times here are simulated, and so the same on any machine. */
class SimulateTest {
    private static final Costs COSTS = new Costs(85, 600, 5_000, 30_000);

    /** Its first coloring is optimal, so that its tree is the same in any order. */
    private static final Graph REFUTED = Families.mycielski(6);

    private final ByteArrayOutputStream text = new ByteArrayOutputStream();

    @Test
    void oneVirtualWorkerIsOneRealThread() {
        Walk real = Walk.real(REFUTED, 1, Budget.UNLIMITED);
        assertThat(Walk.simulated(REFUTED, 1, COSTS))
                .isEqualTo(new Walk(6, 6, COSTS.node() * (double) real.nodes(), real.nodes(), 0));
    }

    @Test
    void aRunRepeatsExactlyAndPaysForItsSplits() {
        Walk walk = Walk.simulated(REFUTED, 8, COSTS);
        assertThat(Walk.simulated(REFUTED, 8, COSTS)).isEqualTo(walk);
        assertThat(Walk.simulated(REFUTED, 8, new Costs(85, 600_000, 5_000, 30_000))
                        .nanos())
                .isGreaterThan(1.2 * walk.nanos());
    }

    /** With one hand-over at a time, the speed-up on this small tree stays at 5 from 8 workers on. */
    @Test
    void workersDoNotStarveWhileOthersWake() {
        Walk many = Walk.simulated(REFUTED, 32, COSTS);
        assertThat(many.lower()).isEqualTo(6);
        assertThat(many.speedUp(Walk.simulated(REFUTED, 1, COSTS))).isBetween(8.0, 32.0);
    }

    @Test
    void theCommandPrintsEstimatesAndRefusesBadSettings(@TempDir Path directory) throws IOException {
        String file = Files.writeString(directory.resolve("g.g6"), "Dhc\n" + Graph6.encode(REFUTED) + "\n")
                .toString();
        assertThat(simulate(file, "--workers=4", "--costs=" + COSTS)).isZero();
        assertThat(text.toString(UTF_8)).contains("g.g6 #1: skipped", "g.g6 #2: 6 colors", "4 virtual", "estimates");
        assertThat(simulate(file, "--workers=0")).isEqualTo(2);
        assertThat(simulate(file, "--costs=1,2")).isEqualTo(2);
        assertThat(simulate(file + ".missing")).isEqualTo(2);
    }

    private int simulate(String... args) {
        return new CommandLine(new Simulate(new PrintStream(text, true, UTF_8))).execute(args);
    }
}
