package dev.chi.internal.pipeline;

import dev.chi.internal.io.bytes.BulkStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;

/**
 * The output of a shell command, which ends only if the command succeeded, and fails otherwise: a producer that dies
 * leaves valid lines behind. Any thread may close it, which kills the command.
 */
public final class PartProcess extends BulkStream {
    /**
     * Runs the command in a process group of its own, beside a watcher that kills the group when its standard input ends.
     * That is a pipe from this JVM, so it ends however the JVM does, even by SIGKILL.
     *
     * <p>Java cuts off a process's output when it exits, and the command may have left writers in the background. So the
     * wrapper stays until a line on that pipe says that the output has ended. It waits without job control, under which a
     * command that a scheduler has only suspended would seem to have ended.
     */
    private static final String WRAPPER = """
            exec 3>&2 2>/dev/null; set -m; \
            (exec 2>&3 3>&-; set +m -o pipefail; eval "set --; $1"; status=$?; wait; exit $status) </dev/null &
            group=$!
            exec >/dev/null 3>&-
            (if read -r; then (read -r; kill -KILL -- -$group) <&0 & else kill -KILL -- -$group; fi) <&0 &
            set +m
            wait $!
            wait $group
            """;

    private static final int SIGNALLED = 128;
    private static final int SIGPIPE = 13;
    private static final long SIGNAL_NANOS = 200_000_000;

    private final String command;
    private final Process process;
    private boolean told;

    public PartProcess(String command) throws IOException {
        this.command = command;
        List<String> words = System.getProperty("os.name", "").startsWith("Windows")
                ? List.of("cmd.exe", "/c", command)
                : List.of("bash", "-c", WRAPPER, "generator", command);
        process = new ProcessBuilder(words)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int read = process.getInputStream().read(into, from, length);
        if (read < 0) {
            checkStatus();
        }
        return read;
    }

    private void checkStatus() throws IOException {
        int status;
        try {
            tellWrapper();
            status = process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the wait for the command was interrupted");
        }
        // In "geng 12 | head", SIGPIPE only says that head has had enough. Before "&&", it has kept a command from
        // running.
        boolean enough =
                status == SIGNALLED + SIGPIPE && command.replace("||", "").contains("|") && !command.contains("&&");
        if (status == 0 || enough) {
            return;
        }
        if (status > SIGNALLED) {
            // If the signal was meant for the whole job, the run is cancelled in a moment, and this is no error.
            PipeStream.sleep(SIGNAL_NANOS);
        }
        throw new IOException("the command "
                + (status > SIGNALLED ? "was killed by signal " + (status - SIGNALLED) : "failed with status " + status)
                + ", so graphs are missing");
    }

    private void tellWrapper() {
        try {
            if (!told) {
                told = true;
                process.getOutputStream().write('\n');
                process.getOutputStream().flush();
            }
        } catch (IOException ignored) {
            // The wrapper has gone, and its status says why.
        }
    }

    @Override
    public int available() throws IOException {
        return process.getInputStream().available();
    }

    @Override
    public void close() {
        if (process.isAlive() && System.getProperty("os.name", "").startsWith("Windows")) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        try {
            process.getOutputStream().close();
        } catch (IOException ignored) {
            // The watcher has gone, and the command with it.
        }
    }
}
