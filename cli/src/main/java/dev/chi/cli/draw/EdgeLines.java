package dev.chi.cli.draw;

import static dev.chi.cli.draw.Figure.number;

import dev.chi.graph.Graph;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;

/** Draws edges. In a small graph an edge bends around the vertices that it would otherwise seem to join. */
final class EdgeLines {
    private static final double[] BENDS = {0, 12, -12, 24, -24, 36, -36, 50, -50};
    /** Pixels of opaque line for each square pixel of the page. */
    private static final double INK = 0.07;

    private static final double CLEARANCE = 18;
    private static final int MOST_BENT_EDGES = 200;

    private EdgeLines() {}

    /** Adds the middle of each edge to the extents. Uncolored edges fade where they would blacken the page. Those between
     * highlighted vertices lie on a halo, and fade less. */
    static String of(
            Graph graph,
            IntBinaryOperator colorOf,
            IntPredicate highlighted,
            Points points,
            boolean mayBend,
            DoubleSummaryStatistics xs,
            DoubleSummaryStatistics ys) {
        List<int[]> edges = Paths.edges(graph);
        double length = edges.stream()
                .mapToDouble(edge -> points.distance(edge[0], edge[1]))
                .sum();
        double area = points.extent() * points.extent();
        double opacity = Math.max(0.02, Math.min(0.8, INK * area / (length + 1)));
        StringBuilder svg = new StringBuilder("<g fill=\"none\" stroke=\"#333\" stroke-width=\"1.3\" stroke-opacity=\""
                + Math.round(opacity * 100) / 100.0 + "\">\n");
        StringBuilder halos = new StringBuilder();
        for (int[] edge : edges) {
            int u = edge[0];
            int v = edge[1];
            double bend =
                    mayBend && edges.size() <= MOST_BENT_EDGES ? clearestBend(points, u, v) / points.distance(u, v) : 0;
            double offsetX = -bend * (points.y[v] - points.y[u]);
            double offsetY = bend * (points.x[v] - points.x[u]);
            double middleX = (points.x[u] + points.x[v]) / 2;
            double middleY = (points.y[u] + points.y[v]) / 2;
            xs.accept(middleX + 1.5 * offsetX);
            ys.accept(middleY + 1.5 * offsetY);
            int color = colorOf.applyAsInt(u, v);
            String path = "<path d=\"M" + point(points.x[u], points.y[u])
                    + (bend == 0 ? "L" : "Q" + point(middleX + 2 * offsetX, middleY + 2 * offsetY) + " ")
                    + point(points.x[v], points.y[v]) + "\"";
            boolean marked = highlighted.test(u) && highlighted.test(v);
            if (marked) {
                halos.append(path).append("/>\n");
            }
            svg.append(path)
                    .append(
                            color != Inks.NONE
                                    ? " stroke-opacity=\"1\" " + Inks.stroke(color) + "><title>color " + color
                                            + "</title></path>\n"
                                    : marked
                                            ? " stroke-opacity=\"" + Math.round(100 * Math.sqrt(opacity)) / 100.0
                                                    + "\"/>\n"
                                            : "/>\n");
        }
        String below = halos.isEmpty()
                ? ""
                : "<g class=\"explanation\" fill=\"none\" stroke=\"" + Inks.HALO + "\" stroke-width=\"9\">\n" + halos
                        + "</g>\n";
        return below + svg.append("</g>\n");
    }

    /** A parabola that bends by b at its middle is 4t(1 - t)b off the straight line at share t of its way. */
    private static double clearestBend(Points points, int u, int v) {
        double best = 0;
        int fewest = Integer.MAX_VALUE;
        for (double bend : BENDS) {
            int hits = 0;
            for (int w = 0; w < points.count(); w++) {
                double t = points.along(u, v, w);
                double gap = points.side(u, v, w) / points.distance(u, v) - 4 * t * (1 - t) * bend;
                hits += w != u && w != v && t > 0 && t < 1 && Math.abs(gap) < CLEARANCE ? 1 : 0;
            }
            if (hits < fewest) {
                fewest = hits;
                best = bend;
            }
        }
        return best;
    }

    private static String point(double x, double y) {
        return number(x) + " " + number(y);
    }
}
