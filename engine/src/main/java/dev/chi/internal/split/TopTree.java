package dev.chi.internal.split;

import dev.chi.internal.corneilgraham.TreeProbe;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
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
    static List<List<Node>> cut(TreeProbe probe, int[] root, int parts, SplittableRandom random) {
        int size = root.length + NODES_PER_PART * parts;
        Node top = new Node(null, 0);
        top.work = probe.estimate(root, TreeProbe.GLANCE, random);
        Queue<Node> leaves = new PriorityQueue<>(Comparator.comparingDouble(node -> -node.work));
        leaves.add(top);
        for (int count = 1; count < size && !leaves.isEmpty(); ) {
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

    /** For each part its number of nodes, and for each node its number of children, and if it has any, how it branches. */
    static void write(List<List<Node>> parts, DataOutput out) throws IOException {
        out.writeInt(parts.size());
        for (List<Node> part : parts) {
            out.writeInt(part.size());
            for (Node node : part) {
                out.writeShort(node.branching == null ? 0 : node.branching.members().length);
                if (node.branching != null) {
                    for (int member : node.branching.members()) {
                        out.writeShort(member);
                    }
                    out.writeShort(node.branching.vertex());
                    out.writeBoolean(node.branching.only());
                }
            }
        }
    }

    static List<List<Node>> read(DataInput in) throws IOException {
        Deque<Node> stack = new ArrayDeque<>(List.of(new Node(null, 0)));
        List<List<Node>> parts = new ArrayList<>();
        for (int count = in.readInt(); parts.size() < count; ) {
            List<Node> part = new ArrayList<>();
            for (int size = in.readInt(); part.size() < size; ) {
                Node node = stack.pop();
                int[] members = new int[in.readShort()];
                for (int i = 0; i < members.length; i++) {
                    members[i] = in.readShort();
                }
                for (int i = members.length - 1; i >= 0; i--) {
                    stack.push(new Node(node, members[i]));
                }
                node.branching =
                        members.length == 0 ? null : new TreeProbe.Branching(in.readShort(), members, in.readBoolean());
                part.add(node);
            }
            parts.add(part);
        }
        return parts;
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
