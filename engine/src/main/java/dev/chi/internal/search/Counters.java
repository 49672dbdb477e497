package dev.chi.internal.search;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Search statistics of one solve. Tasks count locally and report here when they end. */
public final class Counters {
    private final AtomicLong nodes = new AtomicLong();
    private final AtomicLong tasks = new AtomicLong();
    private final AtomicInteger maxDepth = new AtomicInteger();
    private final AtomicLong storageWords = new AtomicLong();

    /** Formula IV.2, MAXDEPTH (2n + 2) 32-bit words, with a row of two words for every 64 vertices. */
    public static long frameStorage(int maxDepth, int order) {
        return maxDepth * 2L * Math.max(1, BitGraph.wordsFor(order)) * (order + 1L);
    }

    public void addNodes(long count) {
        nodes.addAndGet(count);
    }

    /** Counts one piece of work that was split off for another worker. */
    public void addTask() {
        tasks.incrementAndGet();
    }

    /** Records that a search got this deep (the root has depth 1) and held this many 32-bit words. */
    public void reached(int depth, long words) {
        maxDepth.accumulateAndGet(depth, Math::max);
        storageWords.accumulateAndGet(words, Math::max);
    }

    public long nodes() {
        return nodes.get();
    }

    public long tasks() {
        return tasks.get();
    }

    public int maxDepth() {
        return maxDepth.get();
    }

    public long storageWords() {
        return storageWords.get();
    }
}
