package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.SharedWork;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The fractional chromatic number. {@link ColumnGeneration} guesses integer weights and their limit, and an exhaustive
 * search turns a guess into a {@link Weighting}: it raises the limit to any heavier set that it finds, and so ends with a
 * valid bound whatever the guess. No floating-point number enters the proof.
 *
 * <p>That search is the costly part. It is therefore made only for a guess that would raise the lower bound, and with
 * the highest limit that still does. Last, it is made for the best weights and their true limit, if a cover search could
 * use them. One thread at a time calls this class, and others may join in its {@link #sharedWork}.
 */
public final class FractionalBound {
    /** While the rounds can still improve on a guess, its check gets one turn in so many. */
    private static final int TURNS_PER_EARLY_CHECK = 4;

    private static final double EPSILON = 1e-3;

    private final BitGraph graph;
    private final ColumnGeneration rounds;
    private volatile @Nullable Check check;
    private @Nullable Weighting best;
    private boolean guessing;
    private boolean optimal;
    private int turns;

    /** The exhaustive search for one guess. The listing's lock guards the limit and the sets until it has ended. */
    private final class Check {
        final Weighting guess;
        final boolean last;
        final SplitListing listing;
        final List<int[]> heavier = new ArrayList<>();
        long limit;

        Check(Weighting guess, boolean last) {
            this.guess = guess;
            this.last = last;
            this.limit = guess.limit();
            this.listing = new SplitListing(graph, guess.weights(), limit + 1, (set, weight) -> {
                limit = Math.max(limit, weight);
                heavier.add(Bits.members(set, 0, set.length));
                return heavier.size() < graph.order() ? guess.limit() + 1 : limit + 1;
            });
        }
    }

    /** Starts from the classes of a proper coloring of a graph with at least one vertex. */
    public FractionalBound(BitGraph graph, int[] colors, SplittableRandom random) {
        this.graph = graph;
        this.rounds = new ColumnGeneration(graph, colors, random);
    }

    public static long bytesFor(int order) {
        return ColumnGeneration.bytesFor(order);
    }

    /** The best proven weighting so far. */
    public @Nullable Weighting best() {
        return best;
    }

    /** A value that the fractional chromatic number does not exceed, but for rounding errors. */
    public double ceiling() {
        return rounds.ceiling() - EPSILON;
    }

    /** The bound that the weights seem to give, before any proof. */
    public int hopedBound() {
        return guessing ? rounds.guess().bound() : 0;
    }

    /** The share of the current exhaustive search that is done; 1 if there is none. */
    public double checkProgress() {
        Check current = check;
        return current == null ? 1 : current.listing.progress();
    }

    /** Any thread may ask. */
    public @Nullable SharedWork sharedWork() {
        Check current = check;
        return current == null ? null : current.listing;
    }

    /**
     * Works until {@code pause}, or until it has a better weighting.
     *
     * @param lower the bound to beat
     * @return whether {@link #best} is as good as weights can be
     */
    public boolean run(BooleanSupplier pause, int lower) {
        Check current = check;
        if (current != null && !current.last && current.guess.bound() <= lower) {
            check = null;
        } else if (current != null
                && (current.last || isFinal(current.guess) || ++turns % TURNS_PER_EARLY_CHECK == 0)) {
            if (current.listing.run(pause)) {
                conclude(current);
            }
        } else if (!optimal) {
            while (rounds.run(pause) && !startCheck(lower) && !pause.getAsBoolean()) {
                guessing = true;
            }
        }
        return optimal;
    }

    /** Whether no weights give a higher bound. */
    private boolean isFinal(Weighting guess) {
        return guess.bound() >= ceiling() || rounds.converged();
    }

    /** Says whether a check has the next turn. */
    private boolean startCheck(int lower) {
        Weighting guess = rounds.guess();
        Check current = check;
        if (current != null && (guess.bound() <= current.guess.bound() || !isFinal(guess))) {
            return isFinal(current.guess);
        }
        if (guess.bound() > Math.max(lower, best == null ? 1 : best.bound())) {
            check = new Check(guess.loosened(), false);
        } else if (rounds.converged()) {
            check = new Check(guess, true);
        }
        return check != null;
    }

    private void conclude(Check ended) {
        Weighting proven = new Weighting(ended.guess.weights(), ended.limit);
        best = best == null || proven.ratio() > best.ratio() ? proven : best;
        optimal = ended.last && ended.limit - ended.guess.limit() <= ended.limit >> 14;
        ended.heavier.forEach(rounds::add);
        check = null;
    }
}
