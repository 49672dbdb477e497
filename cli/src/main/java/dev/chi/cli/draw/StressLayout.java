package dev.chi.cli.draw;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Sampling;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Places the vertices of a connected graph so that distances on the page follow distances in the graph. Each step
 * moves one pair toward its distance, by a share that shrinks from round to round: stochastic gradient descent on the
 * stress, after Zheng, Pawar and Goodman.
 */
final class StressLayout {
    private static final double LAST_STEP = 0.01;
    private static final long STEPS = 20_000_000;
    private static final int FEWEST_ROUNDS = 20;
    private static final int MOST_ROUNDS = 200;

    private StressLayout() {}

    static Points of(Graph graph, int[][] distances, SplittableRandom random) {
        int n = graph.order();
        Points points = new Points(n);
        int[] pairs = new int[n * (n - 1) / 2];
        for (int v = 0, at = 0; v < n; v++) {
            points.x[v] = random.nextDouble();
            points.y[v] = random.nextDouble();
            for (int u = 0; u < v; u++) {
                pairs[at++] = u << 16 | v;
            }
        }
        int diameter =
                Arrays.stream(distances).flatMapToInt(Arrays::stream).max().orElse(1);
        double firstStep = Math.max(1.0, (double) diameter * diameter);
        long rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, STEPS / (pairs.length + 1)));
        for (int round = 0; round < rounds; round++) {
            double step = firstStep * Math.pow(LAST_STEP / firstStep, round / (rounds - 1.0));
            Sampling.shuffle(pairs, random);
            for (int pair : pairs) {
                relax(points, pair >> 16, pair & 0xFFFF, distances[pair >> 16][pair & 0xFFFF], step);
            }
        }
        straighten(graph, points);
        return points;
    }

    private static void relax(Points points, int u, int v, double wanted, double step) {
        double actual = Math.max(1e-9, points.distance(u, v));
        double share = Math.min(1, step / (wanted * wanted)) * (actual - wanted) / (2 * actual);
        double dx = share * (points.x[u] - points.x[v]);
        double dy = share * (points.y[u] - points.y[v]);
        points.x[u] -= dx;
        points.y[u] -= dy;
        points.x[v] += dx;
        points.y[v] += dy;
    }

    /** Turns a grid-like layout until its edges are level and upright, and any other until it lies on its long side. */
    private static void straighten(Graph graph, Points points) {
        double cos = 0;
        double sin = 0;
        for (int[] edge : Paths.edges(graph)) {
            double angle = Math.atan2(points.y[edge[0]] - points.y[edge[1]], points.x[edge[0]] - points.x[edge[1]]);
            cos += Math.cos(4 * angle);
            sin += Math.sin(4 * angle);
        }
        if (Math.hypot(cos, sin) > 0.5 * (double) graph.size()) {
            points.rotate(-Math.atan2(sin, cos) / 4);
            points.rotate(Math.abs(longAxis(points)) > Math.PI / 4 ? Math.PI / 2 : 0);
        } else {
            points.rotate(-longAxis(points));
        }
    }

    private static double longAxis(Points points) {
        double meanX = Arrays.stream(points.x).average().orElse(0);
        double meanY = Arrays.stream(points.y).average().orElse(0);
        double wider = 0;
        double slanted = 0;
        for (int v = 0; v < points.count(); v++) {
            double dx = points.x[v] - meanX;
            double dy = points.y[v] - meanY;
            wider += dx * dx - dy * dy;
            slanted += 2 * dx * dy;
        }
        return Math.atan2(slanted, wider) / 2;
    }
}
