package dev.chi.cli.console;

import dev.chi.internal.durable.WriteFailure;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Turns what a command throws into a message and an exit code. */
public final class Failures {
    private Failures() {}

    /** Flushes the output of a command that ended with {@code code}, and returns the final code. */
    public static int flush(int code, Streams streams) {
        try {
            streams.out().flush();
            return code;
        } catch (IOException e) {
            // A command that has failed already said why.
            return code == ExitCode.OK || code == ExitCode.UNPROVEN ? report(e, streams) : code;
        }
    }

    public static int report(Throwable failure, Streams streams) {
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return report(unchecked.getCause(), streams);
        }
        if (failure instanceof WriteFailure write && write.pipeClosed()) {
            return ExitCode.PIPE_CLOSED;
        }
        if (failure instanceof Refusal) {
            streams.tell(String.valueOf(failure.getMessage()));
            return ExitCode.USAGE;
        }
        if (failure instanceof IOException io) {
            streams.tell(WriteFailure.describe(io));
            return ExitCode.UNREADABLE;
        }
        if (failure instanceof OutOfMemoryError) {
            streams.tell("out of memory; give Java a larger heap, as with JAVA_OPTS=-Xmx8g");
            return ExitCode.UNREADABLE;
        }
        streams.tell("internal error; please report it with the trace below");
        failure.printStackTrace(streams.err());
        return ExitCode.CHECK_FAILED;
    }
}
