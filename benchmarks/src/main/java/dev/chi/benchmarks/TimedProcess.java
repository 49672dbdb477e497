package dev.chi.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One finished process.
 *
 * @param peakBytes its peak resident memory, or 0 where the system does not tell
 */
record TimedProcess(double seconds, long peakBytes, String output) {
    private static final int POLL_MILLIS = 50;
    private static final int TIMED_OUT = 124;

    /** The command, stopped after so many seconds. Its time is then infinite. */
    static List<String> within(int seconds, List<String> command) {
        return Stream.concat(Stream.of("timeout", String.valueOf(seconds)), command.stream())
                .toList();
    }

    boolean ended() {
        return Double.isFinite(seconds);
    }

    static TimedProcess of(List<String> command) throws IOException, InterruptedException {
        Path output = Files.createTempFile("chi-benchmark", ".out");
        try {
            TimedProcess run = writing(command, output);
            return new TimedProcess(run.seconds, run.peakBytes, Files.readString(output));
        } finally {
            Files.delete(output);
        }
    }

    /** Leaves the output in a file, unread. A process that fails ends the benchmark. */
    static TimedProcess writing(List<String> command, Path output) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(Redirect.INHERIT);
        long start = System.nanoTime();
        Process process = builder.start();
        long peak = 0;
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakBytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() == TIMED_OUT) {
            return new TimedProcess(Double.POSITIVE_INFINITY, peak, "");
        } else if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " exited with " + process.exitValue());
        }
        return new TimedProcess(seconds, peak, "");
    }

    private static long peakBytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }

    static TimedProcess median(TimedProcess[] runs) {
        return Arrays.stream(runs)
                .sorted(Comparator.comparingDouble(TimedProcess::seconds))
                .toList()
                .get(runs.length / 2);
    }
}
