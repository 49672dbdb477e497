package dev.chi.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The settings that the whole-process benchmarks share, and the input files that they keep. */
final class Bench {
    private static final Path ROOT = Path.of(System.getProperty("chi.root", "."));

    @Option(names = "--chi", paramLabel = "PATH", description = "The command to measure. Default: this checkout's.")
    Path chi = ROOT.resolve("chi");

    @Option(
            names = "--inputs",
            paramLabel = "DIR",
            description = "Keeps generated inputs. Default: benchmarks/target/inputs.")
    Path inputs = ROOT.resolve("benchmarks/target/inputs");

    @Option(
            names = "--nauty",
            paramLabel = "PREFIX",
            description = "What stands before geng and genrang in their commands. Default: ${DEFAULT-VALUE}")
    String nauty = "nauty-";

    @Option(
            names = "--snarks",
            paramLabel = "FILE",
            description = "Snarks in graph6, gzipped or not. The workload holds them four times.")
    @Nullable
    Path snarks;

    @Option(names = "--runs", paramLabel = "N", description = "Runs for each median. Default: ${DEFAULT-VALUE}.")
    int runs = 5;

    @Option(names = "--threads", paramLabel = "N", description = "Threads of the parallel runs. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** A {@code chi} command line: the words of {@code arguments}, and then the inputs. */
    List<String> chi(String arguments, Path... files) {
        return command(chi.toString(), arguments, files);
    }

    List<String> count(int threadCount, Path... files) {
        return chi("count --format csv --threads " + threadCount, files);
    }

    static List<String> command(String program, String arguments, Path... files) {
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(Arrays.asList(arguments.split(" ")));
        Arrays.stream(files).map(Path::toString).forEach(command::add);
        return command;
    }

    /** The output of a pipe of nauty's programs, such as {@code geng -q 10 | labelg -q}. It is made once. */
    Path generated(String generator) throws IOException, InterruptedException {
        Path file = inputs.resolve(generator.replaceAll("\\W+", "-") + ".g6");
        if (!Files.exists(file)) {
            Path part = Files.createDirectories(inputs).resolve("part");
            String pipe = nauty + generator.replaceAll("\\s*\\|\\s*", Matcher.quoteReplacement(" | " + nauty));
            TimedProcess.writing(List.of("bash", "-o", "pipefail", "-c", pipe), part);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return file;
    }

    Path repeatedSnarks() throws IOException {
        if (snarks == null) {
            throw new IOException("name the list of snarks with --snarks");
        }
        Path file = Files.createDirectories(inputs).resolve("snarks.g6");
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int copy = 0; copy < 4; copy++) {
                try (InputStream in = Files.newInputStream(snarks)) {
                    out.write((snarks.toString().endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes());
                }
            }
        }
        return file;
    }

    /** Runs the commands in turn, round after round, so that drift hits all alike. Returns each one's median run. */
    List<TimedProcess> alternate(List<List<String>> commands) throws IOException, InterruptedException {
        TimedProcess.of(chi("--version")); // The launcher may have to build first.
        TimedProcess[][] rounds = new TimedProcess[commands.size()][runs];
        for (int round = 0; round < runs; round++) {
            for (int i = 0; i < commands.size(); i++) {
                boolean hopeless = round > 0 && !rounds[i][0].ended();
                rounds[i][round] = hopeless ? rounds[i][0] : TimedProcess.of(commands.get(i));
            }
        }
        return Arrays.stream(rounds).map(TimedProcess::median).toList();
    }
}
