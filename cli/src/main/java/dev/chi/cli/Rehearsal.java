package dev.chi.cli;

import dev.chi.format.Graph6;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Runs the common commands on throwaway graphs, so that the launcher can archive the classes that they load. */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Path small = Files.createTempFile("chi", ".g6");
        Path hard = Files.createTempFile("chi", ".g6");
        Path dimacs = Files.createTempFile("chi", ".col");
        try {
            Files.writeString(small, random(10) + random(40) + random(70) + ":Fa@x^\n");
            Files.writeString(hard, random(150));
            Files.writeString(dimacs, "c path\np edge 3 2\ne 1 2\ne 2 3\n");
            run("--version");
            run("count", dimacs.toString(), "--format", "csv", "--seed", "2", "--shard", "1/2");
            run("count", small.toString(), "--time-limit", "200ms");
            run("filter", small.toString(), "--chi", "3:", "--threads", "1");
            run("filter", small.toString(), "--chi", "3", "--critical", "edge");
            run("count", small.toString(), "--edges");
            run("solve", dimacs.toString(), "--coloring", "--stats");
            run("solve", dimacs.toString(), "--format", "csv", "--engine", "corneil-graham");
            run("solve", hard.toString(), "--format", "jsonl", "--time-limit", "1s", "--sat-solver", "embedded");
        } finally {
            Files.delete(small);
            Files.delete(hard);
            Files.delete(dimacs);
        }
    }

    private static void run(String... args) {
        QuickStart.run(new Streams(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false), args);
    }

    private static String random(int order) {
        Random random = new Random(order);
        GraphBuilder graph = Graph.builder(order);
        for (int v = 0; v < order; v++) {
            for (int u = 0; u < v; u++) {
                if (random.nextInt(3) == 0) {
                    graph.addEdge(u, v);
                }
            }
        }
        return Graph6.encode(graph.build()) + "\n";
    }
}
