package dev.chi.cli.stress;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Question;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Draws trials. Everything but the threads' timing follows from the settings and the trial's number. */
final class Trials {
    /** So many trials in a row have the same contender and graph, which costs more to make than to solve. */
    static final int PER_GRAPH = 10;

    /** So many trials in a row have the same thread count, and so can share a pool. */
    static final int PER_POOL = 200;

    private final Specimens specimens;
    private final List<Contender> contenders;
    private final long trialSeed;
    private final long graphSeed;
    private final int maxThreads;
    private final long maxNanos;
    private @Nullable Drawn last;

    private record Drawn(long run, Contender contender, Specimen specimen) {}

    Trials(Specimens specimens, List<Contender> contenders, long seed, int maxThreads, long maxNanos) {
        SplittableRandom seeds = new SplittableRandom(seed);
        this.specimens = specimens;
        this.contenders = contenders;
        this.trialSeed = seeds.nextLong();
        this.graphSeed = seeds.nextLong();
        this.maxThreads = maxThreads;
        this.maxNanos = maxNanos;
    }

    Trial number(long number) {
        Drawn drawn = drawn(number / PER_GRAPH);
        SplittableRandom random = new SplittableRandom(trialSeed + number);
        Specimen specimen = drawn.specimen();
        int colors = Math.max(1, specimen.high() + random.nextInt(-2, 2));
        Question range = Question.between(colors, colors + random.nextInt(2));
        boolean cramped = random.nextInt(20) == 0;
        long nanos = Trial.spread(Math.max(1, maxNanos / 100), maxNanos, random);
        return new Trial(
                drawn.contender(),
                specimen,
                threads(number / PER_POOL),
                random.nextInt(10) == 0 ? range : Question.EXACT,
                random.nextInt(5) == 0 ? (int) Trial.spread(1, 500, random) - 1 : Trial.NEVER,
                cramped || !drawn.contender().finishes(specimen) ? nanos : Budget.UNLIMITED,
                cramped ? Trial.spread(1 << 8, 1 << 22, random) : Trial.AMPLE_MEMORY,
                random.nextInt(8) == 0,
                random.nextLong());
    }

    /** Every second pool goes through all counts, and the others through the first few, which race hardest for their cost. */
    private int threads(long pool) {
        return 1 + (int) (pool / 2 % (pool % 2 == 0 ? maxThreads : Math.min(maxThreads, 5)));
    }

    private Drawn drawn(long run) {
        if (last == null || last.run() != run) {
            SplittableRandom random = new SplittableRandom(graphSeed + run);
            Contender contender = Contender.draw(contenders, random);
            last = new Drawn(run, contender, specimens.draw(contender, random));
        }
        return last;
    }
}
