package dev.chi.cli.console;

import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Tally;

/** The exit codes of all commands. */
public final class ExitCode {
    public static final int OK = 0;

    /** Some input could not be read, or the output could not be written. */
    public static final int UNREADABLE = 1;

    public static final int USAGE = 2;
    static final int UNPROVEN = 3;
    static final int CHECK_FAILED = 4;
    private static final int IMPOSSIBLE = 5;

    /** What a shell reports for a program that SIGPIPE ended. */
    static final int PIPE_CLOSED = 141;

    private ExitCode() {}

    public static int of(Account account) {
        Tally tally = account.tally();
        int code = of(tally.of(Ending.FAULT) > 0, tally.of(Ending.ERROR) > 0, tally.open() > 0 || account.cancelled());
        return code == OK && tally.of(Ending.IMPOSSIBLE) > 0 ? IMPOSSIBLE : code;
    }

    /** The code of the gravest thing that happened. */
    public static int of(boolean checkFailed, boolean unreadable, boolean unproven) {
        return checkFailed ? CHECK_FAILED : unreadable ? UNREADABLE : unproven ? UNPROVEN : OK;
    }
}
