package dev.chi.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the command's time grows with threads, output and length of input. */
@Command(name = "scaling", description = "Start-up, long streams, CSV output, and threads on one hard graph.")
final class Scaling implements Callable<Integer> {
    /** The one-thread time of a graph that counts as hard. */
    private static final int MIN_SECONDS = 4;

    private static final int MAX_SECONDS = 12;
    private static final int PROBES = 2;
    private static final int SEEDS_PER_GRAPH = 20;

    @Mixin
    private Bench bench;

    @Option(
            names = "--order",
            paramLabel = "N",
            description = "Vertices of the hard G(n, 0.5). Default: ${DEFAULT-VALUE}.")
    int order = 83;

    @Option(names = "--graphs", paramLabel = "N", description = "Hard graphs. Default: ${DEFAULT-VALUE}.")
    int graphs = 5;

    @Override
    public Integer call() throws IOException, InterruptedException {
        TimedProcess small = bench.alternate(
                        List.of(bench.chi("solve", bench.generated("genrang -q -g -S1 -P5/10 10 1"))))
                .get(0);
        System.out.printf("one small graph: %.2f s%n", small.seconds());
        streams(bench.generated("geng -q 10"));
        Path easy = bench.generated("genrang -q -g -S1 -P5/10 10 500000");
        double[] alone = new double[graphs];
        double[] inBatch = new double[graphs];
        double[] machine = new double[graphs];
        for (int found = 0, seed = 1; found < graphs; seed++) {
            if (seed > SEEDS_PER_GRAPH * graphs) {
                throw new IOException(
                        "too few graphs take " + MIN_SECONDS + " to " + MAX_SECONDS + " s; change --order");
            }
            Path graph = bench.generated("genrang -q -g -S" + seed + " -P5/10 " + order + " 1");
            if (isHard(graph)) {
                List<TimedProcess> runs = bench.alternate(List.of(
                        bench.count(1, graph),
                        bench.count(bench.threads, graph),
                        bench.count(1, easy, graph, easy),
                        bench.count(bench.threads, easy, graph, easy),
                        onEachThread(bench.count(1, graph))));
                alone[found] = speedUp("seed " + seed + " alone", runs.get(0), runs.get(1));
                inBatch[found] = speedUp("seed " + seed + " among a million", runs.get(2), runs.get(3));
                machine[found++] =
                        bench.threads * runs.get(0).seconds() / runs.get(4).seconds();
            }
        }
        System.out.printf("median speed-up: %.2fx alone, %.2fx among a million%n", median(alone), median(inBatch));
        System.out.printf(
                "%d separate one-thread processes: %.2fx the throughput of one%n", bench.threads, median(machine));
        return 0;
    }

    /** A lucky local search can shorten a solve many times over, so one probe is not enough. */
    private boolean isHard(Path graph) throws IOException, InterruptedException {
        List<String> probe = inShell(
                "\"$0\" \"$@\" 2>/dev/null || [ $? = 3 ]",
                bench.chi("count --threads 1 --time-limit " + MAX_SECONDS, graph));
        for (int round = 0; round < PROBES; round++) {
            double seconds = TimedProcess.of(probe).seconds();
            if (seconds < MIN_SECONDS || seconds >= MAX_SECONDS) {
                return false;
            }
        }
        return true;
    }

    private void streams(Path file) throws IOException, InterruptedException {
        Path[] tenTimes = new Path[10];
        Arrays.fill(tenTimes, file);
        List<TimedProcess> runs = bench.alternate(List.of(
                bench.count(bench.threads, file),
                bench.count(bench.threads, tenTimes),
                discarding(bench.chi("solve --format csv --threads " + bench.threads, file))));
        String[] names = {"count", "count, ten times the stream", "solve --format csv"};
        System.out.printf("all graphs on 10 vertices, %d MB:%n", Files.size(file) / 1_000_000);
        for (int i = 0; i < names.length; i++) {
            TimedProcess run = runs.get(i);
            double ratio = run.seconds() / runs.get(0).seconds();
            System.out.printf(
                    "  %s: %.2f s, %.2fx, %d MB resident%n",
                    names[i], run.seconds(), ratio, run.peakBytes() / 1_000_000);
        }
    }

    /** Keeps the disk out of the figure. */
    private static List<String> discarding(List<String> command) {
        return inShell("exec \"$0\" \"$@\" >/dev/null", command);
    }

    /** Copies that share nothing but the machine, and so show what it gives to that many threads. */
    private List<String> onEachThread(List<String> command) {
        return inShell("\"$0\" \"$@\" & ".repeat(bench.threads) + "wait", command);
    }

    private static List<String> inShell(String script, List<String> command) {
        command.addAll(0, List.of("sh", "-c", script));
        return command;
    }

    private double speedUp(String name, TimedProcess sequential, TimedProcess parallel) {
        PrintedCounts.requireSame(name, sequential.output(), parallel.output());
        double one = sequential.seconds();
        double all = parallel.seconds();
        System.out.printf("%s: %.2f s on 1 thread, %.2f s on %d, %.2fx%n", name, one, all, bench.threads, one / all);
        return one / all;
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
    }
}
