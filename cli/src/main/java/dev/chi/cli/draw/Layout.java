package dev.chi.cli.draw;

import dev.chi.cli.draw.Rotations.Rotation;
import dev.chi.graph.Graph;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The ways to place vertices. */
enum Layout {
    /** Tries several layouts of a small graph; otherwise colors for a dense graph and stress for a sparse one. */
    AUTO,
    /** Distances on the page follow distances in the graph. */
    STRESS,
    /** One ring, in input order. */
    CIRCLE,
    /** One ring, with the vertices of each color together. */
    COLORS,
    /** A square grid, filled row by row in input order, as suits a chessboard. */
    GRID;

    private static final int SMALL_ORDER = 40;
    private static final int SMALL_MEAN_DEGREE = 6;
    private static final double DENSE = 0.25;
    private static final int LARGEST_RING = 100;
    private static final int STRESS_TRIES = 12;
    private static final int ROTATION_TRIES = 500;

    /** A symmetry makes up for as many times the clutter as it has folds, up to this many. */
    private static final int MOST_FOLDS_SEEN = 6;

    /** Whether it takes one component at a time. */
    boolean splits() {
        return this == AUTO || this == STRESS;
    }

    /** Positions at any scale. */
    Points place(Graph graph, IntUnaryOperator colorOf, SplittableRandom random) {
        int n = graph.order();
        if (this == CIRCLE || n == 1) {
            return ring(n, v -> 0);
        }
        if (this == GRID) {
            return grid(n);
        }
        if (this == AUTO && n <= SMALL_ORDER && 2 * graph.size() <= (long) SMALL_MEAN_DEGREE * n) {
            return clearest(graph, random);
        }
        boolean dense = graph.size() >= DENSE * n * (n - 1) / 2;
        return this == COLORS || (this == AUTO && dense && n <= LARGEST_RING)
                ? ring(n, colorOf)
                : StressLayout.of(graph, Paths.distances(graph), random);
    }

    private static Points grid(int n) {
        int columns = (int) Math.ceil(Math.sqrt(n));
        Points points = new Points(n);
        for (int v = 0; v < n; v++) {
            points.x[v] = v % columns;
            points.y[v] = Math.floorDiv(v, columns);
        }
        return points;
    }

    /** Leaves half a place free between groups. */
    private static Points ring(int n, IntUnaryOperator groupOf) {
        List<Integer> around = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingInt(groupOf::applyAsInt))
                .toList();
        long groups = IntStream.range(0, n).map(groupOf).distinct().count();
        double places = n + (groups > 1 ? groups / 2.0 : 0);
        Points points = new Points(n);
        double place = 0;
        for (int i = 0; i < n; i++) {
            points.setPolar(around.get(i), 1, place / places);
            place += groupOf.applyAsInt(around.get(i)) == groupOf.applyAsInt(around.get((i + 1) % n)) ? 1 : 1.5;
        }
        return points;
    }

    private static Points clearest(Graph graph, SplittableRandom random) {
        int[][] distances = Paths.distances(graph);
        List<int[]> edges = Paths.edges(graph);
        Points best = ring(graph.order(), v -> 0);
        double least = Double.MAX_VALUE;
        List<Rotation> rotations = Rotations.of(graph, distances, random);
        for (int attempt = 0; attempt < STRESS_TRIES + (rotations.isEmpty() ? 0 : ROTATION_TRIES); attempt++) {
            Rotation rotation = attempt < STRESS_TRIES ? null : rotations.get(random.nextInt(rotations.size()));
            Points points = rotation == null ? StressLayout.of(graph, distances, random) : rotation.draw(random);
            double cost = (1 + Clutter.of(edges, points))
                    / (rotation == null ? 1 : Math.min(rotation.folds(), MOST_FOLDS_SEEN));
            if (cost < least) {
                least = cost;
                best = points;
            }
        }
        return best;
    }
}
