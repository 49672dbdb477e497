package dev.chi.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times {@code chi count} and nauty's {@code countg} in turn, checks their counts, and prints the ratios. */
@Command(name = "collections", description = "Time chi count beside nauty's countg, as whole processes.")
final class SideBySide implements Callable<Integer> {
    static final List<Map.Entry<String, String>> STANDARD = List.of(
            Map.entry("all-10", "geng -q 10"),
            Map.entry("random-20", "genrang -q -g -S1 -P5/10 20 2000000"),
            Map.entry("random-40", "genrang -q -g -S1 -P5/10 40 50000"),
            Map.entry("random-60", "genrang -q -g -S1 -P5/10 60 200"),
            Map.entry("sparse-80", "genrang -q -g -S1 -P3/10 80 10"),
            Map.entry("dense-70", "genrang -q -g -S1 -P9/10 70 100"),
            Map.entry("regular-100", "genrang -q -g -S1 -r5 100 1000"));

    @Mixin
    private Bench bench;

    @Option(
            names = "--peer",
            paramLabel = "PATH",
            description = "countg, from nauty 2.8.7 or later. Default: ${DEFAULT-VALUE}")
    Path peer = Path.of("nauty-countg");

    @Parameters(
            paramLabel = "NAME=GENERATOR",
            description = "Workloads in place of the standard seven, such as \"all-9=geng -q 9\".")
    Map<String, String> workloads = new LinkedHashMap<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.printf(
                "| workload | countg | 1 thread | %d threads | corneil-graham, %<d threads |%n", bench.threads);
        System.out.println("|---|--:|--:|--:|--:|");
        List<List<TimedProcess>> rows = new ArrayList<>();
        for (Map.Entry<String, String> workload : workloads.isEmpty() ? STANDARD : workloads.entrySet()) {
            List<TimedProcess> row = measure(workload.getKey(), bench.generated(workload.getValue()));
            rows.add(row);
            System.out.printf("| %s | %.2f s |", workload.getKey(), row.get(0).seconds());
            for (TimedProcess run : row.subList(1, row.size())) {
                System.out.printf(" %.2f s, %.1fx |", run.seconds(), row.get(0).seconds() / run.seconds());
            }
            System.out.println();
        }
        System.out.printf(
                "| geometric mean | | %.1fx | %.1fx | %.1fx |%n",
                meanRatio(rows, 1), meanRatio(rows, 2), meanRatio(rows, 3));
        return 0;
    }

    private List<TimedProcess> measure(String name, Path file) throws IOException, InterruptedException {
        List<TimedProcess> row = bench.alternate(List.of(
                Bench.command(peer.toString(), "-q -1 --N", file),
                bench.count(1, file),
                bench.count(bench.threads, file),
                bench.chi("count --format csv --engine corneil-graham --threads " + bench.threads, file)));
        row.forEach(run -> PrintedCounts.requireSame(name, row.get(0).output(), run.output()));
        return row;
    }

    private static double meanRatio(List<List<TimedProcess>> rows, int column) {
        return Math.exp(rows.stream()
                .mapToDouble(
                        row -> Math.log(row.get(0).seconds() / row.get(column).seconds()))
                .average()
                .orElseThrow());
    }
}
