package dev.chi.internal.process;

import dev.chi.internal.io.bytes.BulkStream;
import java.io.IOException;
import java.io.InterruptedIOException;

/**
 * The output of a shell command, which ends only if the command succeeded, and fails otherwise: a producer that dies
 * leaves valid lines behind. Any thread may close it, which kills the command.
 */
public final class CommandOutput extends BulkStream {
    private static final int SIGPIPE = 13;
    private static final long SIGNAL_MILLIS = 200;

    private final String command;
    private final ChildProcess child;

    public CommandOutput(String command) throws IOException {
        this.command = command;
        try {
            child = ChildProcess.command(command);
        } catch (IOException e) {
            throw new IOException(e.getMessage() + ", so graphs are missing", e);
        }
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int read = child.output().read(into, from, length);
        if (read < 0) {
            checkStatus();
        }
        return read;
    }

    private void checkStatus() throws IOException {
        child.endOutput();
        if (!child.await(() -> false)) {
            throw new InterruptedIOException("the wait for the command was interrupted");
        }
        int status = child.exitCode();
        int signal = status - ChildProcess.SIGNALLED;
        // In "geng 12 | head", SIGPIPE only says that head has had enough. Before "&&", it has kept a command from
        // running.
        boolean enough = signal == SIGPIPE && command.replace("||", "").contains("|") && !command.contains("&&");
        if (status == 0 || enough) {
            return;
        }
        if (signal > 0) {
            awaitCancellation();
        }
        throw new IOException("the command "
                + (signal > 0 ? "was killed by signal " + signal : "failed with status " + status)
                + ", so graphs are missing");
    }

    /** If the signal was meant for the whole job, the run is cancelled in a moment, and this is no error. */
    private static void awaitCancellation() {
        try {
            Thread.sleep(SIGNAL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public int available() throws IOException {
        return child.output().available();
    }

    @Override
    public void close() {
        child.close();
    }
}
