package dev.chi.internal.split;

import dev.chi.internal.corneilgraham.TreeProbe;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Halt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Grows the top of a reduction tree, always at the leaf whose subtree seems largest, and deals its nodes to the parts in
 * the order of a walk. The estimates only decide where the parts begin, so no estimate can make a result wrong.
 */
final class TopTree {
    private static final int NODES_PER_PART = 16;
    /** For the estimates of the whole top: a second or two. */
    private static final double EFFORT = 1 << 26;
    /** An estimate gets one unit of effort for this many nodes, so that a small tree is not dearer to cut than to walk. */
    private static final int NODES_PER_EFFORT = 16;

    private TopTree() {}

    /** A node of the top. Nothing changes it once that is grown. */
    static final class Node {
        final @Nullable Node parent;
        /** The parent's vertex is coalesced with this member. */
        final int member;
        /** Null at a leaf. */
        TreeProbe.@Nullable Branching branching;

        private final List<Node> children = new ArrayList<>(0);
        /** The estimated nodes that only this one stands for. */
        private double work;

        private Node(@Nullable Node parent, int member) {
            this.parent = parent;
            this.member = member;
        }

        /** The root's partial coloring, and the choices that lead from there to this node. */
        int[] partial(int[] root) {
            int[] partial = root.clone();
            for (Node node = this; node.parent != null; node = node.parent) {
                partial[Objects.requireNonNull(node.parent.branching).vertex()] = node.member;
            }
            return partial;
        }
    }

    /** The nodes of each part. One part after another, they are all the nodes of the top, depth first. */
    static List<List<Node>> cut(TreeProbe probe, int[] root, int parts, SplittableRandom random, Budget budget) {
        int size = root.length + NODES_PER_PART * parts;
        Node top = new Node(null, 0);
        top.work = probe.estimate(root, TreeProbe.GLANCE, random);
        Queue<Node> leaves = new PriorityQueue<>(Comparator.comparingDouble(node -> -node.work));
        leaves.add(top);
        for (int count = 1; count < size && !leaves.isEmpty(); ) {
            if (budget.spent()) {
                throw new Halt();
            }
            Node node = leaves.remove();
            node.branching = probe.branching(node.partial(root));
            double effort = Math.min(EFFORT / size, node.work / NODES_PER_EFFORT);
            for (int member : node.branching == null ? new int[0] : node.branching.members()) {
                Node child = new Node(node, member);
                child.work = probe.estimate(child.partial(root), effort, random);
                node.children.add(child);
                leaves.add(child);
                count++;
            }
            node.work = 1;
        }
        return deal(depthFirst(top), parts);
    }

    private static List<Node> depthFirst(Node top) {
        List<Node> nodes = new ArrayList<>();
        for (Deque<Node> stack = new ArrayDeque<>(List.of(top)); !stack.isEmpty(); ) {
            Node node = stack.pop();
            nodes.add(node);
            for (int i = node.children.size() - 1; i >= 0; i--) {
                stack.push(node.children.get(i));
            }
        }
        return nodes;
    }

    /** A part ends at the node whose middle passes its share of the work. The last takes all that are left. */
    private static List<List<Node>> deal(List<Node> nodes, int parts) {
        double total = 0;
        for (Node node : nodes) {
            total += node.work;
        }
        List<List<Node>> dealt = new ArrayList<>();
        double done = 0;
        int end = 0;
        for (int part = 1; part <= parts; part++) {
            int start = end;
            while (end < nodes.size() && (part == parts || done + nodes.get(end).work / 2 < total * part / parts)) {
                done += nodes.get(end++).work;
            }
            dealt.add(nodes.subList(start, end));
        }
        return dealt;
    }
}
