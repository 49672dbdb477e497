package dev.chi.internal.process;

import com.sun.management.UnixOperatingSystemMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Another program, with all that it starts. Any thread may close it, which kills them, and so does the end of the JVM.
 *
 * <p>No shutdown hook sees {@code kill -9}. So bash runs the program beside a watcher, which kills it when a pipe from the
 * JVM ends, and which suspends and resumes it. Each has a process group of its own: a signal to the JVM's group must spare
 * the watcher, and at a logout the system hangs up every group that has a suspended member. Windows has only the hook.
 */
public final class ChildProcess implements AutoCloseable {
    /** Shells and Java report death by signal n as this plus n. */
    public static final int SIGNALLED = 128;

    /** Whether children have a watcher, and so can be suspended. */
    public static final boolean WATCHED = !System.getProperty("os.name", "").startsWith("Windows");

    /**
     * Runs the wrapper outside the JVM's group, where a signal could kill it after it has started the command and before it
     * has started the watcher. Ctrl-Z is passed on as a signal that does no harm where it is not caught.
     */
    private static final String SHIELD = """
            exec 3>&2 2>/dev/null; set -m
            "$BASH" -c "$@" <&0 &
            set +m; exec >/dev/null 3>&-
            trap 'paused=1; kill -URG $!' TSTP
            until paused=; wait $!; status=$?; [[ -z $paused ]]; do :; done
            exit $status
            """;

    /**
     * Takes a command and its arguments, of which only a program has any. As under {@code set -e}, a step that fails ends
     * the command, since a later one would hide that. Death by SIGPIPE does not, if the last stage of its pipeline succeeded.
     */
    private static final String WRAPPER = """
            set -m; \
            chi_step() { [[ $1,${2// /,} =~ ^141(,141|(,0|,141)+,0)$ ]] || exit $(($1 == 141 ? 1 : $1)); }; \
            (exec 2>&3 3>&-; set +m -E -o pipefail; trap 'chi_step $? "${PIPESTATUS[*]}"' ERR; \
            eval "shift; $1"; status=$?; wait; exit $status) 9<&0 </dev/null &
            group=$!
            (($# == 1)) || echo $group
            exec >/dev/null 3>&-

            # Prints the number, the parent and the group of every process.
            processes() {
              [[ -r /proc/self/stat ]] || exec ps -A -o pid= -o ppid= -o pgid=
              for file in /proc/[0-9]*/stat; do
                line=
                read -r -d '' line <$file
                set -- ${line##*) }
                [[ -z $line ]] || echo ${line%% *} $2 $3
              done
            }

            # "timeout" and job control make further groups. An orphan in one is known by its descriptor 9.
            # What is found is stopped first, so that it can neither start another process nor orphan one.
            kill_all() {
              found=' ' before=
              until [[ $found == "$before" ]]; do
                before=$found
                set -- $(processes)
                while (($# >= 3)); do
                  if [[ $3 == "$group" || $found == *" $2 "* || $found == *" $3 "* || /proc/$1/fd/9 -ef /dev/fd/0 ]]; then
                    [[ $found == *" $1 "* ]] || { kill -STOP $1; found+="$1 "; }
                  fi
                  shift 3
                done
              done
              kill -KILL -- $found -$group
            }

            # A command that has ended with its output is spared the search, which would cost more than its start.
            watch() {
              while read -r signal pids; do kill -s $signal $pids; done
              if kill -0 $group; then kill_all; else kill -KILL -- -$group; fi
            }

            # Java cuts off the output when this shell exits, so it stays until a first line says that none is to come.
            (if read -r; then watch <&0 & else kill_all; fi) <&0 &
            # Under job control, a suspended command would seem to have ended.
            set +m
            wait $!
            # After Ctrl-Z, a command soon blocks on its output, but a program must be stopped.
            (($# == 1)) || trap 'paused=1; kill -STOP -- -$group' URG
            until paused=; wait $group; status=$?; [[ -z $paused ]]; do :; done
            exit $status
            """;

    private static final long POLL_MILLIS = 5;
    private static final long DYING_NANOS = 5_000_000_000L;

    /** Its pipes, those that Java needs while it starts one, and a file for its output. */
    private static final int DESCRIPTORS_PER_CHILD = 10;

    /** So many fit under any limit that lets Java start, and asking for the limit takes tens of milliseconds. */
    private static final int FEW = 4;

    private static final Set<ChildProcess> OPEN = ConcurrentHashMap.newKeySet();

    private final Process process;
    private @Nullable ProcessHandle program;
    private List<ProcessHandle> suspended = List.of();

    static {
        if (!WATCHED) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(ChildProcess::close)));
        }
    }

    private ChildProcess(ProcessBuilder builder) throws IOException {
        process = start(builder);
        OPEN.add(this);
    }

    /** Starts a shell command. It has no input, and shares the JVM's standard error. */
    public static ChildProcess command(String command) throws IOException {
        ProcessBuilder builder =
                WATCHED ? wrapped("generator", List.of(command)) : new ProcessBuilder("cmd.exe", "/c", command);
        return new ChildProcess(builder.redirectError(Redirect.INHERIT));
    }

    /** Starts a program that prints to a file. After Ctrl-Z, it goes on only when it is resumed. */
    public static ChildProcess program(List<String> words, Path output) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("exec \"${@:2}\" >\"$1\"", output.toString()));
        arguments.addAll(words);
        ProcessBuilder builder =
                WATCHED ? wrapped("chi", arguments) : new ProcessBuilder(words).redirectOutput(output.toFile());
        ChildProcess child = new ChildProcess(builder.redirectError(Redirect.DISCARD));
        child.endOutput();
        return child;
    }

    private static ProcessBuilder wrapped(String name, List<String> arguments) {
        ProcessBuilder builder = bash(SHIELD, "chi", List.of(WRAPPER, name));
        builder.command().addAll(arguments);
        return builder;
    }

    static ProcessBuilder bash(String script, String name, List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", script, name);
        builder.command().addAll(arguments);
        return builder;
    }

    /** Java reports a lack of threads, of which each child takes one, as a lack of memory. */
    static Process start(ProcessBuilder builder) throws IOException {
        try {
            return builder.start();
        } catch (IOException | OutOfMemoryError e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            String reason = String.valueOf(cause.getMessage()).replaceFirst("^error=\\d+, ", "");
            throw new IOException("cannot start " + builder.command().get(0) + ": " + reason, e);
        }
    }

    /** How many of the {@code wanted} children may run at once, so that the limit on open files leaves room for others. */
    public static int atOnce(int wanted) {
        if (wanted > FEW && ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean system) {
            long limit = system.getMaxFileDescriptorCount();
            return limit < 0 ? wanted : (int) Math.max(FEW, Math.min(wanted, limit / 2 / DESCRIPTORS_PER_CHILD));
        }
        return wanted;
    }

    /** Whether one more child may start now. Only a hint. */
    public static boolean hasRoom() {
        int wanted = OPEN.size() + 1;
        return atOnce(wanted) == wanted;
    }

    /** What a command prints. The command does not count as ended before {@link #endOutput}. */
    InputStream output() {
        return process.getInputStream();
    }

    void endOutput() {
        tell("");
    }

    /** Waits until it ends, {@code stop} holds or the thread is interrupted, and says whether it has ended. */
    public boolean await(BooleanSupplier stop) {
        try {
            // Only a timed wait is sure not to make a ForkJoin pool start another worker.
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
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

    public int exitCode() {
        return process.exitValue();
    }

    /** Stops a {@linkplain #WATCHED watched} program, and those that it has started, until {@link #resume}. */
    public void suspend() throws IOException {
        if (program == null) {
            String number = process.inputReader().readLine();
            program = number == null
                    ? null
                    : ProcessHandle.of(Long.parseLong(number)).orElse(null);
        }
        if (program != null) {
            suspended = Stream.concat(Stream.of(program), program.descendants()).toList();
            signal("STOP");
        }
    }

    public void resume() {
        signal("CONT");
    }

    private void signal(String name) {
        tell(suspended.stream()
                .filter(ProcessHandle::isAlive)
                .map(handle -> " " + handle.pid())
                .collect(Collectors.joining("", name, "")));
    }

    private void tell(String line) {
        try {
            process.outputWriter().append(line + "\n").flush();
        } catch (IOException ignored) {
            // The wrapper has gone, and its exit code says why.
        }
    }

    @Override
    public void close() {
        if (!WATCHED) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        try {
            process.getOutputStream().close();
        } catch (IOException ignored) {
            // The watcher has gone, and the child with it.
        }
        boolean interrupted = Thread.interrupted();
        long start = System.nanoTime();
        await(() -> System.nanoTime() - start > DYING_NANOS);
        OPEN.remove(this);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
