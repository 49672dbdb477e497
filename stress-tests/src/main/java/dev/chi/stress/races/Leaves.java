package dev.chi.stress.races;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;
import dev.chi.internal.search.Subtree;

/** A tree of a few subtrees that each count, in plain memory, how often they were walked to their end. */
final class Leaves {
    private static final int COUNT = 8;

    private final int[] walks = new int[COUNT];
    private final SplitTree tree;
    private volatile boolean started;

    Leaves(SolveContext search) {
        tree = new SplitTree(search, leaf(0));
        for (int i = 1; i < COUNT; i++) {
            tree.split(leaf(i));
        }
    }

    /** Runs the tree as its owner. Returns what it claims, and what was true at that moment. */
    String run() {
        String claim = tree.run(Budget.UNLIMITED) ? "exhausted" : "open";
        int finished = 0;
        for (int count : walks) {
            if (count > 1) {
                return claim + " and walked twice";
            }
            finished += count;
        }
        return claim + (finished == COUNT ? " and finished" : " and unfinished");
    }

    /** Without this wait the other actor, which has less to do, would always be done before the owner begins. */
    void awaitStart() {
        while (!started) {
            Thread.onSpinWait();
        }
    }

    /** Walks as a task whatever subtrees the owner has left. */
    void stealOnceStarted() {
        awaitStart();
        tree.wantsSplit();
    }

    private Subtree leaf(int index) {
        return running -> {
            started = true;
            if (running.shouldPause()) {
                return false;
            }
            walks[index]++;
            return true;
        };
    }
}
