package dev.chi.internal.search;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A search whose parts are the branches of its root. Unlike a {@link SplitTree} it has no owner: threads come and go.
 *
 * <p>A branch is with the root, with one thread, or paused here for any thread to resume. The search has ended only when there
 * is none in any of these places, so a branch that throws keeps it open. All abstract methods but {@link #search} are called
 * under this object's lock.
 */
public abstract class SplitRoot<B> implements SharedWork {
    private final Queue<B> paused = new ArrayDeque<>();
    private int atWork;
    private int exhausted;

    /** Whether the root has a branch left that is worth searching. Once false it stays false. */
    protected abstract boolean canSplit();

    protected abstract B splitOff();

    /** Exchanges bounds between the root and a branch, before and after each of its turns. */
    protected abstract void exchange(B branch);

    /** Searches on until {@code pause}, and says whether the branch is exhausted. */
    protected abstract boolean search(B branch, BooleanSupplier pause);

    @Override
    public final boolean run(BooleanSupplier pause) {
        for (B branch = take(); branch != null; branch = take()) {
            boolean done = search(branch, pause);
            giveBack(branch, done);
            if (!done || pause.getAsBoolean()) {
                break;
            }
        }
        return ended();
    }

    private synchronized @Nullable B take() {
        if (!hasFreePart()) {
            return null;
        }
        atWork++;
        B branch = paused.isEmpty() ? splitOff() : paused.remove();
        exchange(branch);
        return branch;
    }

    private synchronized void giveBack(B branch, boolean done) {
        exchange(branch);
        if (done) {
            exhausted++;
        } else {
            paused.add(branch);
        }
        atWork--;
    }

    @Override
    public final synchronized boolean hasFreePart() {
        return !paused.isEmpty() || canSplit();
    }

    private synchronized boolean ended() {
        return atWork == 0 && !hasFreePart();
    }

    protected final synchronized int exhaustedBranches() {
        return exhausted;
    }
}
