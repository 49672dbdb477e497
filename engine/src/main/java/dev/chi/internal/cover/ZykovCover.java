package dev.chi.internal.cover;

import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.SharedWork;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether k of the given independent sets cover the graph, by Zykov's tree with a linear program at each node.
 * Two vertices are coalesced in one branch and kept apart in the other, since some set of a cover holds both or none does.
 *
 * <p>The sets are all those that the weights at the root leave heavy enough, so a node prices them by a pass over its
 * list. Threads share a stack of open nodes, and the question is refuted only when no node is open or at work.
 */
final class ZykovCover implements SharedWork {
    /** A node whose program takes more pivots goes back on the stack, so that a turn can end. */
    private static final int STEPS = 100;

    private final int order;
    private final int colors;
    private final long bytesPerNode;
    private final Allowance memory;
    private final @Nullable CoverLog log;
    private final Deque<ZykovNode> open = new ArrayDeque<>();
    private final Deque<ZykovNode> spare = new ArrayDeque<>();
    private final Deque<ZykovPairs> choices = new ArrayDeque<>();
    private int allocated = 1;
    private int atWork;
    private double progress;
    private long ticks;
    private boolean starved;
    private boolean closed;
    private int @Nullable [] coloring;

    ZykovCover(int order, int colors, List<long[]> sets, Budget budget, @Nullable CoverLog log) {
        this.order = order;
        this.colors = colors;
        this.log = log;
        this.memory = new Allowance(budget);
        this.bytesPerNode = CoverProgram.bytesFor(order, sets.size());
        ZykovNode root = new ZykovNode(order, colors);
        sets.forEach(set -> root.program.add(Bits.members(set, 0, set.length)));
        root.log = log == null ? null : log.section();
        open.push(root);
    }

    @Override
    public boolean run(BooleanSupplier pause) {
        ZykovPairs choice = takeChoice();
        if (choice != null) {
            Effort effort = new Effort();
            for (ZykovNode node = take(); node != null; node = pause.getAsBoolean() ? null : take()) {
                visit(node, choice);
            }
            synchronized (this) {
                choices.push(choice);
                ticks += effort.ticks();
            }
        }
        return decided();
    }

    private synchronized @Nullable ZykovPairs takeChoice() {
        return !choices.isEmpty() ? choices.pop() : affordsNode() ? new ZykovPairs(order, colors) : null;
    }

    private boolean affordsNode() {
        starved = closed || !memory.resize((allocated + 1) * bytesPerNode);
        allocated += starved ? 0 : 1;
        return !starved;
    }

    /** Each node at work has a spare one waiting for its second branch. */
    private synchronized @Nullable ZykovNode take() {
        if (!hasFreePart() || (spare.size() <= atWork && !affordsNode())) {
            return null;
        }
        if (spare.size() <= atWork) {
            spare.push(new ZykovNode(order, colors));
        }
        atWork++;
        return open.pop();
    }

    private void visit(ZykovNode node, ZykovPairs choice) {
        double before = node.program.totalWeight();
        double room = node.solve(STEPS);
        if (room > 0 && !node.simplex.solved() && node.program.totalWeight() > before) {
            finish(node, null, null);
            return;
        }
        if (!node.prune()) {
            refute(node);
            return;
        }
        int[] found = node.rounded();
        ZykovPairs.Pair pair = found != null ? null : choice.choose(node, room);
        if (pair != null) {
            branch(node, pair);
        } else if (found == null && !node.pruneByGroups()) {
            refute(node);
        } else {
            finish(node, null, found != null ? found : node.byGroups());
        }
    }

    private void branch(ZykovNode node, ZykovPairs.Pair pair) {
        ZykovNode child;
        synchronized (this) {
            child = spare.pop();
        }
        CoverLog before = node.log;
        if (before != null) {
            before.together(node.members(pair.u, pair.v));
            node.log = before.section();
            child.log = before.section();
            before.end();
        }
        node.share /= 2;
        child.copy(node);
        child.coalesce(pair.u, pair.v);
        node.separate(pair.u, pair.v);
        finish(node, child, null);
    }

    private synchronized void finish(ZykovNode node, @Nullable ZykovNode child, int @Nullable [] found) {
        atWork--;
        open.push(node);
        if (child != null) {
            open.push(child);
        }
        coloring = found != null ? found : coloring;
    }

    private synchronized void refute(ZykovNode node) {
        CoverLog last = node.log;
        if (log != null && last != null && !closed) {
            last.done();
            last.end();
            log.collect();
        }
        atWork--;
        progress += node.share;
        spare.push(node);
    }

    private synchronized boolean decided() {
        return coloring != null || (open.isEmpty() && atWork == 0);
    }

    @Override
    public synchronized boolean hasFreePart() {
        return !closed && coloring == null && !open.isEmpty();
    }

    /** Once decided: a coloring with at most k colors, or null if there is none. */
    synchronized int @Nullable [] coloring() {
        return coloring;
    }

    /** A forecast, from the share of the tree that is refuted. */
    synchronized double ticksLeft() {
        return progress == 0 ? Double.POSITIVE_INFINITY : ticks * (1 - progress) / progress;
    }

    /** Whether it cannot go on for lack of memory. Where there is a spare node, some thread has the rest of what it takes. */
    synchronized boolean starved() {
        return starved && atWork == 0 && spare.isEmpty();
    }

    synchronized void close() {
        closed = true;
        memory.release();
    }
}
