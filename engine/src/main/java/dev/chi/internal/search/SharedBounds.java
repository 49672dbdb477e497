package dev.chi.internal.search;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of one graph, shared by all threads that work on it.
 *
 * <p>The upper bound, the thesis's α, is the color count of an immutable {@link Coloring}. One compare-and-set
 * therefore lowers α together with its proof: α never rises, no improvement is lost, and no reader sees α without its
 * coloring. The lower bound rises in the same way. A result is optimal exactly when the two meet, so a search that
 * stops early cannot claim anything by doing so.
 *
 * <p>Only {@code chi stress} extends this class, to pause and watch the threads. An ordinary solve never loads that
 * subclass, so the compiler inlines these methods as if they were final.
 */
public class SharedBounds {
    private final AtomicReference<Coloring> best;
    private final AtomicReference<LowerBound> lower;
    private final Question question;
    private final Runnable onImprovement;
    private volatile @Nullable Thread lastMover;

    /** The trivial bounds of a graph with {@code order} vertices, to be closed exactly. */
    public SharedBounds(int order) {
        this(order, Question.EXACT, () -> {});
    }

    /** As above; the thread that improves a bound then runs {@code onImprovement}. */
    public SharedBounds(int order, Question question, Runnable onImprovement) {
        this.best = new AtomicReference<>(Coloring.trivial(order));
        this.lower = new AtomicReference<>(LowerBound.of(Math.min(order, 1), "trivial"));
        this.question = question;
        this.onImprovement = onImprovement;
    }

    /**
     * Bounds that ask only whether {@code order} items need {@code colors} colors. One fewer is taken as a floor, so
     * they are bounds on the larger of that and the chromatic number, as those of a reduced graph are.
     */
    public static SharedBounds asking(int order, int colors) {
        SharedBounds bounds = new SharedBounds(order, Question.between(colors, Integer.MAX_VALUE), () -> {});
        bounds.raise(LowerBound.of(colors - 1, "floor"));
        return bounds;
    }

    /** The trivial bounds of a part of this graph, which are watched if these are. */
    public SharedBounds ofPart(int order, Question asked, Runnable onPartImprovement) {
        return new SharedBounds(order, asked, onPartImprovement);
    }

    /** Lowers α if the proper {@code coloring} has fewer colors, and says whether it did. */
    public boolean offer(Coloring coloring) {
        Coloring seen;
        do {
            seen = coloring();
            if (coloring.count() >= seen.count()) {
                return false;
            }
        } while (!replace(seen, coloring));
        lastMover = Thread.currentThread();
        onImprovement.run();
        return true;
    }

    /** Raises the lower bound if the proven {@code bound} is higher, and says whether it did. */
    public boolean raise(LowerBound bound) {
        LowerBound seen;
        do {
            seen = lowerBound();
            if (bound.value() <= seen.value()) {
                return false;
            }
        } while (!replace(seen, bound));
        lastMover = Thread.currentThread();
        onImprovement.run();
        return true;
    }

    protected boolean replace(Coloring seen, Coloring better) {
        return best.compareAndSet(seen, better);
    }

    protected boolean replace(LowerBound seen, LowerBound higher) {
        return lower.compareAndSet(seen, higher);
    }

    @SuppressWarnings("NullAway") // Neither reference ever holds null.
    public Coloring coloring() {
        return best.get();
    }

    @SuppressWarnings("NullAway")
    public LowerBound lowerBound() {
        return lower.get();
    }

    public int upper() {
        return coloring().count();
    }

    public int lower() {
        return lowerBound().value();
    }

    /** Whether the calling thread made the latest improvement. Only a hint, for sharing out time. */
    public boolean lastMovedByThisThread() {
        return Thread.currentThread().equals(lastMover);
    }

    public Question question() {
        return question;
    }

    /** The most colors with which a new coloring would help: α - 1 for an exact solve. It never rises. */
    public int target() {
        return question.target(upper());
    }

    /** Whether the bounds answer the question, so that all work may stop. */
    public boolean settled() {
        return question.settledBy(lower(), upper());
    }
}
