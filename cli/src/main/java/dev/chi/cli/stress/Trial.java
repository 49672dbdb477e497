package dev.chi.cli.stress;

import dev.chi.format.Graph6;
import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Question;
import java.util.SplittableRandom;

/**
 * One solve of the soak.
 *
 * @param cancelAfter the number of polls after which the solve is cancelled, or {@link #NEVER}
 * @param nanos the time limit, or {@link Budget#UNLIMITED}
 * @param memory the memory limit in bytes
 * @param certified whether the lower bound's certificate is written and checked
 * @param paused whether threads are paused at random around the bounds
 * @param deterministic whether a second run must do exactly the same, unless either is stopped
 * @param seed seeds all further choices
 */
record Trial(
        Contender contender,
        Specimen specimen,
        int threads,
        Question question,
        int cancelAfter,
        long nanos,
        long memory,
        boolean certified,
        boolean paused,
        boolean deterministic,
        long seed) {
    static final int NEVER = Integer.MAX_VALUE;
    static final long AMPLE_MEMORY = 1L << 30;

    private static final int LARGEST_PRINTED = 500;

    Graph graph() {
        return specimen.graph();
    }

    /** Whether a limit may leave the question open. */
    boolean limited() {
        return nanos != Budget.UNLIMITED;
    }

    static <T> T any(T[] choices, SplittableRandom random) {
        return choices[random.nextInt(choices.length)];
    }

    /** A number from {@code least} to {@code most}, in which every order of magnitude is as likely. */
    static long spread(long least, long most, SplittableRandom random) {
        return Math.round((double) least * Math.pow((double) most / (double) least, random.nextDouble()));
    }

    @Override
    public String toString() {
        return "on " + threads + " threads"
                + (question.exact() ? "" : ", range " + question.min() + ":" + question.max())
                + (cancelAfter == NEVER ? "" : ", cancelled after " + cancelAfter + " polls")
                + (limited() ? ", within " + nanos + " ns" : "")
                + (memory == AMPLE_MEMORY ? "" : " and " + memory + " bytes")
                + (certified ? ", certified" : "")
                + (paused ? ", with pauses" : "")
                + (deterministic ? ", deterministic" : "")
                + ", graph (" + specimen.origin() + ") "
                + (graph().order() <= LARGEST_PRINTED ? Graph6.encode(graph()) : graph());
    }
}
