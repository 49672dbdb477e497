package dev.chi.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times {@code chi count} and nauty's {@code countg} in turn, checks their counts, and prints the ratios. */
@Command(name = "collections", description = "Time chi count beside nauty's countg, as whole processes.")
final class SideBySide implements Callable<Integer> {
    @Mixin
    private Bench bench;

    @Mixin
    private Peer peer;

    @Option(
            names = "--baseline",
            paramLabel = "PATH",
            description = "Another chi, such as a release, to time on all threads too.")
    @Nullable
    Path baseline;

    @Option(
            names = "--engine-timeout",
            paramLabel = "SECONDS",
            description = "Stops an engine that runs alone. Default: ${DEFAULT-VALUE}.")
    int engineTimeout = 20;

    @Parameters(
            paramLabel = "WORKLOAD",
            description = "Standard workloads by name, or others such as \"all-9=geng -q 9\". "
                    + "A name that ends in -edges asks for edge colorings. Default: all seventeen.")
    List<String> workloads = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Workload> chosen = Workload.chosen(workloads, bench);
        System.out.printf(
                "| workload | countg | 1 thread | %d threads | corneil-graham | christofides |", bench.threads);
        System.out.println(baseline == null ? "" : " baseline |");
        System.out.println("|---|" + "--:|".repeat(baseline == null ? 5 : 6));
        Map<Workload, List<TimedProcess>> rows = new LinkedHashMap<>();
        for (Workload workload : chosen) {
            List<TimedProcess> row = measure(workload);
            rows.put(workload, row);
            System.out.printf("| %s | %.2f s |", workload.name(), row.get(0).seconds());
            for (TimedProcess run : row.subList(1, row.size())) {
                double ratio = row.get(0).seconds() / run.seconds();
                System.out.print(run.ended() ? " %.2f s, %.1fx |".formatted(run.seconds(), ratio) : " stopped |");
            }
            System.out.println();
        }
        for (List<Workload> group : List.of(Workload.RANDOM, Workload.EVERYDAY)) {
            if (chosen.size() > group.size() && chosen.containsAll(group)) {
                printMeans(group, rows);
            }
        }
        printMeans(chosen, rows);
        return 0;
    }

    private List<TimedProcess> measure(Workload workload) throws IOException, InterruptedException {
        Path file = workload.file(bench);
        String count = "count --format csv" + (workload.edges() ? " --edges" : "") + " --threads ";
        List<List<String>> commands = new ArrayList<>(List.of(
                peer.count(workload.edges() ? "--NN" : "--N", file),
                bench.chi(count + 1, file),
                bench.chi(count + bench.threads, file)));
        for (String engine : List.of("corneil-graham", "christofides")) {
            commands.add(
                    TimedProcess.within(engineTimeout, bench.chi(count + bench.threads + " --engine " + engine, file)));
        }
        if (baseline != null) {
            commands.add(Bench.command(baseline.toString(), count + bench.threads, file));
        }
        List<TimedProcess> row = bench.alternate(commands);
        row.stream()
                .filter(TimedProcess::ended)
                .forEach(run ->
                        PrintedCounts.requireSame(workload.name(), row.get(0).output(), run.output()));
        return row;
    }

    private static void printMeans(List<Workload> group, Map<Workload, List<TimedProcess>> all) {
        List<List<TimedProcess>> rows = group.stream().map(all::get).toList();
        System.out.printf("| geometric mean of %d | |", rows.size());
        for (int column = 1; column < rows.get(0).size(); column++) {
            double mean = meanRatio(rows, column);
            System.out.print(mean > 0 ? " %.1fx |".formatted(mean) : " |");
        }
        System.out.println();
    }

    private static double meanRatio(List<List<TimedProcess>> rows, int column) {
        return Math.exp(rows.stream()
                .mapToDouble(
                        row -> Math.log(row.get(0).seconds() / row.get(column).seconds()))
                .average()
                .orElseThrow());
    }
}
