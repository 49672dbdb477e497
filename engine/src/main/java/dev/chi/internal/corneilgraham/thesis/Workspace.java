package dev.chi.internal.corneilgraham.thesis;

import dev.chi.internal.corneilgraham.thesis.ThesisReduction.Clustering;
import dev.chi.internal.search.Budget;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Lends frames and cluster scratch to the walks of one search, within its memory limit. Any thread may call it. */
final class Workspace implements AutoCloseable {
    private final int order;
    private final Clustering clustering;
    private final Budget budget;
    private final AtomicLong reserved = new AtomicLong();
    private final Queue<Frame> frames = new ConcurrentLinkedQueue<>();
    private final Queue<ClusterFinder> clusters = new ConcurrentLinkedQueue<>();

    Workspace(int order, Clustering clustering, Budget budget) {
        this.order = order;
        this.clustering = clustering;
        this.budget = budget;
    }

    /** Reserves the memory of one frame that the caller makes itself. */
    boolean reserveFrame() {
        return reserve(Frame.bytesFor(order));
    }

    /** A frame of undefined content, or null at the memory limit. */
    @Nullable
    Frame takeFrame() {
        Frame frame = frames.poll();
        return frame == null && reserveFrame() ? new Frame(order) : frame;
    }

    /** A cluster heuristic, or null at the memory limit. */
    @Nullable
    ClusterFinder takeCluster() {
        ClusterFinder cluster = clusters.poll();
        if (cluster != null) {
            return cluster;
        }
        return switch (clustering) {
            case THRESHOLD -> reserve(ThresholdCluster.bytesFor(order)) ? new ThresholdCluster(order) : null;
            case GREEDY -> new GreedyCluster(order);
        };
    }

    void giveBack(Frame frame) {
        frames.add(frame);
    }

    void giveBack(ClusterFinder cluster) {
        clusters.add(cluster);
    }

    @Override
    public void close() {
        budget.release(reserved.getAndSet(0));
    }

    private boolean reserve(long bytes) {
        boolean granted = budget.reserve(bytes);
        if (granted) {
            reserved.addAndGet(bytes);
        }
        return granted;
    }
}
