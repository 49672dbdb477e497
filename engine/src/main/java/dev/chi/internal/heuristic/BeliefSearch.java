package dev.chi.internal.heuristic;

import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Sampling;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks for a solution of {@link ColorChoices} by backtracking with restarts, guided by belief propagation. It is made for
 * Latin squares with holes and their kin, on which local search and SAT solvers lose their way. It proves nothing.
 *
 * <p>Each demand tells each of its choices how little the others want to take its place. A choice's belief is the product of
 * what it is told, and the search makes the choice with the greatest share of any demand's beliefs. A demand with one choice
 * left forces it, and one with none is a dead end. One thread at a time may use it.
 */
public final class BeliefSearch {
    /**
     * Restarts alternate between two styles, since each solves squares on which the other stalls.
     *
     * @param cavity how much of a choice's own weight is left out of its message. All of it, as in the textbook, makes beliefs swing
     * @param sweeps the most for each decision. The first descent has one, which is enough for loose problems, and each restart adds one
     */
    private record Style(double cavity, double noise, int sweeps) {}

    private static final Style QUICK = new Style(0.85, 0.15, 3);
    private static final Style THOROUGH = new Style(0.95, 0.08, 6);
    private static final int FIRST_SWEEPS = 15;
    private static final int DEAD_ENDS_PER_RESTART = 50;
    private static final double LARGEST_MESSAGE = 1e30;

    private final ColorChoices problem;
    private final SplittableRandom random;
    private final double[] messages;
    private final double[] weights;
    private final boolean[] dropped;
    private final boolean[] met;
    /** For each demand, its choices that are not dropped. */
    private final int[] left;
    /** The problem's choices and slots of each demand, those that are left first and then the latest dropped. */
    private final int[][] choices;

    private final int[][] slots;
    /** For each slot, its index in {@link #slots}. */
    private final int[] indexOf;

    private final int[] coloring;
    /** Each restart draws it anew. In a square's own numbering, it would lead every descent astray in the same way. */
    private final int[] sweepOrder;

    /** What to undo: a dropped choice, or the complement of a demand that was met. */
    private final int[] trail;

    private int trailLength;
    /** The decisions, each with the length of the trail before it. */
    private final int[] decisions;

    private final int[] marks;
    private int depth;
    private final int[] forced;
    private int forcedCount;
    private int deadEnds;
    private int sweeps = FIRST_SWEEPS;
    private int restarts;
    private Style style = QUICK;
    private boolean hopeless;

    public BeliefSearch(ColorChoices problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        int demands = problem.demands.length;
        messages = new double[problem.demandInSlot.length];
        weights = new double[problem.colors];
        dropped = new boolean[problem.places.length];
        met = new boolean[demands];
        left = new int[demands];
        choices = new int[demands][];
        slots = new int[demands][];
        indexOf = new int[messages.length];
        forced = new int[demands];
        trail = new int[dropped.length + demands];
        coloring = new int[problem.graph.order()];
        decisions = new int[coloring.length];
        marks = new int[coloring.length];
        sweepOrder = IntStream.range(0, demands).toArray();
        Arrays.fill(messages, 1);
        for (int demand = 0; demand < demands; demand++) {
            choices[demand] = problem.demands[demand].clone();
            slots[demand] = problem.slots[demand].clone();
            left[demand] = choices[demand].length;
            for (int i = 0; i < left[demand]; i++) {
                indexOf[slots[demand][i]] = i;
            }
            hopeless |= !note(demand);
        }
        hopeless = hopeless || !propagate();
    }

    /** Whether it has met a dead end without any decision, so that going on is of no use. */
    public boolean hopeless() {
        return hopeless;
    }

    /** The coloring, once {@link #step} has returned true. */
    public int[] colors() {
        return coloring.clone();
    }

    /** Makes one decision, unless it is {@link #hopeless}, and says whether every vertex has its color. */
    public boolean step() {
        if (hopeless) {
            return false;
        }
        int choice = -1;
        for (; sweeps > 0; sweeps--) {
            choice = sweep(sweeps == 1);
        }
        sweeps = Math.min(style.sweeps - 1, restarts) + 1;
        if (choice < 0) {
            return true;
        }
        decisions[depth] = choice;
        marks[depth++] = trailLength;
        boolean alive = make(choice) && propagate();
        while (!alive && depth > 0) {
            deadEnds++;
            undo(marks[--depth]);
            alive = drop(decisions[depth]) && propagate();
        }
        hopeless = !alive;
        if (deadEnds > DEAD_ENDS_PER_RESTART && depth > 0) {
            undo(marks[0]);
            depth = 0;
            deadEnds = 0;
            sweeps = FIRST_SWEEPS;
            style = ++restarts % 2 == 0 ? QUICK : THOROUGH;
            Sampling.shuffle(sweepOrder, random);
            Arrays.fill(messages, 1);
        }
        return false;
    }

    /** Renews the messages of every open demand. If {@code choosing}, returns the best choice, or -1 if none is open. */
    private int sweep(boolean choosing) {
        int best = -1;
        double bestShare = -1;
        long open = met.length / 8;
        for (int demand : sweepOrder) {
            if (met[demand]) {
                continue;
            }
            open += 2 + left[demand];
            double total = renew(demand);
            for (int i = 0; choosing && i < left[demand]; i++) {
                if (weights[i] > (bestShare - style.noise) * total) {
                    double share = weights[i] / total + style.noise * random.nextDouble();
                    if (share > bestShare) {
                        bestShare = share;
                        best = choices[demand][i];
                    }
                }
            }
        }
        Cost.BELIEF.spend(open);
        return best;
    }

    /** Leaves in {@link #weights} what the other demands tell each choice of this one, and returns their sum. */
    private double renew(int demand) {
        int[] open = choices[demand];
        int[] own = slots[demand];
        int count = left[demand];
        double total = 0;
        for (int i = 0; i < count; i++) {
            double weight = 1;
            messages[own[i]] = 1;
            for (int slot = problem.firstSlot[open[i]]; slot < problem.firstSlot[open[i] + 1]; slot++) {
                weight *= messages[slot];
            }
            weights[i] = weight;
            total += weight;
        }
        for (int i = 0; i < count; i++) {
            double message = 1 / (total - style.cavity * weights[i]);
            messages[own[i]] = message > LARGEST_MESSAGE
                    ? LARGEST_MESSAGE
                    : message < 1 / LARGEST_MESSAGE ? 1 / LARGEST_MESSAGE : message;
        }
        return total;
    }

    /** The methods from here on return false at a dead end. */
    private boolean make(int choice) {
        int vertex = problem.places[choice] / problem.colors;
        int color = problem.places[choice] % problem.colors;
        coloring[vertex] = color;
        for (int slot = problem.firstSlot[choice]; slot < problem.firstSlot[choice + 1]; slot++) {
            met[problem.demandInSlot[slot]] = true;
            trail[trailLength++] = ~problem.demandInSlot[slot];
        }
        boolean alive = true;
        for (int other : problem.demands[vertex]) {
            alive &= drop(other);
        }
        for (int i = 0; alive && i < problem.graph.degree(vertex); i++) {
            int rival = problem.choiceAt[problem.graph.neighbor(vertex, i) * problem.colors + color];
            alive = rival < 0 || drop(rival);
        }
        return alive;
    }

    private boolean drop(int choice) {
        if (dropped[choice]) {
            return true;
        }
        dropped[choice] = true;
        trail[trailLength++] = choice;
        boolean alive = true;
        for (int slot = problem.firstSlot[choice]; slot < problem.firstSlot[choice + 1]; slot++) {
            moveBehind(choice, slot);
            alive &= note(problem.demandInSlot[slot]);
        }
        return alive;
    }

    /** Drops are undone latest first, so a longer count of those left is enough to bring it back. */
    private void moveBehind(int choice, int slot) {
        int demand = problem.demandInSlot[slot];
        int index = indexOf[slot];
        int last = --left[demand];
        choices[demand][index] = choices[demand][last];
        slots[demand][index] = slots[demand][last];
        indexOf[slots[demand][index]] = index;
        choices[demand][last] = choice;
        slots[demand][last] = slot;
        indexOf[slot] = last;
    }

    private boolean note(int demand) {
        if (!met[demand] && left[demand] == 1) {
            forced[forcedCount++] = demand;
        }
        return met[demand] || left[demand] > 0;
    }

    private boolean propagate() {
        while (forcedCount > 0) {
            int demand = forced[--forcedCount];
            if (!met[demand] && !make(choices[demand][0])) {
                return false;
            }
        }
        return true;
    }

    private void undo(int length) {
        forcedCount = 0;
        while (trailLength > length) {
            int entry = trail[--trailLength];
            if (entry < 0) {
                met[~entry] = false;
            } else {
                dropped[entry] = false;
                for (int slot = problem.firstSlot[entry]; slot < problem.firstSlot[entry + 1]; slot++) {
                    left[problem.demandInSlot[slot]]++;
                }
            }
        }
    }
}
