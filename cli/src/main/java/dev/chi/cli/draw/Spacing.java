package dev.chi.cli.draw;

import dev.chi.graph.Graph;
import java.util.Arrays;

/** Brings a layout to a scale in pixels at which no two vertices, with their names, overlap. */
final class Spacing {
    private static final int SMALL_ORDER = 40;

    /** Where more than this share of the vertices would need nudging, the whole layout grows instead. */
    private static final double NUDGED_SHARE = 0.5;

    /** If so little growth parts all vertices, it is better than nudging, which spoils a symmetry. */
    private static final double EASY_GROWTH = 1.6;

    private static final int ROUNDS_BETWEEN_GROWTH = 8;

    private final Points points;
    private final double[] widths;
    private final double height;

    private Spacing(Points points, double[] widths, double height) {
        this.points = points;
        this.widths = widths;
        this.height = height;
    }

    /** Each vertex needs a box of its width and the common height. Only a layout that may be bent is nudged. */
    static void apply(Graph graph, Points points, double[] widths, double height, boolean mayBend) {
        if (graph.order() < 2) {
            return;
        }
        Spacing spacing = new Spacing(points, widths, height);
        double[] needed = spacing.scalesNeeded();
        double edge = Paths.edges(graph).stream()
                .mapToDouble(ends -> points.distance(ends[0], ends[1]))
                .average()
                .orElse(Double.MAX_VALUE);
        double wantedEdge =
                (Arrays.stream(widths).average().orElse(0) + height) * (graph.order() <= SMALL_ORDER ? 1.05 : 0.55);
        double usual = Math.max(needed[(int) (needed.length * (1 - NUDGED_SHARE))], wantedEdge / edge);
        double most = needed[needed.length - 1];
        points.scale(!mayBend || most <= EASY_GROWTH * usual ? Math.max(most * 1.001, usual) : usual);
        for (int round = 1; spacing.nudge(); round++) {
            points.scale(round % ROUNDS_BETWEEN_GROWTH == 0 ? 1.03 : 1);
        }
    }

    /** For each vertex, the scale at which it clears all others; in ascending order. */
    private double[] scalesNeeded() {
        double[] needed = new double[points.count()];
        for (int v = 0; v < needed.length; v++) {
            for (int u = 0; u < v; u++) {
                double scale = 1 / Math.max(1e-9, clearance(u, v));
                needed[u] = Math.max(needed[u], scale);
                needed[v] = Math.max(needed[v], scale);
            }
        }
        Arrays.sort(needed);
        return needed;
    }

    /** Under 1 if the boxes overlap. */
    private double clearance(int u, int v) {
        return Math.max(
                2 * Math.abs(points.x[u] - points.x[v]) / (widths[u] + widths[v]),
                Math.abs(points.y[u] - points.y[v]) / height);
    }

    /** Pushes each overlapping pair apart the shorter way, and says whether there was one. */
    private boolean nudge() {
        boolean moved = false;
        for (int v = 0; v < points.count(); v++) {
            for (int u = 0; u < v; u++) {
                double down = height - Math.abs(points.y[u] - points.y[v]);
                double across = (widths[u] + widths[v]) / 2 - Math.abs(points.x[u] - points.x[v]);
                if (down > 0 && across > 0) {
                    double[] axis = across < down ? points.x : points.y;
                    double push = Math.copySign(Math.min(across, down) / 2 + 1, axis[u] - axis[v]);
                    axis[u] += push;
                    axis[v] -= push;
                    moved = true;
                }
            }
        }
        return moved;
    }
}
