package dev.chi.cli;

import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.process.TemporaryDirectory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/**
 * Runs the common commands on throwaway graphs, so that the launcher can archive the classes that they load. It is entered
 * through the jar's own main class, with {@code -Dchi.rehearsal=true}, because reading the manifest loads classes too.
 */
final class Rehearsal {
    private Rehearsal() {}

    /** Returns an exit code. */
    static int perform() {
        String small = line(random(10, 0.3)) + line(random(40, 0.3)) + line(random(70, 0.3)) + ":Fa@x^\n";
        Graph dense = random(70, 0.9);
        String varied = line(dense) + line(random(100, 0.05)) + line(twice(dense, false)) + line(twice(dense, true));
        try {
            run("--version");
            String dimacs = "c path\np edge 3 2\ne 1 2\ne 2 3\n";
            runOn(dimacs, "count --format csv --seed 2 --shard 1/2");
            runOn(dimacs, "solve --coloring --stats");
            runOn(dimacs, "solve --format csv --engine corneil-graham");
            runOn("Algebra,Biology\nBiology,Law\n", "solve --coloring --engine christofides");
            runOn(small + line(random(10, 0.5)).repeat(100) + varied, "count --time-limit 300ms --sat-solver embedded");
            runOn(small, "filter --chi 3: --threads 1");
            runOn(small, "filter --chi 3 --critical edge");
            runOn(small, "count --edges");
            runOn(line(random(16, 0.5)).repeat(2_000) + ":Fa@x^\n;a\n", "count");
            runOn(
                    line(random(10, 0.5)).repeat(99) + line(random(16, 0.5)).repeat(2_000),
                    "count --by omega,chi --where chi<=ceil(max_degree/1)");
            runOn(small, "count --by n,colorings --examples 1 --of square --format csv --time-limit 100ms");
            runOn(compressed(small), "count");
            runOn(line(random(10, 0.5)).repeat(150_000), "count");
            runOn(line(random(150, 0.3)), "solve --format jsonl --time-limit 1s --sat-solver embedded");
            return ExitCode.OK;
        } catch (IOException e) {
            return ExitCode.UNREADABLE;
        }
    }

    private static byte[] compressed(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private static void runOn(String input, String command) throws IOException {
        runOn(input.getBytes(StandardCharsets.UTF_8), command);
    }

    private static void runOn(byte[] input, String command) throws IOException {
        Path file = Files.createTempFile(TemporaryDirectory.parent(), "chi", "");
        try {
            Files.write(file, input);
            List<String> args = new ArrayList<>(List.of(command.split(" ", -1)));
            args.add(file.toString());
            run(args.toArray(new String[0]));
        } finally {
            Files.delete(file);
        }
    }

    private static void run(String... args) {
        QuickStart.run(new Streams(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false), args);
    }

    private static Graph random(int order, double density) {
        return Families.random(order, (long) (density * order * (order - 1) / 2), order);
    }

    /** Two copies of a graph, with all edges between them or none. */
    private static Graph twice(Graph graph, boolean joined) {
        int order = graph.order();
        GraphBuilder both = Graph.builder(2 * order);
        for (int v = 0; v < order; v++) {
            for (int u = 0; u < order; u++) {
                if (graph.adjacent(u, v)) {
                    both.addEdge(u, v).addEdge(order + u, order + v);
                }
                if (joined) {
                    both.addEdge(u, order + v);
                }
            }
        }
        return both.build();
    }

    private static String line(Graph graph) {
        return Graph6.encode(graph) + "\n";
    }
}
