package dev.chi.cli;

import picocli.CommandLine.Option;

/** What a solve record holds beyond its bounds. */
final class Extras {
    @Option(names = "--coloring", description = "Add the coloring.")
    boolean coloring;

    @Option(names = "--stats", description = "Add search statistics, and what established each bound.")
    boolean stats;
}
