package dev.chi.cli.options;

import dev.chi.Engine;
import dev.chi.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags for all of {@link Options}, for commands that run one engine on one number of threads. */
public final class SolverOptions {
    @Option(names = "--edges", description = "Color edges in place of vertices: chi is then the chromatic index.")
    public boolean edges;

    @Option(names = "--engine", paramLabel = "NAME", description = "auto (default), corneil-graham or christofides.")
    public Engine engine = Engine.AUTO;

    @Mixin
    public ThreadsOption threads = new ThreadsOption();

    @Mixin
    public SearchOptions search = new SearchOptions();

    public Options options() {
        return search.options(engine, threads.options().threads()).withEdges(edges);
    }
}
