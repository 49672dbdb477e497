package dev.chi.internal.lists;

import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Shrinks the core of a refuted {@link ListProblem} to something that a person can follow.
 *
 * <p>It drops vertices, in ever smaller groups, and then lists. A step is kept only if what remains is refuted again, so the
 * result is a clash wherever the search stops. Dropping only makes a problem easier, so whatever was needed once stays
 * needed, and one pass in single steps leaves a minimal clash.
 */
public final class ClashSearch {
    private static final long TRIAL = 250 * Effort.MILLISECOND;
    private static final int TRIALS_OF_FULL_LENGTH = 8;

    private final ColoringEngine engine;
    private final SolveContext search;
    private final long trialTicks;
    private final Effort effort = new Effort();
    private ListProblem problem;
    private int[] core;
    private boolean minimal = true;

    private ClashSearch(ListProblem problem, int[] core, long ticks, ColoringEngine engine, SolveContext search) {
        this.problem = problem;
        this.core = core;
        this.engine = engine;
        this.search = search;
        this.trialTicks = Math.max(TRIAL, ticks);
    }

    /** Runs the search, whose work is in proportion to the {@code ticks} that the refutation took. */
    public static ClashSearch shrink(
            ListProblem problem, int[] core, long ticks, ColoringEngine engine, SolveContext search) {
        ClashSearch clash = new ClashSearch(problem, core, ticks, engine, search);
        clash.tryWithoutLists();
        clash.dropVertices();
        clash.dropLists();
        return clash;
    }

    /** In ascending order. */
    public int[] vertices() {
        return Arrays.stream(core).sorted().toArray();
    }

    /** The vertices whose lists belong to the clash, in ascending order. */
    public int[] constrained() {
        return Arrays.stream(vertices()).filter(problem::constrained).toArray();
    }

    /** Whether it is proven that no vertex and no list can be spared. */
    public boolean minimal() {
        return minimal;
    }

    /** If the colors are too few in any case, blaming a list would send the user the wrong way. */
    private void tryWithoutLists() {
        if (constrained().length > 0) {
            ListProblem free =
                    problem.freeing(IntStream.range(0, problem.graph().order()).toArray());
            if (trial(free) instanceof ListAnswer.Refuted refuted) {
                problem = free;
                core = refuted.core();
            }
        }
    }

    private void dropVertices() {
        ListProblem within = problem.induced(core);
        int[] members = core;
        int[] kept = IntStream.range(0, members.length)
                .boxed()
                .sorted(Comparator.comparingInt(within.graph()::degree))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int group = Integer.highestOneBit(Math.max(1, kept.length / 4)); group > 0; group /= 2) {
            int at = 0;
            while (at < kept.length && !outOfWork()) {
                int[] fewer = without(kept, at, Math.min(kept.length, at + group));
                ListAnswer answer = trial(within.induced(fewer));
                if (answer instanceof ListAnswer.Refuted refuted) {
                    int tried = at;
                    at = (int)
                            Arrays.stream(refuted.core()).filter(i -> i < tried).count();
                    kept = Arrays.stream(refuted.core())
                            .sorted()
                            .map(i -> fewer[i])
                            .toArray();
                } else {
                    minimal &= group > 1 || answer instanceof ListAnswer.Solved;
                    at += group;
                }
            }
        }
        core = Arrays.stream(kept).map(i -> members[i]).toArray();
    }

    private static int[] without(int[] vertices, int from, int to) {
        int[] rest = Arrays.copyOf(vertices, vertices.length - (to - from));
        System.arraycopy(vertices, to, rest, from, vertices.length - to);
        return rest;
    }

    private void dropLists() {
        for (int vertex : constrained()) {
            if (outOfWork()) {
                return;
            }
            ListProblem freer = problem.freeing(vertex);
            ListAnswer answer = trial(freer.induced(core));
            if (answer instanceof ListAnswer.Refuted) {
                problem = freer;
            }
            minimal &= !(answer instanceof ListAnswer.Open);
        }
    }

    private boolean outOfWork() {
        boolean out = search.budget().spent() || effort.ticks() / TRIALS_OF_FULL_LENGTH > trialTicks;
        minimal &= !out;
        return out;
    }

    private ListAnswer trial(ListProblem smaller) {
        Effort own = new Effort();
        Cost.REDUCTION.spend(smaller.graph().order() + smaller.graph().size());
        return ListSearch.decide(smaller, engine, search.under(search.budget().part(() -> own.ticks() > trialTicks)));
    }
}
