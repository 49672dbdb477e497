package dev.chi.internal.sat;

import dev.chi.internal.proof.text.ProofText;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the {@link EmbeddedSolver}s on one formula pass their best clauses to each other, and log all in binary DRAT format. A
 * clause is logged before anyone else sees it, and stays in the log, so one log is the proof of whichever solver ends first.
 * Any thread may use it.
 */
public final class Lemmas {
    private static final int MAX_SHARED_GLUE = 8;

    private final List<EmbeddedSolver> solvers = new ArrayList<>();
    private @Nullable ProofText log;
    private boolean sharing;
    private boolean sealed;

    /** Without a {@code log}, a refutation leaves no proof. */
    public Lemmas(@Nullable ProofText log) {
        this.log = log;
    }

    /** Its inbox gets the others' clauses while it has room, each followed by its glue. */
    synchronized void join(EmbeddedSolver solver) {
        solvers.add(solver);
        sharing |= solvers.size() > 1;
    }

    synchronized void leave(EmbeddedSolver solver) {
        solvers.remove(solver);
    }

    synchronized void learn(EmbeddedSolver source, int[] literals, int size, int glue) {
        write('a', literals, 0, size);
        if (sharing && glue <= MAX_SHARED_GLUE) {
            int[] clause = Arrays.copyOf(literals, size + 1);
            clause[size] = glue;
            solvers.stream().filter(solver -> solver != source).forEach(solver -> solver.inbox.offer(clause));
        }
    }

    /** Glue never rises, so a clause that is too loose to be shared now has never been. */
    synchronized void forget(int[] literals, int from, int to, int glue) {
        if (!sharing || glue > MAX_SHARED_GLUE) {
            write('d', literals, from, to);
        }
    }

    /** Ends the log, so that it can be read while other solvers finish their turns. Null if there is none. */
    public synchronized @Nullable ProofText seal() {
        sealed = true;
        return log;
    }

    private void write(char step, int[] literals, int from, int to) {
        if (log == null || sealed) {
            return;
        }
        try {
            log.put(step);
            for (int at = from; at < to; at++) {
                int code = literals[at] + 2;
                for (; code >= 0x80; code >>= 7) {
                    log.put(code | 0x80);
                }
                log.put(code);
            }
            log.put(0);
        } catch (UncheckedIOException e) {
            // The bound is still worth finding. Whoever asks for its proof reports the fault.
            log = null;
        }
    }
}
