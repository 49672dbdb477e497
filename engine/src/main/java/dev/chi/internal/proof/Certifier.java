package dev.chi.internal.proof;

import dev.chi.internal.process.TemporaryDirectory;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Follows the lower bound of one solve, and afterwards writes the highest that it can prove within the limits. If the
 * method behind the last bound leaves no proof, the subject's prover finds that bound again.
 */
public final class Certifier {
    /** The search leaves at most one part in this many of the time limit for a proof that is yet to be written. */
    private static final int RESERVE = 4;

    private final Subject subject;
    private final Scratch scratch;
    private final long limitNanos;
    private final LongSupplier clock;
    private final long start;

    /** The last bound whose proof is ready, and all after it. */
    private final Deque<LowerBound> history = new ArrayDeque<>();

    private volatile long searchNanos = Budget.UNLIMITED;

    /** A proof of a lower bound, from its first rule to its last. */
    public record Certified(int bound, ProofText text) {}

    /** By the {@linkplain Budget#nanoTime clock of the solve}. */
    public Certifier(Subject subject, Scratch scratch, long limitNanos, LongSupplier clock) {
        this.clock = clock;
        this.start = clock.getAsLong();
        this.subject = subject;
        this.scratch = scratch;
        this.limitNanos = limitNanos;
    }

    /** Any thread may pass on the current bound. Finding a proof again is expected to take what the bound did, twice. */
    public synchronized void note(LowerBound bound) {
        if (!history.isEmpty() && bound.value() <= history.getFirst().value()) {
            return;
        }
        Proof proof = subject.proofOf(bound);
        boolean ready = proof != null && proof.ready();
        if (ready) {
            history.clear();
        }
        history.addFirst(bound);
        searchNanos = ready || limitNanos == Budget.UNLIMITED
                ? Budget.UNLIMITED
                : limitNanos - Math.min(limitNanos / RESERVE, 2 * (clock.getAsLong() - start));
    }

    /** Whether the search should end, since the rest of the time is needed for the proof. Any thread may poll this. */
    public boolean due() {
        long nanos = searchNanos;
        return nanos != Budget.UNLIMITED && clock.getAsLong() - start >= nanos;
    }

    /** Call once the search has ended, with a budget for the rest of the time. */
    public Certified certify(LowerBound last, SolveContext search) {
        note(last);
        try {
            Certified certified = write(last, search);
            if (certified == null && !search.budget().spent()) {
                certified = write(findAgain(last, search), search);
            }
            history.removeFirst();
            int cheap = certified == null ? subject.cheapBound().value() : 0;
            while (certified == null && !history.isEmpty() && history.getFirst().value() > cheap) {
                certified = write(history.removeFirst(), search);
            }
            if (certified != null) {
                return certified;
            }
        } catch (UncheckedIOException e) {
            System.getLogger("dev.chi")
                    .log(
                            System.Logger.Level.WARNING,
                            "Cannot keep a proof in " + TemporaryDirectory.parent()
                                    + ", which may be full or missing; TMPDIR names another directory");
        }
        return Objects.requireNonNull(write(subject.cheapBound(), search));
    }

    private @Nullable LowerBound findAgain(LowerBound bound, SolveContext search) {
        SharedBounds again = subject.ask(bound.value(), search);
        if (again.upper() < bound.value()) {
            throw new IllegalStateException(bound.source() + " claims a lower bound of " + bound.value() + ", but "
                    + again.coloring().source() + " found a coloring with " + again.upper() + " colors");
        }
        return again.lower() < bound.value() ? null : again.lowerBound();
    }

    private @Nullable Certified write(@Nullable LowerBound bound, SolveContext search) {
        Proof proof = bound == null ? null : subject.proofOf(bound);
        if (bound == null || proof == null || (!proof.ready() && search.budget().spent())) {
            return null;
        }
        ProofText text = new ProofText(scratch);
        try {
            proof.write(text, v -> v, search);
        } catch (Halt stopped) {
            return null;
        }
        return new Certified(bound.value(), text);
    }
}
