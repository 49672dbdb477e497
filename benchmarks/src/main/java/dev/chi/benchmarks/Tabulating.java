package dev.chi.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Times a table of three keys beside {@code countg}, whose rows it must have, and a condition beside a plain count. */
@Command(name = "tables", description = "Time chi count --by beside countg, and --where beside a plain count.")
final class Tabulating implements Callable<Integer> {
    private static final String REED = "chi>=ceil((max_degree+1+omega)/2)";

    @Mixin
    private Bench bench;

    @Mixin
    private Peer peer;

    @Parameters(paramLabel = "WORKLOAD", description = "As for collections. Default: ${DEFAULT-VALUE}")
    List<String> workloads = new ArrayList<>(List.of("all-10", "canonical-10", "random-14", "random-20"));

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.println("| workload | countg --kDN | --by omega,max_degree,chi | plain count | Reed's condition |");
        System.out.println("|---|--:|--:|--:|--:|");
        String count = "count --format csv --threads " + bench.threads;
        double logarithms = 0;
        for (Workload workload : Workload.chosen(workloads, bench)) {
            Path file = workload.file(bench);
            List<TimedProcess> runs = bench.alternate(List.of(
                    peer.count("--kDN", file),
                    bench.chi(count + " --by omega,max_degree,chi", file),
                    bench.chi(count, file),
                    bench.chi(count + " --where " + REED, file)));
            PrintedCounts.requireSame(
                    workload.name(), runs.get(0).output(), runs.get(1).output());
            double[] seconds = runs.stream().mapToDouble(TimedProcess::seconds).toArray();
            logarithms += Math.log(seconds[0] / seconds[1]);
            System.out.printf(
                    "| %s | %.2f s | %.2f s, %.1fx ", workload.name(), seconds[0], seconds[1], seconds[0] / seconds[1]);
            System.out.printf("| %.2f s | %.2f s, %.2f of plain |%n", seconds[2], seconds[3], seconds[3] / seconds[2]);
        }
        System.out.printf("| geometric mean | | %.1fx | | |%n", Math.exp(logarithms / workloads.size()));
        return 0;
    }
}
