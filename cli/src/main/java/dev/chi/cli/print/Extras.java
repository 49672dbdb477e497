package dev.chi.cli.print;

import picocli.CommandLine.Option;

/** What a solve record holds beyond its bounds. */
public final class Extras {
    @Option(names = "--coloring", description = "Add the coloring.")
    public boolean coloring;

    @Option(names = "--stats", description = "Add search statistics, and what established each bound.")
    public boolean stats;
}
