package dev.chi.benchmarks;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * How much of a batch's CPU time only one thread at a time can spend, with as many threads as a server has. CPU times mean
 * the same whether or not the machine has that many cores. The launcher and the JVM's start-up are not part of the batch.
 */
@Command(name = "serial", description = "The share of the reader, the writer and collector pauses, on many threads.")
final class SerialShare implements Callable<Integer> {
    private static final Pattern REPORT =
            Pattern.compile("serial ns: reader (\\d+) writer (\\d+) pauses (\\d+) workers (\\d+)");

    @Mixin
    private Bench bench;

    @Option(
            names = "--cores",
            paramLabel = "N",
            description = "The cores that Java is told of. Default: ${DEFAULT-VALUE}.")
    int cores = 64;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description =
                    "Each input is repeated until its first run's CPU time adds up to this. Default: ${DEFAULT-VALUE}.")
    int seconds = 8;

    /** Nanoseconds. The workers' time includes what they spend as the reader. */
    private record Times(double reader, double writer, double pauses, double workers) {
        double percent(double part) {
            return 100 * part / (workers + writer + pauses);
        }

        double serial() {
            return percent(reader + writer + pauses);
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        TimedProcess.of(bench.chi("--version"));
        System.out.println(
                "| run | serial, as it is | times as long | CPU | reader | writer | pauses | serial | cores |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        for (Workload workload : Workload.RANDOM) {
            report("`count` of " + workload.name(), "count --format csv", workload.file(bench));
        }
        Path all = bench.generated("geng -q 10");
        report("`count` of all-10 in " + cores + " gzip files", "count --format csv", compressed(all));
        report("`solve --format csv` of all-10", "solve --format csv", all);
        return 0;
    }

    /** A run of under a second is mostly the loading and first use of classes, so each is also measured when made longer. */
    private void report(String name, String arguments, Path input) throws IOException, InterruptedException {
        Times once = median(bench.chi(arguments, input));
        int copies = (int) Math.ceil(seconds * 1e9 / once.workers);
        Path directory = Files.createTempDirectory(bench.inputs, "longer");
        Times longer;
        try {
            longer = median(bench.chi(arguments, lengthen(input, copies, directory)));
        } finally {
            for (Path file : files(directory)) {
                Files.delete(file);
            }
            Files.delete(directory);
        }
        System.out.printf(
                "| %s | %.1f%% | %d | %.1f s | %.2f%% | %.2f%% | %.2f%% | %.2f%% | %.0f |%n",
                name,
                once.serial(),
                copies,
                (longer.workers + longer.writer + longer.pauses) / 1e9,
                longer.percent(longer.reader),
                longer.percent(longer.writer),
                longer.percent(longer.pauses),
                longer.serial(),
                100 / longer.serial());
    }

    /** Fills the directory with the input's files, each holding its own bytes several times. */
    private static Path lengthen(Path input, int copies, Path directory) throws IOException {
        for (Path file : Files.isDirectory(input) ? files(input) : List.of(input)) {
            try (OutputStream out = Files.newOutputStream(directory.resolve(file.getFileName()))) {
                for (int copy = 0; copy < copies; copy++) {
                    Files.copy(file, out);
                }
            }
        }
        return directory;
    }

    private static List<Path> files(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.toList();
        }
    }

    private Times median(List<String> command) throws IOException, InterruptedException {
        List<Times> runs = new ArrayList<>();
        for (int run = 0; run < bench.runs; run++) {
            runs.add(measure(command));
        }
        runs.sort(Comparator.comparingDouble(Times::serial));
        return runs.get(runs.size() / 2);
    }

    private Times measure(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("JAVA_OPTS", "-Dchi.serial=true -XX:ActiveProcessorCount=" + cores);
        Process process = builder.start();
        String printed = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher times = REPORT.matcher(printed);
        if (process.waitFor() != 0 || !times.find()) {
            throw new IOException(String.join(" ", command) + " failed: " + printed);
        }
        return new Times(
                Double.parseDouble(times.group(1)),
                Double.parseDouble(times.group(2)),
                Double.parseDouble(times.group(3)),
                Double.parseDouble(times.group(4)));
    }

    /** A directory with the lines of a file, cut into a gzip file for each core. It is made once. */
    private Path compressed(Path file) throws IOException {
        Path directory = file.resolveSibling(file.getFileName() + "-in-" + cores);
        if (Files.exists(directory)) {
            return directory;
        }
        Path draft = Files.createDirectories(file.resolveSibling("gzip-parts"));
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            long share = Files.size(file) / cores + 1;
            for (int part = 0; part < cores; part++) {
                try (OutputStream out = new BufferedOutputStream(
                        new GZIPOutputStream(Files.newOutputStream(draft.resolve(part + ".g6.gz"))))) {
                    String line;
                    for (long bytes = 0;
                            bytes < share && (line = lines.readLine()) != null;
                            bytes += line.length() + 1) {
                        out.write((line + "\n").getBytes(StandardCharsets.US_ASCII));
                    }
                }
            }
        }
        return Files.move(draft, directory);
    }
}
