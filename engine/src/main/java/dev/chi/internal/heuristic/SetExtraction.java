package dev.chi.internal.heuristic;

import dev.chi.internal.clique.CliqueSearch;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Colors a large dense graph one class at a time, and leaves a small rest to {@link MemeticSearch}.
 *
 * <p>Each class is the largest independent set that local search finds among the uncolored vertices; of equal ones, the
 * one that takes the most edges with it. On such graphs this beats searching over whole colorings for a long time, and
 * it finds color classes that are larger than chance would make them. A set that is a {@link Surprise} goes
 * first, even if it is one smaller. Where there is one there are more, so the next search goes on for longer.
 */
public final class SetExtraction {
    private static final int REST = 300;
    private static final int BATCH = 64;
    /** The moves of the search on the rest for each color that it saves, for each move spent on one set. */
    private static final int REST_EFFORT = 8;

    /** How many times the usual effort goes into the first set, and into one that follows a surprise. */
    private static final int HOPEFUL_EFFORT = 20;

    private final BitGraph graph;
    private final BitGraph complement;
    private final int effort;
    private final SplittableRandom random;
    private final long[] uncolored;
    private final int[] colors;
    private final int[] degrees;
    private final Surprise surprise;
    private boolean hopeful = true;
    private int remaining;
    private int extracted;
    private long movesLeft;
    private int[] bestSet = {};
    private double bestSurprise;
    private int[] rest = {};
    private boolean complete;
    private @Nullable CliqueSearch sets;
    private @Nullable MemeticSearch finish;

    /** Spends {@code effort} moves on each set. */
    public SetExtraction(BitGraph graph, int effort, SplittableRandom random) {
        this.graph = graph;
        this.complement = graph.complement();
        this.surprise = new Surprise(graph);
        this.effort = effort;
        this.random = random;
        this.uncolored = Bits.all(graph.order());
        this.colors = new int[graph.order()];
        this.degrees = new int[graph.order()];
    }

    public static long bytesFor(int order) {
        return BitGraph.bytesFor(order) + MemeticSearch.bytesFor(REST, REST) + 6L * REST * REST;
    }

    /** The best proper coloring so far, once there is one. */
    public int @Nullable [] colors() {
        return complete ? colors.clone() : null;
    }

    /** Goes on until {@code pause}, and says whether it has finished. */
    public boolean run(BooleanSupplier pause) {
        do {
            if (finish != null) {
                improveRest(finish);
            } else if (sets != null) {
                improveSet(sets);
            } else if (!complete) {
                startNext();
            }
        } while (!finished() && !pause.getAsBoolean());
        return finished();
    }

    private boolean finished() {
        return complete && finish == null;
    }

    private void startNext() {
        int[] members = Bits.members(uncolored, 0, uncolored.length);
        if (members.length <= Math.min(REST, graph.order() / 3)) {
            startRest(members);
            return;
        }
        for (int vertex : members) {
            degrees[vertex] = Bits.countCommon(graph.rows(), vertex * graph.words(), uncolored, 0, graph.words());
        }
        sets = new CliqueSearch(complement, uncolored, random);
        remaining = members.length;
        movesLeft = hopeful ? (long) HOPEFUL_EFFORT * effort : effort;
        bestSet = new int[0];
        bestSurprise = 0;
    }

    private void improveSet(CliqueSearch search) {
        long before = search.moves();
        int[] set = search.another(BATCH, hopeful ? 1 : 0);
        movesLeft -= search.moves() - before;
        double unlikeliness = hopeful ? surprise.of(set, remaining) : 0;
        if (unlikeliness > bestSurprise) {
            // Near copies of a hidden class are surprises too, but lesser ones.
            movesLeft = Math.min(movesLeft, effort + search.moves());
            bestSurprise = unlikeliness;
            bestSet = set;
        } else if (bestSurprise == 0 && score(set) > score(bestSet)) {
            bestSet = set;
        }
        if (movesLeft <= 0) {
            hopeful = bestSurprise > 0;
            for (int vertex : bestSet) {
                colors[vertex] = extracted;
                Bits.clear(uncolored, 0, vertex);
            }
            extracted++;
            sets = null;
        }
    }

    private long score(int[] set) {
        long score = (long) set.length << 32;
        for (int vertex : set) {
            score += degrees[vertex];
        }
        return score;
    }

    private void startRest(int[] members) {
        rest = members;
        BitGraph part = graph.induced(members);
        int[][] neighbors = new int[members.length][];
        Arrays.setAll(neighbors, v -> Bits.members(part.rows(), v * part.words(), part.words()));
        if (members.length > 1) {
            finish = new MemeticSearch(Neighbors.of(neighbors), members.length - 1, random);
        }
        accept(IntStream.range(0, members.length).toArray());
    }

    private void improveRest(MemeticSearch search) {
        int[] found = search.run(BATCH);
        movesLeft -= BATCH;
        if (found != null) {
            accept(ColorClasses.largestFirst(found));
        } else if (movesLeft <= 0) {
            finish = null;
        }
    }

    private void accept(int[] restColors) {
        for (int i = 0; i < rest.length; i++) {
            colors[rest[i]] = extracted + restColors[i];
        }
        complete = true;
        movesLeft = (long) REST_EFFORT * effort;
        int fewer = (int) Arrays.stream(restColors).distinct().count() - 1;
        if (fewer < 1) {
            finish = null;
        } else if (finish != null) {
            finish.aimAt(fewer, restColors);
        }
    }
}
