package dev.chi.stress;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openjdk.jcstress.infra.collectors.DiskReadCollector;
import org.openjdk.jcstress.infra.collectors.InProcessCollector;
import org.openjdk.jcstress.infra.collectors.TestResult;
import org.openjdk.jcstress.infra.runners.TestList;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "races",
        description = "Run the jcstress tests, and check that each one ran and that the control was caught.")
final class Races implements Callable<Integer> {
    /** An inconclusive test is run again, twice as long each time. A forbidden outcome is never retried. */
    private static final int ROUNDS = 5;

    private static final int QUICK_MILLIS = 500;
    private static final int LONG_MILLIS = 1_800;

    @Option(names = "--quick", description = "One JVM configuration in place of four, and briefly, as in mvn verify.")
    boolean quick;

    @Option(names = "--millis", paramLabel = "N", description = "For each test in each JVM. Default: 1800; quick 500.")
    @Nullable
    Integer millis;

    @Option(names = "--tests", paramLabel = "REGEX", description = "Only these tests, and the control.")
    Pattern filter = Pattern.compile("");

    private final PrintStream out;

    Races(PrintStream out) {
        this.out = out;
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ClassNotFoundException {
        if (TestList.tests().stream().noneMatch(filter.asPredicate())) {
            out.println("no test matches '" + filter + "'");
            return CommandLine.ExitCode.USAGE;
        }
        List<Evidence> all = TestList.tests().stream()
                .filter(filter.asPredicate().or(Evidence.CONTROL::equals))
                .sorted()
                .map(Evidence::new)
                .toList();
        Path results = Files.createTempDirectory(
                Files.createDirectories(Path.of(System.getProperty("chi.stress.results", "target/jcstress"))), "run-");
        out.println("Running " + all.size() + " jcstress tests; logs and reports go to " + results);
        List<Evidence> open = all;
        int time = millis != null ? millis : quick ? QUICK_MILLIS : LONG_MILLIS;
        for (int round = 1; round <= ROUNDS && !open.isEmpty(); round++, time *= 2) {
            if (round > 1) {
                open.forEach(evidence -> out.println("Inconclusive, so run again: " + evidence));
            }
            Collection<TestResult> outcomes = jcstress(open, time, results.resolve("round-" + round));
            open.forEach(evidence -> evidence.add(outcomes));
            open = open.stream().filter(Evidence::inconclusive).toList();
        }
        all.forEach(out::println);
        return all.stream().anyMatch(evidence -> evidence.fault().isPresent()) ? 1 : 0;
    }

    /** jcstress gets a process of its own, because it writes to the working directory. The control makes it exit with 1. */
    private Collection<TestResult> jcstress(List<Evidence> tests, int time, Path directory)
            throws IOException, InterruptedException, ClassNotFoundException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                // Half a minute by default, which a suspended machine would exceed.
                "-Djcstress.link.timeoutMs=600000",
                "-cp",
                System.getProperty("java.class.path"),
                "org.openjdk.jcstress.Main"));
        String names = tests.stream().map(test -> Pattern.quote(test.test())).collect(Collectors.joining("|"));
        command.addAll(List.of("-t", "^(" + names + ")$", "-time", String.valueOf(time), "-iters", "1", "-fsm", "1"));
        // Pinning threads to cores fails in containers that may use only some of them.
        command.addAll(List.of("-af", "NONE", "-sc", "false", "-pth", "false"));
        // Each JVM first tries ever larger batches, which takes longer than a quick test unless they are kept small.
        command.addAll(List.of("-strideSize", "128", "-strideCount", "4"));
        if (quick) {
            command.addAll(List.of("-jvmArgs", "-XX:+TieredCompilation"));
        }
        Process process = new ProcessBuilder(command)
                .directory(Files.createDirectories(directory).toFile())
                .redirectErrorStream(true)
                .redirectOutput(directory.resolve("jcstress.log").toFile())
                .start();
        try {
            process.waitFor();
        } finally {
            process.destroy();
        }
        return read(directory);
    }

    private static Collection<TestResult> read(Path directory) throws IOException, ClassNotFoundException {
        InProcessCollector results = new InProcessCollector();
        try (var files = Files.newDirectoryStream(directory, "*.bin.gz")) {
            for (Path file : files) {
                DiskReadCollector reader = new DiskReadCollector(file.toString(), results);
                try {
                    reader.dump();
                } finally {
                    reader.close();
                }
            }
        }
        return results.getTestResults();
    }
}
