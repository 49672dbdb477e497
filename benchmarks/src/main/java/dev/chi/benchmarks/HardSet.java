package dev.chi.benchmarks;

import dev.chi.format.OutputFormat;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.BiPredicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Graphs of many families, near the edge of what can be proven in seconds. Each half has its own seeds and sizes. */
@Command(name = "hard-set", description = "Generate hard graphs in DIR/tuning and DIR/held-out.")
final class HardSet implements Callable<Integer> {
    private static final int SIZES = 6;

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Parameters(paramLabel = "DIR")
    Path folder = Path.of("");

    private enum Family {
        SPARSE,
        HALF,
        DENSE,
        PLANTED,
        THREE,
        GEOMETRIC,
        CHORDS,
        EXAMS,
        NETWORK,
        CIRCULANT,
        QUEEN,
        MYCIELSKIAN,
        QUASIGROUP
    }

    @Override
    public Integer call() throws IOException {
        SplittableRandom seeds = new SplittableRandom(seed);
        int firstHalf = 0;
        for (Family family : Family.values()) {
            for (int size = 0; size < SIZES; size++) {
                Path half =
                        Files.createDirectories(folder.resolve((size + firstHalf) % 2 == 0 ? "tuning" : "held-out"));
                String name = family.name().toLowerCase(Locale.ROOT) + "-" + size + ".s6";
                Attempt.write(generate(family, size, seeds.split()), half.resolve(name), OutputFormat.SPARSE6);
            }
            firstHalf = 1 - firstHalf;
        }
        return 0;
    }

    private static Graph generate(Family family, int size, SplittableRandom random) {
        return switch (family) {
            case SPARSE -> graph(110 + 15 * size, (u, v) -> random.nextDouble() < 0.14);
            case HALF -> graph(68 + 6 * size, (u, v) -> random.nextBoolean());
            case DENSE -> graph(110 + 16 * size, (u, v) -> random.nextDouble() < 0.88);
            case PLANTED -> graph(200 + 40 * size, (u, v) -> (v - u) % (14 + 2 * size) != 0 && random.nextBoolean());
            case THREE ->
                graph(400 + 100 * size, (u, v) -> (v - u) % 3 != 0 && random.nextDouble() < 7.2 / (400 + 100 * size));
            case GEOMETRIC -> geometric(300 + 100 * size, random);
            case CHORDS -> chords(150 + 70 * size, random);
            case EXAMS -> exams(200 + 80 * size, random);
            case NETWORK -> Families.powerLaw(2000 + 2000 * size, 24_000L * (1 + size), random.nextLong());
            case CIRCULANT -> circulant(70 + 9 * size, random);
            case QUEEN -> Families.queen(8 + size, 8 + size + size % 3 / 2);
            case MYCIELSKIAN -> mycielskian(mycielskian(graph(12 + 3 * size, (u, v) -> random.nextDouble() < 0.3)));
            case QUASIGROUP -> quasigroup(24 + 3 * size, random);
        };
    }

    /** Points in the unit square, adjacent when they are near. */
    private static Graph geometric(int order, SplittableRandom random) {
        double[] x = random.doubles(order).toArray();
        double[] y = random.doubles(order).toArray();
        return graph(order, (u, v) -> Math.hypot(x[u] - x[v], y[u] - y[v]) < 0.4);
    }

    /** Chords of a circle, adjacent when they cross. */
    private static Graph chords(int order, SplittableRandom random) {
        double[] from = random.doubles(order).toArray();
        double[] to = random.doubles(order).toArray();
        return graph(order, (u, v) -> (from[u] < from[v] != to[u] < from[v]) != (from[u] < to[v] != to[u] < to[v]));
    }

    /** Each student takes five exams, mostly popular ones, and no two of those may be at one time. */
    private static Graph exams(int order, SplittableRandom random) {
        boolean[][] shared = new boolean[order][order];
        for (int student = 0; student < 2 * order; student++) {
            int[] taken = random.doubles(5)
                    .mapToInt(draw -> (int) (order * draw * draw))
                    .toArray();
            for (int u : taken) {
                for (int v : taken) {
                    shared[u][v] = true;
                }
            }
        }
        return graph(order, (u, v) -> shared[u][v]);
    }

    private static Graph circulant(int order, SplittableRandom random) {
        long steps = random.nextLong();
        return graph(order, (u, v) -> (steps >>> Math.min(v - u, order - v + u) & 1) != 0);
    }

    private static Graph mycielskian(Graph base) {
        int n = base.order();
        return graph(2 * n + 1, (u, v) -> v == 2 * n ? u >= n : u < n && base.adjacent(u, v % n));
    }

    /** The cells of a cyclic Latin square, a third of them blank, and a clique of symbols to which the others are tied. */
    private static Graph quasigroup(int side, SplittableRandom random) {
        int cells = side * side;
        double[] draws = random.doubles(cells).toArray();
        return graph(
                cells + side,
                (u, v) -> v < cells
                        ? u / side == v / side || u % side == v % side
                        : u >= cells || (draws[u] > 0.36 && (u / side + u % side) % side != v - cells));
    }

    /** Asks about each pair once, with the lower vertex first. */
    private static Graph graph(int order, BiPredicate<Integer, Integer> adjacent) {
        GraphBuilder builder = Graph.builder(order);
        for (int v = 0; v < order; v++) {
            for (int u = 0; u < v; u++) {
                if (adjacent.test(u, v)) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }
}
