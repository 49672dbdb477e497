package dev.chi.cli.stress;

import dev.chi.cli.stress.Score.Event;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.Workers;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Watches the threads of one solve as they read and move its bounds, and those of its parts. It either pauses them at random,
 * which lets others in even on a busy machine, or else times how long a lowered α takes to reach them.
 */
final class Watch {
    private static final int READS_PER_PAUSE = 64;
    private static final int MOVES_PER_PAUSE = 2;
    private static final long LONGEST_PAUSE_NANOS = 200_000;

    private final Trial trial;
    private final Score score;
    private final boolean racy;

    /** The α that each thread has last seen in its present task. Only that thread touches its map. */
    private final Map<Thread, Map<Bounds, Integer>> seen = new ConcurrentHashMap<>();

    /** Whether several threads have moved the same bounds. */
    volatile boolean shared;

    volatile boolean alphaRose;

    /** Once the solve has ended, reads are neither paused nor timed. */
    volatile boolean ended;

    /** @param racy whether a lost compare-and-set overwrites the winner, as a plain write would */
    Watch(Trial trial, Score score, boolean racy) {
        this.trial = trial;
        this.score = score;
        this.racy = racy;
    }

    private void pause(int odds) {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        if (trial.paused() && !ended && random.nextInt(odds) == 0) {
            LockSupport.parkNanos(random.nextLong(LONGEST_PAUSE_NANOS));
        }
    }

    private @Nullable Integer see(Bounds bounds, int alpha) {
        return seen.computeIfAbsent(Thread.currentThread(), thread -> new HashMap<>())
                .put(bounds, alpha);
    }

    /** The engine's own bounds, with the watch around each read and each compare-and-set. */
    final class Bounds extends SharedBounds {
        private final AtomicInteger lowestAlpha = new AtomicInteger(Integer.MAX_VALUE);
        private final Set<Thread> movers = ConcurrentHashMap.newKeySet();

        /** When α was about to become each value, or 0. The compare-and-set publishes it. */
        private final long[] loweredAt;

        Bounds(int order, Question question, Runnable onImprovement) {
            super(order, question, onImprovement);
            loweredAt = new long[order + 1];
        }

        @Override
        public SharedBounds ofPart(int order, Question asked, Runnable onPartImprovement) {
            return new Bounds(order, asked, onPartImprovement);
        }

        /** An α that some thread has recorded was set before this one is read, so it cannot be lower. */
        @Override
        public Coloring coloring() {
            int earlier = lowestAlpha.get();
            Coloring best = super.coloring();
            if (best.count() > earlier) {
                alphaRose = true;
            }
            Integer stale = see(this, best.count());
            if (stale != null && stale > best.count() && !trial.paused() && !ended) {
                int firstMissed = stale - 1;
                while (loweredAt[firstMissed] == 0) {
                    firstMissed--;
                }
                score.addDelay(trial.threads(), Math.max(0, System.nanoTime() - loweredAt[firstMissed]));
            }
            pause(READS_PER_PAUSE);
            return best;
        }

        @Override
        protected boolean replace(Coloring expected, Coloring better) {
            pause(MOVES_PER_PAUSE);
            loweredAt[better.count()] = System.nanoTime();
            boolean won = super.replace(expected, better);
            while (racy && !won) {
                won = super.replace(super.coloring(), better);
            }
            if (won) {
                lowestAlpha.accumulateAndGet(better.count(), Math::min);
                see(this, better.count());
            }
            return count(won);
        }

        @Override
        protected boolean replace(LowerBound expected, LowerBound higher) {
            pause(MOVES_PER_PAUSE);
            return count(super.replace(expected, higher));
        }

        private boolean count(boolean won) {
            score.note(Event.LOST, !won);
            if (won && movers.add(Thread.currentThread()) && movers.size() > 1) {
                shared = true;
            }
            return won;
        }
    }

    /** Workers whose tasks count as steals if they got as far as reading α. Between tasks, no α is on its way to them. */
    static final class Pool extends Workers {
        volatile @Nullable Watch watch;

        Pool(int threads) {
            super(threads);
        }

        @Override
        public void execute(Runnable task) {
            Watch sender = Objects.requireNonNull(watch);
            String method = sender.score.method;
            super.execute(() -> {
                task.run();
                sender.score.note(method, Event.STEALS, sender.seen.remove(Thread.currentThread()) != null);
            });
        }
    }
}
