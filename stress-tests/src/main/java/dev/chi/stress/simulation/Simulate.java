package dev.chi.stress.simulation;

import dev.chi.cli.stress.UserGraphs;
import dev.chi.cli.stress.UserGraphs.Listed;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that simulates each graph on several numbers of workers, beside two real threads. */
@Command(name = "simulate", description = "Estimate the speed-up inside one graph on more cores than there are.")
public final class Simulate implements Callable<Integer> {
    private static final int MAX_WORKERS = 1024;
    private static final int MAX_SECONDS = 60;
    private static final int MIN_NODES = 1000;
    private static final int REAL_ROUNDS = 3;
    private static final long WARM_UP_NANOS = 1_000_000_000;

    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Graphs that one thread solves within a minute.")
    List<String> inputs = new ArrayList<>();

    @Option(names = "--workers", paramLabel = "N", split = ",", description = "Default: 2,8,16,32,64,128.")
    List<Integer> counts = List.of(2, 8, 16, 32, 64, 128);

    @Option(
            names = "--costs",
            paramLabel = "NANOS",
            split = ",",
            description = "Of a node, a split, a call that wakes a thread, and its waking. Default: measured.")
    List<Double> given = new ArrayList<>();

    private final PrintStream out;

    public Simulate(PrintStream out) {
        this.out = out;
    }

    @Override
    public Integer call() {
        if (counts.stream().anyMatch(count -> count < 1 || count > MAX_WORKERS)) {
            return refuse("--workers must be from 1 to " + MAX_WORKERS);
        } else if (!given.isEmpty()
                && (given.size() != 4 || !given.stream().allMatch(cost -> cost >= 1 && cost <= 1e9))) {
            return refuse("--costs takes four times from 1 to 1e9 nanoseconds, such as 85,600,5000,30000");
        }
        try {
            boolean agreed = true;
            for (Listed listed : UserGraphs.read(
                    Source.expand(inputs), ReadOptions.defaults().withWarnings(out::println))) {
                agreed &= report(listed.graph(), listed.name());
            }
            return agreed ? 0 : 1;
        } catch (IOException e) {
            return refuse(String.valueOf(e.getMessage()));
        }
    }

    private int refuse(String reason) {
        out.println(reason);
        return ExitCode.USAGE;
    }

    /** Returns whether all solves agreed. */
    private boolean report(Graph graph, String name) {
        Walk first = Walk.real(graph, 1, TimeUnit.SECONDS.toNanos(MAX_SECONDS));
        if (first.lower() < first.upper()) {
            out.println(name + ": skipped, since one thread does not solve it in " + MAX_SECONDS + " s");
            return true;
        } else if (first.nodes() < MIN_NODES) {
            out.println(name + ": skipped, since its " + first.nodes() + " nodes are too few to share out");
            return true;
        }
        out.printf(Locale.ROOT, "%s: %d colors, %,d nodes%n", name, first.upper(), first.nodes());
        out.printf("%-12s %9s %9s %6s %9s%n", "workers", "speed-up", "overhead", "busy", "splits");
        Costs costs =
                given.isEmpty() ? measure(graph) : new Costs(given.get(0), given.get(1), given.get(2), given.get(3));
        Walk sequential =
                new Walk(first.lower(), first.upper(), costs.node() * (double) first.nodes(), first.nodes(), 0);
        for (int count : counts) {
            Walk walk = Walk.simulated(graph, count, costs);
            if (walk.lower() != first.lower() || walk.upper() != first.upper()) {
                out.println("FAILED: " + count + " workers end with bounds " + walk.lower() + " to " + walk.upper());
                return false;
            }
            row(count + " virtual", count, walk, sequential);
        }
        out.printf(
                Locale.ROOT,
                "Virtual rows are estimates, from %.3f s on one thread and --costs %s%n%n",
                sequential.nanos() / 1e9,
                costs);
        return true;
    }

    /** Also prints what two real threads do. Each figure is the median of a few interleaved rounds. */
    private Costs measure(Graph graph) {
        for (long started = System.nanoTime(); System.nanoTime() - started < WARM_UP_NANOS; ) {
            Walk.real(graph, 2, WARM_UP_NANOS);
        }
        Walk[] one = new Walk[REAL_ROUNDS];
        Walk[] two = new Walk[REAL_ROUNDS];
        double[] apart = new double[REAL_ROUNDS];
        for (int round = 0; round < REAL_ROUNDS; round++) {
            one[round] = Walk.real(graph, 1, Budget.UNLIMITED);
            two[round] = Walk.real(graph, 2, Budget.UNLIMITED);
            apart[round] = Walk.sideBySide(graph);
        }
        Walk sequential = median(one);
        Arrays.sort(apart);
        row("2 real", 2, median(two), sequential);
        out.printf(Locale.ROOT, "%-12s %9.2f%n", "2 separate", 2 * sequential.nanos() / apart[REAL_ROUNDS / 2]);
        return Costs.measure(sequential);
    }

    private static Walk median(Walk[] walks) {
        Arrays.sort(walks, Comparator.comparingDouble(Walk::nanos));
        return walks[walks.length / 2];
    }

    private void row(String name, int workers, Walk walk, Walk sequential) {
        out.printf(
                Locale.ROOT,
                "%-12s %9.2f %9.2f %5.0f%% %,9d%n",
                name,
                walk.speedUp(sequential),
                walk.overhead(sequential),
                100 * walk.busy(sequential, workers),
                walk.splits());
    }
}
