package dev.chi.cli.draw;

import java.util.Arrays;

/** A position for each vertex. The y axis points down. */
final class Points {
    final double[] x;
    final double[] y;

    Points(int count) {
        x = new double[count];
        y = new double[count];
    }

    int count() {
        return x.length;
    }

    /** Puts a vertex at a share of a full turn, clockwise from the top. */
    void setPolar(int vertex, double radius, double turn) {
        x[vertex] = radius * Math.sin(2 * Math.PI * turn);
        y[vertex] = -radius * Math.cos(2 * Math.PI * turn);
    }

    double distance(int u, int v) {
        double dx = x[u] - x[v];
        double dy = y[u] - y[v];
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** How far {@code w} is along the line from {@code u}, at 0, to {@code v}, at 1. */
    double along(int u, int v, int w) {
        double dx = x[v] - x[u];
        double dy = y[v] - y[u];
        return ((x[w] - x[u]) * dx + (y[w] - y[u]) * dy) / (dx * dx + dy * dy);
    }

    /** Twice the signed area of the triangle: its sign is the side of the line uv that {@code w} is on. */
    double side(int u, int v, int w) {
        return (x[v] - x[u]) * (y[w] - y[u]) - (y[v] - y[u]) * (x[w] - x[u]);
    }

    /** The longer side of the bounding box. */
    double extent() {
        var xs = Arrays.stream(x).summaryStatistics();
        var ys = Arrays.stream(y).summaryStatistics();
        return Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    void scale(double factor) {
        for (int v = 0; v < count(); v++) {
            x[v] *= factor;
            y[v] *= factor;
        }
    }

    void rotate(double radians) {
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        for (int v = 0; v < count(); v++) {
            double turned = x[v] * cos - y[v] * sin;
            y[v] = x[v] * sin + y[v] * cos;
            x[v] = turned;
        }
    }
}
