package dev.chi.batch;

import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Bounds;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Glimpse;
import dev.chi.internal.pipeline.Mark;
import dev.chi.internal.pipeline.Tally;
import java.util.Optional;

/** Turns the pipeline's values into those of the API, and back. */
final class Views {
    private Views() {}

    static Counts of(Tally tally) {
        return new Counts(
                tally.chis(),
                tally.of(Ending.DECIDED),
                tally.of(Ending.BOUNDED),
                tally.of(Ending.ERROR),
                tally.of(Ending.FAULT));
    }

    static Mark of(Checkpoint checkpoint) {
        Counts counts = checkpoint.counts();
        Tally tally = new Tally();
        counts.byChi().forEach(tally::addChi);
        tally.add(Ending.DECIDED, counts.decided());
        tally.add(Ending.BOUNDED, counts.bounded());
        tally.add(Ending.ERROR, counts.errors());
        tally.add(Ending.FAULT, counts.faults());
        return new Mark(checkpoint.position(), checkpoint.digest(), tally);
    }

    static Summary of(Account account) {
        Optional<Latency> latency =
                Optional.ofNullable(account.latency()).map(nanos -> new Latency(nanos, account.sampled()));
        return new Summary(of(account.tally()), account.records(), account.elapsed(), latency, account.cancelled());
    }

    static Progress of(Glimpse glimpse) {
        for (Glimpse.Open graph : glimpse.solving()) {
            Bounds bounds = graph.bounds();
            if (bounds != null) {
                Progress.Solving longest = new Progress.Solving(
                        graph.source(),
                        graph.index(),
                        bounds.lower().value(),
                        bounds.coloring().count(),
                        graph.elapsed());
                return new Progress(glimpse.records(), Optional.of(longest));
            }
        }
        return new Progress(glimpse.records(), Optional.empty());
    }
}
