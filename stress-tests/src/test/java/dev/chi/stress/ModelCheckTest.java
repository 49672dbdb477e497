package dev.chi.stress;

import static dev.chi.stress.Schedules.assertCaught;
import static dev.chi.stress.Schedules.explore;
import static dev.chi.stress.Schedules.require;
import static dev.chi.stress.Schedules.together;

import dev.chi.internal.pipeline.OrderedSlots;
import dev.chi.internal.pipeline.OrderedSlots.Slot;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;
import dev.chi.internal.search.Subtree;
import dev.chi.internal.search.Workers;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds, the ordered output and the split tree, under {@link Schedules}. */
class ModelCheckTest {
    private static final int ORDER = 8;
    private static final Coloring[] COLORINGS = {coloring(2), coloring(3), coloring(4), coloring(5)};

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void boundsLoseNoUpdateAndNeverGoBack(int threads) {
        explore(() -> {
            SharedBounds bounds = new SharedBounds(ORDER);
            offerTogether(threads, bounds::offer, bounds::upper);
        });
        explore(() -> {
            SharedBounds bounds = new SharedBounds(ORDER);
            offerTogether(
                    threads,
                    coloring -> bounds.raise(LowerBound.of(ORDER - coloring.count(), "")),
                    () -> ORDER - bounds.lower());
        });
    }

    /** This bound is right with two threads, so no race of two could catch it. */
    @Test
    void controlThatGivesUpAfterTwoTriesIsCaughtWithThreeThreads() {
        explore(() -> offerToImpatientBound(2));
        assertCaught("an improvement was lost", () -> offerToImpatientBound(3));
    }

    private static void offerToImpatientBound(int threads) {
        AtomicReference<Coloring> best = new AtomicReference<>(coloring(ORDER));
        Consumer<Coloring> offer = coloring -> {
            for (int tries = 0; tries < 2; tries++) {
                Coloring seen = best.get();
                if (coloring.count() >= seen.count() || best.compareAndSet(seen, coloring)) {
                    return;
                }
            }
        };
        offerTogether(threads, offer, () -> best.get().count());
    }

    private static void offerTogether(int threads, Consumer<Coloring> offer, IntSupplier alpha) {
        Runnable[] actors = new Runnable[threads];
        for (int i = 0; i < threads; i++) {
            Coloring own = COLORINGS[i];
            actors[i] = () -> offer.accept(own);
        }
        together(actors);
        require(alpha.getAsInt() == COLORINGS[0].count(), "an improvement was lost");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void outputKeepsItsOrder(int threads) {
        explore(() -> fillTogether(threads - 1, false));
    }

    @Test
    void controlThatSplitsASlotAfterFillingItIsCaught() {
        assertCaught("the output is", () -> fillTogether(2, true));
    }

    /** Each worker splits its slot and fills both halves, while one more thread writes what is ready. */
    private static void fillTogether(int workers, boolean fillsFirst) {
        Slot<Integer> slot = new Slot<>();
        OrderedSlots<Integer> slots = new OrderedSlots<>(slot);
        int[] written = {0};
        Runnable writer = () -> {
            for (Integer value = slots.poll(); value != null; value = slots.poll()) {
                require(value == written[0]++, "the output is out of order");
            }
        };
        Runnable[] actors = new Runnable[workers + 1];
        actors[0] = writer;
        for (int i = 0; i < workers; i++) {
            Slot<Integer> own = slot;
            slot = own.split();
            int first = 2 * i;
            actors[i + 1] = () -> {
                if (fillsFirst) {
                    own.fill(first);
                    own.split().fill(first + 1);
                } else {
                    Slot<Integer> second = own.split();
                    own.fill(first);
                    second.fill(first + 1);
                }
            };
        }
        together(actors);
        writer.run();
        require(written[0] == 2 * workers, "the output is incomplete");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void aTreeIsExhaustedExactlyWhenEveryLeafWasWalkedOnce(int threads) {
        explore(() -> walkTogether(threads, false));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void aCancelledTreeClaimsNoMoreThanItWalked(int threads) {
        explore(() -> walkTogether(threads, true));
    }

    /** The calling thread owns a tree with a leaf for each thread. The walk of the last leaf may cancel the search. */
    private static void walkTogether(int threads, boolean cancels) {
        Budget budget = Budget.unlimited();
        int[] walks = new int[threads];
        boolean exhausted;
        int[] seen = new int[threads];
        try (Workers workers = new PlainThreads(threads - 1)) {
            SolveContext search = new SolveContext(new SharedBounds(ORDER), budget, workers, new Counters(), 1, false);
            exhausted = new SplitTree(search, new Span(walks, 0, new Semaphore(0), cancels ? budget::cancel : () -> {}))
                    .run(Budget.UNLIMITED);
            for (int leaf = 0; leaf < threads; leaf++) {
                seen[leaf] = walks[leaf];
            }
        }
        require(exhausted || cancels, "the tree was left open");
        for (int leaf = 0; leaf < threads; leaf++) {
            require(walks[leaf] == seen[leaf], "a task worked after the owner had returned");
            require(walks[leaf] == 1 || (walks[leaf] == 0 && !exhausted), "a leaf was lost or repeated");
        }
    }

    /**
     * The leaves from one on, of which it gives away all but the first. It goes on only when the taker has begun, so that
     * every thread is at work in the first schedule already, and each further switch is spent on a race.
     */
    @SuppressWarnings("ArrayRecordComponent") // Spans are never compared.
    private record Span(int[] walks, int from, Semaphore begun, Runnable atLastLeaf) implements Subtree {
        @Override
        public boolean walk(SplitTree tree) {
            begun.release();
            if (from + 1 < walks.length) {
                Semaphore taken = new Semaphore(0);
                tree.split(new Span(walks, from + 1, taken, atLastLeaf));
                taken.acquireUninterruptibly();
            } else {
                atLastLeaf.run();
            }
            if (tree.shouldPause()) {
                return false;
            }
            walks[from]++;
            return true;
        }
    }

    private static Coloring coloring(int count) {
        int[] colors = new int[ORDER];
        Arrays.setAll(colors, v -> v % count);
        return new Coloring(colors, "");
    }
}
