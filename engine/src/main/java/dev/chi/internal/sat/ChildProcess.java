package dev.chi.internal.sat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program on a temporary input file. Closing it ends the program and removes the files.
 *
 * <p>The program must also end when the JVM does, even by {@code kill -9}, which no shutdown hook sees. So where there
 * is a POSIX shell, a sleeping one holds a pipe from the JVM, and cleans up when that pipe closes. Elsewhere a shutdown
 * hook does. That shell also suspends and resumes the program, for which Java has no signals.
 */
final class ChildProcess implements AutoCloseable {
    private static final Path SHELL = Path.of("/bin/sh");
    private static final String WATCHDOG = """
            trap '' INT HUP TERM
            stopped=
            if read -r pid; then
                while read -r signal pids; do stopped=$pids; kill -s "$signal" $pids; done
                pkill -KILL -P "$pid"; kill -KILL "$pid" $stopped
            fi
            rm -f "$1" "$2" "$3"; rmdir "$4"
            """;
    private static final long POLL_MILLIS = 5;

    private final Path directory;
    private final @Nullable Process watchdog;
    private final @Nullable Thread hook;
    private volatile @Nullable Process process;
    private List<ProcessHandle> suspended = List.of();

    ChildProcess() throws IOException {
        directory = Files.createTempDirectory("chi-sat");
        watchdog = Files.isExecutable(SHELL) ? startWatchdog(directory) : null;
        hook = watchdog == null ? new Thread(this::end) : null;
        if (hook != null) {
            Runtime.getRuntime().addShutdownHook(hook);
        }
    }

    private static Process startWatchdog(Path directory) throws IOException {
        String input = input(directory).toString();
        String output = output(directory).toString();
        try {
            return new ProcessBuilder(
                            SHELL.toString(),
                            "-c",
                            WATCHDOG,
                            "chi",
                            input,
                            output,
                            proof(directory).toString(),
                            directory.toString())
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            Files.delete(directory);
            throw e;
        }
    }

    private static Path input(Path directory) {
        return directory.resolve("formula.cnf");
    }

    private static Path output(Path directory) {
        return directory.resolve("answer.txt");
    }

    private static Path proof(Path directory) {
        return directory.resolve("proof.drat");
    }

    Path proof() {
        return proof(directory);
    }

    Path input() {
        return input(directory);
    }

    Path output() {
        return output(directory);
    }

    /** The program's arguments are the input, and then {@code more}. */
    void start(Path program, List<String> more) throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString(), input().toString()));
        command.addAll(more);
        Process started = new ProcessBuilder(command)
                .redirectOutput(output().toFile())
                .redirectError(Redirect.DISCARD)
                .start();
        process = started;
        started.getOutputStream().close();
        if (watchdog != null) {
            watchdog.outputWriter().append(started.pid() + "\n").flush();
        }
    }

    /** Waits until the program ends or {@code stop} holds, and says whether it has ended. */
    boolean await(BooleanSupplier stop) {
        Process started = Objects.requireNonNull(process);
        try {
            while (!started.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (stop.getAsBoolean()) {
                    return false;
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    boolean canSuspend() {
        return watchdog != null;
    }

    /** Stops the program and those that it has started until {@link #resume}, and says whether that can be done. */
    boolean suspend() throws IOException {
        Process started = Objects.requireNonNull(process);
        suspended = Stream.concat(Stream.of(started.toHandle()), started.descendants())
                .toList();
        signal("STOP");
        return canSuspend();
    }

    ChildProcess resume() throws IOException {
        signal("CONT");
        return this;
    }

    private void signal(String name) throws IOException {
        String pids = suspended.stream()
                .filter(ProcessHandle::isAlive)
                .map(handle -> " " + handle.pid())
                .collect(Collectors.joining());
        if (watchdog != null && !pids.isEmpty()) {
            watchdog.outputWriter().append(name + pids + "\n").flush();
        }
    }

    int exitCode() {
        return Objects.requireNonNull(process).exitValue();
    }

    @Override
    public void close() {
        end();
        if (watchdog != null) {
            kill(watchdog);
        }
        if (hook != null) {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The hook runs, and finds nothing left to do.
            }
        }
    }

    private void end() {
        Process started = process;
        if (started != null && started.isAlive()) {
            List<ProcessHandle> descendants = started.descendants().toList();
            kill(started);
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
        for (Path path : List.of(input(), output(), proof(), directory)) {
            if (!path.toFile().delete() && Files.exists(path)) {
                path.toFile().deleteOnExit();
            }
        }
    }

    /** Signals before it closes the pipes, so that a watchdog never acts on the number of a process long gone. */
    private static void kill(Process victim) {
        victim.toHandle().destroyForcibly();
        // Only a timed wait is sure not to make a ForkJoin pool start another worker.
        boolean interrupted = false;
        while (victim.isAlive()) {
            try {
                victim.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        victim.destroyForcibly();
    }
}
