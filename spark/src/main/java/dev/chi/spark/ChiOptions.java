package dev.chi.spark;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Preset;
import dev.chi.internal.query.Query;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What solve, count and filter share: which graphs to take, and how to search for their chromatic numbers. */
final class ChiOptions implements Serializable {
    private static final long serialVersionUID = 1;

    @Option(names = "--where", paramLabel = "CONDITION", description = "Only the graphs for which it holds.")
    @Nullable
    String where;

    @Option(names = "--of", paramLabel = "NAME", description = "Color the complement, square, total or strong graph.")
    @Nullable
    String of;

    @Option(names = "--engine", paramLabel = "NAME", description = "auto (default), corneil-graham or christofides.")
    Engine engine = Options.defaults().engine();

    @Option(names = "--preset", paramLabel = "NAME", description = "tuned (default) or thesis.")
    Preset preset = Options.defaults().preset();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the heuristics.")
    long seed = Options.defaults().seed();

    @Option(names = "--deterministic", description = "Give the same records in every run, unless a limit is reached.")
    boolean deterministic;

    /** @param keys as typed after --by or --with */
    Query query(@Nullable String keys) {
        return Query.parse(where, Query.names(keys), of, false);
    }

    Options within(Options limits) {
        return limits.withEngine(engine).withPreset(preset).withSeed(seed).withDeterministic(deterministic);
    }
}
