package dev.chi.internal.query;

import dev.chi.internal.condition.Range;
import dev.chi.internal.critical.Verdict;
import dev.chi.internal.measure.Frame;
import dev.chi.internal.measure.Quantity;
import dev.chi.internal.search.Question;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Planner}'s steps as a tree that grows on demand, so that each combination of values is reasoned about once. A
 * graph walks down from the root, and each of its values picks the next node. One thread owns the tree.
 */
final class Decisions {
    private static final int SLOTS = 1 << 15;
    private static final int MAX_NODES = SLOTS / 2;

    /** The graphs that have given the same answers so far. */
    static final class Node {
        /** What to measure, or null at a leaf. */
        final @Nullable Quantity key;

        final Question question;
        final boolean matches;
        final Knowledge known;
        private final Step step;
        private final @Nullable Node parent;
        private final long answer;
        private final int salt;

        /** At a leaf, for the tree's owner: the graphs that have come here, and their values. */
        long graphs;

        @Nullable
        List<String> values;

        String row = "";

        private Node(@Nullable Node parent, long answer, int salt, Knowledge known, Planner planner) {
            this.step = planner.next(known);
            this.key = step.key() == null ? null : planner.measuring(step.key());
            this.question = step.question();
            this.matches = step.verdict() == Verdict.YES;
            this.known = known;
            this.parent = parent;
            this.answer = answer;
            this.salt = salt;
        }
    }

    private final Planner planner;
    private final Node root;
    /** Every other node, hashed by its parent and its answer. */
    private final @Nullable Node[] nodes = new Node[SLOTS];

    private int count;

    Decisions(Planner planner) {
        this.planner = planner;
        this.root = new Node(null, 0, 0, Knowledge.NOTHING, planner);
    }

    /** The leaf of the frame's graph, or null if a measure gives up. */
    @Nullable
    Node walk(Frame frame) {
        Node node = root;
        for (Quantity key = node.key; key != null; key = node.key) {
            Question question = node.question;
            long value = key.of(frame, question);
            if (value < 0) {
                return null;
            }
            node = child(node, question.exact() ? value : side(value, question));
        }
        return node;
    }

    /** 0 below the question's range, 1 in it and 2 above it. */
    private static int side(long value, Question question) {
        long reachesMin = (question.min() - 1 - value) >>> 63;
        long passesMax = (question.max() - Math.min(value, Integer.MAX_VALUE)) >>> 63;
        return (int) (reachesMin + passesMax);
    }

    @SuppressWarnings("ReferenceEquality") // Nodes are known by their identity.
    private Node child(Node parent, long answer) {
        for (int slot = parent.salt + (int) answer; ; slot += 4099) {
            Node node = nodes[slot & (SLOTS - 1)];
            if (node == null) {
                return grow(parent, answer, slot & (SLOTS - 1));
            } else if (node.parent == parent && node.answer == answer) {
                return node;
            }
        }
    }

    /** A full tree starts afresh. Nodes that are still in use stay right, and are only found no more. */
    private Node grow(Node parent, long answer, int slot) {
        Knowledge known = planner.learn(parent.known, parent.step, meaning(answer, parent.question));
        Node node = new Node(parent, answer, (++count * 0x9E37_79B1) >>> 16, known, planner);
        nodes[slot] = node;
        if (count == MAX_NODES) {
            Arrays.fill(nodes, null);
            count = 0;
        }
        return node;
    }

    private static Range meaning(long answer, Question question) {
        if (question.exact()) {
            return Range.of(answer);
        } else if (answer != 1) {
            return answer == 0 ? Range.between(0, question.min() - 1) : Range.atLeast(question.max() + 1);
        }
        return question.max() == Integer.MAX_VALUE
                ? Range.atLeast(question.min())
                : Range.between(question.min(), question.max());
    }
}
