package dev.chi.cli.stress;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Question;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Draws trials. Everything but the threads' timing follows from the settings and the trial's number. */
final class Trials {
    /** So many trials in a row have the same contender and graph, which costs more to make than to solve. */
    static final int PER_GRAPH = 10;

    /** So many trials in a row have the same thread count, and so can share a pool. */
    static final int PER_POOL = 200;

    /** Every so many trials, the next contender has one whatever its share, so that a short soak meets them all. */
    private static final int PER_TURN = 160;

    final Specimens specimens;
    final Duration limit;
    private final List<Contender> contenders;
    private final long trialSeed;
    private final long graphSeed;
    private final int maxThreads;
    private @Nullable Drawn last;

    private record Drawn(long run, Contender contender, Specimen specimen) {}

    Trials(Specimens specimens, List<Contender> contenders, long seed, int maxThreads, Duration limit) {
        SplittableRandom seeds = new SplittableRandom(seed);
        this.specimens = specimens;
        this.contenders = contenders;
        this.trialSeed = seeds.nextLong();
        this.graphSeed = seeds.nextLong();
        this.maxThreads = maxThreads;
        this.limit = limit;
    }

    Trial number(long number) {
        boolean turn = number % PER_TURN == 0 && number / PER_TURN < contenders.size();
        Drawn drawn = turn
                ? drawn(-1 - number, List.of(contenders.get((int) (number / PER_TURN))))
                : drawn(number / PER_GRAPH, contenders);
        SplittableRandom random = new SplittableRandom(trialSeed + number);
        Specimen specimen = drawn.specimen();
        int colors = Math.max(1, specimen.high() + random.nextInt(-2, 2));
        Question range = Question.between(colors, colors + random.nextInt(2));
        boolean cramped = random.nextInt(20) == 0;
        long nanos = Trial.spread(limit.toNanos() / 100, limit.toNanos(), random);
        return new Trial(
                drawn.contender(),
                specimen,
                threads(number / PER_POOL),
                random.nextInt(10) == 0 ? range : Question.EXACT,
                random.nextInt(5) == 0 ? (int) Trial.spread(1, 500, random) - 1 : Trial.NEVER,
                cramped || !drawn.contender().finishes(specimen) ? nanos : Budget.UNLIMITED,
                cramped ? Trial.spread(1 << 8, 1 << 22, random) : Trial.AMPLE_MEMORY,
                random.nextInt(8) == 0,
                random.nextInt(4) == 0,
                random.nextInt(16) == 0,
                random.nextLong());
    }

    /** Every second pool counts down from the most threads, and the others have a few, which race hardest for their cost. */
    private int threads(long pool) {
        return (int) (pool % 2 == 0 ? Math.min(maxThreads, 5 - pool / 2 % 4) : maxThreads - pool / 2 % maxThreads);
    }

    private Drawn drawn(long run, List<Contender> among) {
        if (last == null || last.run() != run) {
            SplittableRandom random = new SplittableRandom(graphSeed + run);
            Contender contender = Contender.draw(among, random);
            last = new Drawn(run, contender, specimens.draw(contender, random));
        }
        return last;
    }
}
