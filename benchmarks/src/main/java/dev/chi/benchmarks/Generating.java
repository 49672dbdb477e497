package dev.chi.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What counting adds to the time that the same cores need just to generate the graphs. */
@Command(name = "generator", description = "Time count --generator beside geng alone, split over the same threads.")
final class Generating implements Callable<Integer> {
    @Mixin
    private Bench bench;

    @Option(names = "--geng", paramLabel = "ARGUMENTS", description = "What geng is given. Default: ${DEFAULT-VALUE}.")
    String arguments = "11";

    @Override
    public Integer call() throws IOException, InterruptedException {
        String geng = bench.nauty + "geng -q " + arguments;
        StringBuilder alone = new StringBuilder();
        for (int part = 0; part < bench.threads; part++) {
            alone.append(geng + " " + part + "/" + bench.threads + " >/dev/null & ");
        }
        List<String> count = bench.count(bench.threads);
        count.addAll(List.of("--generator", geng + " {r}/{n}"));
        List<TimedProcess> runs = bench.alternate(List.of(List.of("sh", "-c", alone + "wait"), count));
        double generating = runs.get(0).seconds();
        double counting = runs.get(1).seconds();
        System.out.print(runs.get(1).output());
        System.out.printf("geng alone %.1f s, chi count %.1f s, %.2fx%n", generating, counting, counting / generating);
        return 0;
    }
}
