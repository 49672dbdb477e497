package dev.chi.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What a certificate adds to a solve, how large it is, and how long it takes to check. */
@Command(name = "certificates", description = "Time solve without and with --certificate, and verify, once a file.")
final class Certifying implements Callable<Integer> {
    private static final String CONFIRMED = "confirmed from both sides";

    @Mixin
    private Bench bench;

    @Option(names = "--time-limit", paramLabel = "TIME", description = "For each solve. Default: ${DEFAULT-VALUE}.")
    String limit = "30s";

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files of one graph each.")
    List<Path> files = List.of();

    private record Row(double plain, double certifying, long bytes, double checking, boolean confirmed) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        TimedProcess.of(bench.chi("--version")); // The launcher may have to build first.
        System.out.println("| file | solve | with a certificate | bytes | verify | chromatic number |");
        System.out.println("|---|--:|--:|--:|--:|---|");
        List<Row> confirmed = new ArrayList<>();
        for (Path file : files) {
            Row row = measure(file);
            System.out.printf(
                    "| %s | %.2f s | %.2f s | %,d | %.2f s | %s |%n",
                    file.getFileName(),
                    row.plain,
                    row.certifying,
                    row.bytes,
                    row.checking,
                    row.confirmed ? "confirmed" : "open");
            if (row.confirmed) {
                confirmed.add(row);
            }
        }
        System.out.printf("%d of %d confirmed from both sides%n", confirmed.size(), files.size());
        if (!confirmed.isEmpty()) {
            summarize("time with a certificate over time without", confirmed, row -> row.certifying / row.plain);
            summarize("bytes", confirmed, Row::bytes);
            summarize("seconds to verify", confirmed, Row::checking);
        }
        return 0;
    }

    private Row measure(Path graph) throws IOException, InterruptedException {
        Path results = Files.createTempFile("chi-benchmark", ".jsonl");
        Path certificate = Files.createTempFile("chi-benchmark", ".cert");
        try {
            String solve = "solve --format jsonl --coloring --threads " + bench.threads + " --time-limit " + limit;
            TimedProcess plain = TimedProcess.writing(mayStayOpen(bench.chi(solve, graph)), results);
            TimedProcess certifying = TimedProcess.writing(
                    mayStayOpen(bench.chi(solve + " --force --certificate", certificate, graph)), results);
            TimedProcess checking = TimedProcess.of(
                    mayStayOpen(bench.chi("verify --strict --certificate", certificate, results, graph)));
            return new Row(
                    plain.seconds(),
                    certifying.seconds(),
                    Files.size(certificate),
                    checking.seconds(),
                    checking.output().contains(CONFIRMED));
        } finally {
            Files.deleteIfExists(results);
            Files.deleteIfExists(certificate);
        }
    }

    /** Exit code 3 says that the bounds have not met, which is a result here and no failure. */
    static List<String> mayStayOpen(List<String> command) {
        command.addAll(0, List.of("sh", "-c", "\"$@\" || [ $? = 3 ]", "sh"));
        return command;
    }

    private static void summarize(String what, List<Row> rows, ToDoubleFunction<Row> figure) {
        double[] sorted = rows.stream().mapToDouble(figure).sorted().toArray();
        System.out.printf(
                "%s: median %,.2f, largest %,.2f%n", what, sorted[sorted.length / 2], sorted[sorted.length - 1]);
    }
}
