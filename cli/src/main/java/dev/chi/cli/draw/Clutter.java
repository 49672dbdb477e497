package dev.chi.cli.draw;

import java.util.List;

/** Scores how hard a layout of a small graph is to read, in crossings or their equivalent. */
final class Clutter {
    private static final double VERTEX_ON_EDGE = 4;
    private static final double LENGTH = 0.3;
    private static final double CROWDED_PAIR = 4;

    private Clutter() {}

    static double of(List<int[]> edges, Points points) {
        double spacing = points.extent() / Math.sqrt(points.count());
        // Between equally clear layouts, the one with the shorter edges wins.
        double length = edges.stream()
                .mapToDouble(edge -> points.distance(edge[0], edge[1]))
                .average()
                .orElse(0);
        double clutter = LENGTH * length / spacing;
        for (int i = 0; i < edges.size(); i++) {
            int u = edges.get(i)[0];
            int v = edges.get(i)[1];
            for (int[] other : edges.subList(0, i)) {
                clutter += separates(points, u, v, other[0], other[1]) && separates(points, other[0], other[1], u, v)
                        ? 1
                        : 0;
            }
            for (int w = 0; w < points.count(); w++) {
                double along = points.along(u, v, w);
                if (w != u && w != v && along > 0 && along < 1) {
                    double gap = Math.abs(points.side(u, v, w)) / points.distance(u, v);
                    clutter += VERTEX_ON_EDGE * shortfall(gap, 0.25 * spacing);
                }
            }
        }
        for (int v = 0; v < points.count(); v++) {
            for (int u = 0; u < v; u++) {
                clutter += CROWDED_PAIR * shortfall(points.distance(u, v), 0.5 * spacing);
            }
        }
        return clutter;
    }

    private static boolean separates(Points points, int u, int v, int a, int b) {
        return points.side(u, v, a) * points.side(u, v, b) < -1e-9;
    }

    private static double shortfall(double actual, double wanted) {
        return Math.max(0, 1 - actual / wanted);
    }
}
