package dev.chi.cli.console;

import dev.chi.batch.Counts;
import dev.chi.batch.Summary;

/** The exit codes of all commands. */
public final class ExitCode {
    public static final int OK = 0;

    /** Some input could not be read, or the output could not be written. */
    public static final int UNREADABLE = 1;

    public static final int USAGE = 2;
    static final int UNPROVEN = 3;
    static final int CHECK_FAILED = 4;

    /** What a shell reports for a program that SIGPIPE ended. */
    static final int PIPE_CLOSED = 141;

    private ExitCode() {}

    public static int of(Summary summary) {
        return of(summary.counts(), summary.cancelled());
    }

    public static int of(Counts counts, boolean cancelled) {
        return of(counts.faults() > 0, counts.errors() > 0, counts.bounded() > 0 || cancelled);
    }

    /** The code of the gravest thing that happened. */
    public static int of(boolean checkFailed, boolean unreadable, boolean unproven) {
        return checkFailed ? CHECK_FAILED : unreadable ? UNREADABLE : unproven ? UNPROVEN : OK;
    }
}
